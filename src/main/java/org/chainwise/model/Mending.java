package org.chainwise.model;

import java.util.List;

/** A drive before and after its proved fixes were applied one by one. */
public record Mending(Review before, List<Step> steps, Review after) {
    /** One applied fix and the rule that it cleared. */
    public record Step(String rule, Fix fix) {}
}
