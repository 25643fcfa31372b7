package org.chainwise.model.fact;

import java.util.List;

/** The load in each operating mode; a steady drive has one. */
public record Load(List<Mode> modes) {
    /** One mode. Its speeds are 0 where the chain stands, or only its pull is known. */
    public record Mode(double share, double powerKw, double pullN, double speedMps, double smallRpm) {}

    public double highestPullN() {
        return modes.stream().mapToDouble(Mode::pullN).max().orElse(0);
    }

    /** The modes in which the chain moves under load. */
    public List<Mode> working() {
        return modes.stream().filter(mode -> mode.powerKw() > 0).toList();
    }
}
