package org.chainwise.model;

/** A change that the rule base has been rerun on: it clears its finding and raises no new error or warning. */
public record Fix(Change change, Text description) {}
