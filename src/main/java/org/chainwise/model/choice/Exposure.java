package org.chainwise.model.choice;

/** What a chain is exposed to. */
public enum Exposure {
    NONE,
    DUST,
    SAND,
    FIBRES,
    HUMID,
    WET,
    OUTDOORS,
    SALT,
    ACID,
    FOOD,
    TEXTILE
}
