package org.chainwise.model.fact;

import org.chainwise.model.Measure;
import org.chainwise.model.Text;

/**
 * One comparison of a published method, for second opinions.
 *
 * @param atLeast whether the actual value must reach the limit, rather than stay within it
 */
public record Criterion(
        String method, String name, double actual, double limit, Measure measure, boolean atLeast, Text working) {}
