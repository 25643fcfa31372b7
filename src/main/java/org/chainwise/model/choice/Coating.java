package org.chainwise.model.choice;

/** A coating against corrosion. */
public enum Coating {
    NONE,
    YELLOW_CHROMATE,
    NICKEL,
    CHEMICAL_NICKEL,
    ZINC_FLAKE
}
