package org.chainwise.model.choice;

/** The series of ISO 606: American, American heavy and British. */
public enum Series {
    A,
    H,
    B
}
