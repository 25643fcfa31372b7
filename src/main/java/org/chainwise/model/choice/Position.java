package org.chainwise.model.choice;

/** Above or below. */
public enum Position {
    TOP,
    BOTTOM
}
