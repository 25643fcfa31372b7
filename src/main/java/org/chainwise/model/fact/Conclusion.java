package org.chainwise.model.fact;

/** What the rules conclude from the tallies. The cause is empty for {@link Kind#OUT_OF_SERVICE}. */
public record Conclusion(Kind kind, String cause) {
    /** The kinds of conclusion. */
    public enum Kind {
        LIKELY,
        SETTLED,
        OUT_OF_SERVICE
    }
}
