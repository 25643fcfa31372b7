package org.chainwise.model.fact;

/**
 * The latest length measurement, and the extremes of all of them.
 *
 * @param limitLengthMm what the same links measure at the wear limit
 * @param shrinkage the largest fall from one reading to a later one, in percent
 */
public record Elongation(
        double percent,
        int links,
        double limitLengthMm,
        double leastPercent,
        double mostPercent,
        double shrinkage,
        int fewestLinks) {}
