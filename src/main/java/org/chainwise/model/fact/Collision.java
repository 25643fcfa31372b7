package org.chainwise.model.fact;

/** A span that runs into something, both in words. */
public record Collision(String span, String obstacle) {}
