package org.chainwise.model.fact;

/**
 * The duty of a leaf chain.
 *
 * @param loadN 0 if not stated
 * @param pitchDiameterMm d0, the sheave's diameter plus the plate height
 */
public record Hoist(
        double loadN,
        double factor,
        double speedMPerMin,
        double cycles,
        double pitchDiameterMm,
        double smallestPitchDiameterMm,
        boolean permanent) {}
