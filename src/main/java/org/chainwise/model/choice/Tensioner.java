package org.chainwise.model.choice;

/** What takes up the slack. */
public enum Tensioner {
    NONE,
    IDLER,
    RAIL,
    SPRING,
    AUTOMATIC
}
