package org.chainwise.model.fact;

import org.chainwise.model.Text;

/** A rule that cannot be applied because the case lies outside its table. */
public record Gap(String rule, Text reason) {}
