package org.chainwise.model.choice;

/** The span that a tensioner acts on. */
public enum TensionerSide {
    SLACK,
    TIGHT,
    BOTH
}
