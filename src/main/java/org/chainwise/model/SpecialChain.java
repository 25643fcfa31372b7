package org.chainwise.model;

import java.util.Map;

/** A conveyor, double-pitch or atypical chain. It has dimensions and a strength, but no power rating. */
public record SpecialChain(String designation, double pitchMm, double strengthN, Map<String, Object> figures)
        implements Chain {}
