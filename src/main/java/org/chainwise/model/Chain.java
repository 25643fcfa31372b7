package org.chainwise.model;

import java.util.Map;

/** Any chain of the catalogue. */
public interface Chain {
    String designation();

    double pitchMm();

    /** Minimum tensile strength. */
    double strengthN();

    /** The catalogue's figures, keyed like the {@code values} of a review. */
    Map<String, Object> figures();
}
