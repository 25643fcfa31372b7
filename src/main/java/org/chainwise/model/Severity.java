package org.chainwise.model;

/** How much a finding matters, worst first. */
public enum Severity {
    /** The drive will fail, or breaks a "must". */
    ERROR,
    /** Against good practice. */
    WARNING,
    ADVICE;

    public boolean atLeast(Severity other) {
        return compareTo(other) <= 0;
    }
}
