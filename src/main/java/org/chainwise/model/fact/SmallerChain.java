package org.chainwise.model.fact;

/** The next smaller chain of the series, and how much of its rating the same duty would use. */
public record SmallerChain(String designation, double utilisation) {}
