package org.chainwise.model.fact;

/** What the Handbook's method requires of a leaf chain, and what it has at its temperature; 0 if that is not known. */
public record LeafStrength(
        double speedSafety, double sheaveFactor, double cycleSafety, double requiredN, double strengthN) {
    public double safety() {
        return Math.max(speedSafety, cycleSafety);
    }
}
