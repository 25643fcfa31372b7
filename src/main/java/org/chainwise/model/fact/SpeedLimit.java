package org.chainwise.model.fact;

/** The Handbook's highest shaft speed for the pitch. */
public record SpeedLimit(double rpm) {}
