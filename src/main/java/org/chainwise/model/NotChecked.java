package org.chainwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that could not be applied: for want of the named fields, or for the given reason. */
public record NotChecked(
        String rule, List<String> needs, @Nullable Text reason) {}
