package org.chainwise.model;

/** A length in millimetres, or as a multiple of something that is known only later: {@code 40p}, {@code 3 %}. */
public record Distance(double value, Basis basis) {
    /** What the value counts. */
    public enum Basis {
        MILLIMETRES,
        PITCHES,
        PERCENT
    }

    public static Distance ofMm(double millimetres) {
        return new Distance(millimetres, Basis.MILLIMETRES);
    }

    /** The length, given the pitch or the whole that a relative value refers to. */
    public double mm(double referenceMm) {
        return switch (basis) {
            case MILLIMETRES -> value;
            case PITCHES -> value * referenceMm;
            case PERCENT -> value * referenceMm / 100;
        };
    }

    /** The value as a drive file holds it. */
    public Object written() {
        return basis == Basis.MILLIMETRES
                ? (Object) value
                : Decimals.plain(value) + (basis == Basis.PITCHES ? "p" : " %");
    }
}
