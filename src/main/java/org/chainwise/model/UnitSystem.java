package org.chainwise.model;

/** The units that text is written in. JSON is always SI. */
public enum UnitSystem {
    SI,
    US
}
