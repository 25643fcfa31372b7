package org.chainwise.model.fact;

/**
 * A free run of chain, in the direction of travel between two numbered sprockets.
 *
 * @param pullShare its part of the working pull: 1 on the tight side, 0 on the slack side
 */
public record Span(int from, int to, double x1, double y1, double x2, double y2, double pullShare) {
    public double lengthMm() {
        return Math.hypot(x2 - x1, y2 - y1);
    }
}
