package org.chainwise.model.choice;

/** What covers a drive: nothing, a guard that is not dust-proof, or a sealed case. */
public enum Enclosure {
    OPEN,
    GUARD,
    CASE
}
