package org.chainwise.model.choice;

/** The way the driving sprocket turns, with x to the right and y up. */
public enum Rotation {
    CLOCKWISE,
    ANTICLOCKWISE
}
