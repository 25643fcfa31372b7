package org.chainwise.model.fact;

/** The elongation at which the chain is replaced, and what sets it. */
public record WearLimit(double percent, String reason) {}
