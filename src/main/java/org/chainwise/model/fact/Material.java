package org.chainwise.model.fact;

import org.chainwise.model.choice.ChainVersion;
import org.chainwise.model.choice.Coating;

/** What the chain is made of. */
public record Material(ChainVersion version, Coating coating, boolean strengthStated) {
    public boolean needsOil() {
        return version != ChainVersion.SELF_LUBRICATING && version != ChainVersion.POLYMER_BEARING;
    }
}
