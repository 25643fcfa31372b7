package org.chainwise.model.fact;

/** How far one sprocket must move for the chain to be just taut with an even number of links. */
public record Adjustment(int sprocket, int links, double dxMm, double dyMm) {
    public double distanceMm() {
        return Math.hypot(dxMm, dyMm);
    }
}
