package org.chainwise.model.fact;

/**
 * One sprocket in the loop.
 *
 * @param number its place in the user's list, from 1
 * @param turn +1 where it turns anticlockwise, else −1
 * @param powerShare 1 for the driver, 0 for an idler
 */
public record Wheel(
        int number,
        String name,
        double x,
        double y,
        int teeth,
        double radiusMm,
        int turn,
        double wrapDeg,
        double powerShare) {
    public boolean idler() {
        return powerShare == 0;
    }

    public double teethInMesh() {
        return teeth * wrapDeg / 360;
    }
}
