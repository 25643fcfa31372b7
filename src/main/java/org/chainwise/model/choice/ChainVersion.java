package org.chainwise.model.choice;

/** The material and bearings of a chain. */
public enum ChainVersion {
    STANDARD,
    COATED_PIN,
    STAINLESS,
    SELF_LUBRICATING,
    POLYMER_BEARING
}
