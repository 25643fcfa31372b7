package org.chainwise.model.fact;

import org.chainwise.model.Decimals;

/** Speeds in the fastest operating mode. */
public record Motion(double speedMps, double driverRpm, double smallRpm, int driverTeeth) {
    public double rpmOf(int teeth) {
        return Decimals.snap(driverRpm * driverTeeth / teeth);
    }
}
