package org.chainwise.model.fact;

/** A dimension of the drive, and the room stated for it. */
public record Space(String what, double neededMm, double availableMm) {}
