package org.chainwise.model.fact;

/** The part of the rating that the Handbook leaves under poor lubrication, in the worst mode; 0 is not permitted. */
public record PowerShare(double percent, double availableKw, double designKw) {}
