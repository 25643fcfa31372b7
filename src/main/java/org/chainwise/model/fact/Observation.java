package org.chainwise.model.fact;

/** A symptom, a circumstance or a cause's confirming check, and whether it was found. */
public record Observation(String id, boolean present, Kind kind, String label, boolean stop) {
    /** What was observed. */
    public enum Kind {
        SYMPTOM,
        CIRCUMSTANCE,
        CHECK
    }
}
