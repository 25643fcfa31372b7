package org.chainwise.model;

/**
 * One fault in the input.
 *
 * @param origin the file, or empty
 * @param line the line or row, or 0 if unknown
 */
public record Problem(String origin, int line, String field, String message) {
    public static Problem of(Field field, String message) {
        return new Problem("", 0, field.key(), message);
    }

    @Override
    public String toString() {
        String place = origin.isEmpty() ? "" : origin + (line > 0 ? ", line " + line : "") + ": ";
        return place + (field.isEmpty() ? "" : field + ": ") + message;
    }
}
