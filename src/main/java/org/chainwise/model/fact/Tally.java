package org.chainwise.model.fact;

/** The sum of the evidence on a cause. */
public record Tally(String cause, double score) {
    public double share(double part) {
        return part * score;
    }
}
