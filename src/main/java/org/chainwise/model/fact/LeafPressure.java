package org.chainwise.model.fact;

/** The estimated joint pressure of a leaf chain, and that allowed at its speed, in N/cm². */
public record LeafPressure(double pressure, double allowed) {}
