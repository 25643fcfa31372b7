package org.chainwise.model;

import java.util.List;

/**
 * The chains that fit some caliper readings, best first.
 *
 * @param notes how the readings were taken, and which further dimension tells the matches apart
 * @param deciding the fields that would tell the matches apart, the most telling first
 */
public record Identification(List<Match> matches, List<Field> deciding, List<Text> notes) {
    /** A chain, and whether every reading lies within the allowance for wear. */
    public record Match(Chain chain, boolean close) {}
}
