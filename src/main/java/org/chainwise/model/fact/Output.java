package org.chainwise.model.fact;

/** The speed ratio that the teeth give, against the one wanted. */
public record Output(double ratio, double wantedRatio, double deviationPercent) {}
