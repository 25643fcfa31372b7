package org.chainwise.model.choice;

/** The kinds of steel link chain. */
public enum ChainType {
    ROLLER,
    BUSH,
    LEAF,
    GALLE,
    ROTARY,
    ACCUMULATOR
}
