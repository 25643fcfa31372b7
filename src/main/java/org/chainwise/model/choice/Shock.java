package org.chainwise.model.choice;

/** The shock classes of ISO 10823 tables 3 and 4. */
public enum Shock {
    SMOOTH,
    SLIGHT,
    MODERATE,
    HEAVY
}
