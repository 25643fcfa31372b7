package org.chainwise.model.fact;

import org.chainwise.model.Decimals;

/**
 * Safety against breaking, each in its worst mode.
 *
 * @param strengthN after the factors for a cranked link and the temperature
 * @param peakPullN F·f1, with centrifugal pull and preload
 */
public record Strength(double strengthN, double staticPullN, double peakPullN) {
    public double staticSafety() {
        return Decimals.snap(strengthN / staticPullN);
    }

    public double dynamicSafety() {
        return Decimals.snap(strengthN / peakPullN);
    }

    public double peakPercent() {
        return Decimals.snap(100 * peakPullN / strengthN);
    }
}
