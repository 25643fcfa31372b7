package org.chainwise.model.choice;

/** The side of the chain loop that a sprocket is on. */
public enum Side {
    INSIDE,
    OUTSIDE
}
