package org.chainwise.model.fact;

import java.util.List;

/**
 * The review rules that bear on a cause.
 *
 * @param sound for a measurement that was taken, what to say if none of the rules fires; else empty
 */
public record FaultLink(String cause, List<String> rules, boolean measurement, String sound) {}
