package org.chainwise.knowledge;

import java.util.OptionalDouble;

/** The legible cells of the CZ catalogue's tables for ČSN 01 4809 and DIN 8195. Their last columns are open-ended. */
public final class CzTables {
    private static final Grid CHI = Grid.read("cz-power-coefficient", "y", "ratio");
    private static final Grid LAMBDA = Grid.read("cz-friction-coefficient", "y", "pitches");
    private static final Grid PRESSURE = Grid.read("cz-joint-pressure", "speed");

    private CzTables() {}

    public static OptionalDouble chi(double y, double ratio, int teeth) {
        return CHI.at(y, Math.min(7, ratio), Math.min(25, teeth));
    }

    public static OptionalDouble lambda(double y, double centresInPitches, double ratio) {
        return LAMBDA.at(y, centresInPitches, ratio);
    }

    public static OptionalDouble guidePressure(double speedMps, int teeth) {
        return PRESSURE.at(Math.max(0.1, speedMps), Math.min(25, teeth));
    }
}
