package org.chainwise.model.fact;

import org.chainwise.model.Decimals;

/** The excitation that lies closest to the first natural frequency of a loaded span. */
public record Resonance(double spanHz, double excitationHz, String excitation) {
    public double gapPercent() {
        return Decimals.snap(100 * Math.abs(excitationHz - spanHz) / spanHz);
    }
}
