package org.chainwise.model.fact;

/**
 * What the temperature does to the chain's material.
 *
 * @param strengthFactor 0 outside the table, which runs from {@code lowestC} to {@code highestC}
 * @param slowOnly the temperature lies in a band that is tabulated only up to 1 m/s
 */
public record Heat(double temperatureC, double strengthFactor, double lowestC, double highestC, boolean slowOnly) {}
