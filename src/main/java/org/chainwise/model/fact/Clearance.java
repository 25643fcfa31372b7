package org.chainwise.model.fact;

/** The smallest gap between the tip circles of two sprockets, which are numbered from 1. */
public record Clearance(double gapMm, int first, int second) {}
