package org.chainwise.model.fact;

import org.chainwise.model.choice.Lubrication;

/**
 * The lubrication that the speed requires, and that in use.
 *
 * @param method the required one where none is stated
 */
public record Oiling(int requiredRange, Lubrication method, boolean stated) {
    public int range() {
        return method.range();
    }

    public int shortfall() {
        return requiredRange - method.range();
    }

    public Lubrication required() {
        return Lubrication.ofRange(requiredRange);
    }
}
