package org.chainwise.model.fact;

import org.chainwise.model.Decimals;

/** The elongation at which the chain is replaced, and what sets it. */
public record WearLimit(double percent, String reason) {
    public double twoThirds() {
        return Decimals.snap(percent * 2 / 3);
    }
}
