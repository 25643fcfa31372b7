package org.chainwise.model.fact;

/** A sign points to a cause, which stands at this place, from 0, among so many. */
public record Pointer(String sign, String cause, int place, int among) {
    /** Ours: a sign with few causes counts for more, and each place further down for a quarter less. */
    public double weight() {
        return Math.pow(0.75, place) / Math.sqrt(among);
    }

    public double weightTimes(double factor) {
        return factor * weight();
    }
}
