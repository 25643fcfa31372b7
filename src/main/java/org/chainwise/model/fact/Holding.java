package org.chainwise.model.fact;

/** The chain holds a load or barely moves, so its pull is judged and its power rating is not. */
public record Holding() {}
