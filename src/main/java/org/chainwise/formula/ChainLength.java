package org.chainwise.formula;

/** Links, centres and wrap of a two-sprocket drive (ISO 10823, 7.4 and 8). */
public final class ChainLength {
    private ChainLength() {}

    /** f3 = (Δz / 2π)². */
    public static double f3(int toothDifference) {
        return Math.pow(toothDifference / (2 * Math.PI), 2);
    }

    /** f4 = 1 / (2π·cos θ·(2K − 1)) with tan θ − θ = π(K − 1), for K above 1. This is what table 6 lists. */
    public static double f4(double k) {
        double target = Math.PI * (k - 1);
        // Newton's method on t − atan t, which is convex, falls steadily from a start above the root.
        double tangent = target + Math.PI / 2;
        for (int i = 0; i < 100; i++) {
            double step = (tangent - Math.atan(tangent) - target) * (1 + 1 / (tangent * tangent));
            tangent -= step;
            if (step < 1e-13 * tangent) {
                break;
            }
        }
        return Math.hypot(1, tangent) / (2 * Math.PI * (2 * k - 1));
    }

    /** X0 = 2a/p + (z1 + z2)/2 + f3·p/a: equation 7, which runs a little short at close centres. */
    public static double links(double centresMm, double pitchMm, int z1, int z2) {
        return 2 * centresMm / pitchMm + (z1 + z2) / 2.0 + f3(z2 - z1) * pitchMm / centresMm;
    }

    /** The inverse of {@link #centres}: the links that exactly span this distance. */
    public static double exactLinks(double centresMm, double pitchMm, int z1, int z2) {
        int difference = Math.abs(z2 - z1);
        double angle = Math.asin(Math.min(1, difference * pitchMm / (2 * Math.PI * centresMm)));
        return 2 * centresMm * Math.cos(angle) / pitchMm + (z1 + z2) / 2.0 + difference * angle / Math.PI;
    }

    /** The next even number; one that is even but for rounding error stays. */
    public static int roundUpToEven(double links) {
        return 2 * (int) Math.ceil(links / 2 - 1e-6);
    }

    /** a = f4·p·(2X − z1 − z2), for more links than the large sprocket has teeth. */
    public static double centres(int links, double pitchMm, int z1, int z2) {
        double factor = z1 == z2 ? 0.25 : f4((links - Math.min(z1, z2)) / (double) Math.abs(z2 - z1));
        return factor * pitchMm * (2 * links - z1 - z2);
    }
}
