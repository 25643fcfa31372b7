package org.chainwise.input;

/** The sizes past which input is refused. docs/input.md lists them for users. */
public final class Limits {
    public static final int MEGABYTE = 1 << 20;
    public static final int DOCUMENT_BYTES = 2 * MEGABYTE;
    public static final int REQUEST_BYTES = MEGABYTE;
    public static final int NESTING = 20;
    public static final int ALIASES = 50;
    public static final int VALUES = 200_000;
    public static final int TEXT_LENGTH = 1000;
    public static final int COMPLAINT_LENGTH = 2000;
    public static final int SPROCKETS = 20;
    public static final int LIST_ROWS = 200;

    private Limits() {}
}
