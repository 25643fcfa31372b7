package org.chainwise.model.fact;

/** Measured misalignment; 0 for what was not measured. */
public record Alignment(double offsetPer100Mm, double angleDeg) {}
