package org.chainwise.model.fact;

/** The stated travel of the adjustable shaft, and the travel that wear calls for. */
public record TakeUp(double availableMm, double neededMm) {}
