package org.chainwise.model.choice;

/** How a chain is delivered: ready to fit, with an inner link at each end, or riveted into a loop. */
public enum Supply {
    READY,
    OPEN,
    ENDLESS
}
