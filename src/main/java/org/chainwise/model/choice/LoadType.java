package org.chainwise.model.choice;

/** The Handbook's load types for a lifting chain. */
public enum LoadType {
    NO_IMPACT,
    UNIFORM,
    SLIGHT_IMPACTS,
    SLIGHT_IMPACTS_HIGH_SWELL,
    HEAVY_IMPACTS,
    HEAVY_IMPACTS_HIGH_SWELL
}
