package org.chainwise.model.fact;

/** A stated shaft, the hub that it needs with its keyway, and the largest hub that clears the chain. */
public record Bore(String sprocket, double shaftMm, double neededHubMm, double largestHubMm, double largestBoreMm) {}
