package org.chainwise.model;

import org.chainwise.model.fact.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * What one published method says on one point.
 *
 * @param criterion null where the method cannot answer; {@code working} then says why
 */
public record Opinion(String method, String name, @Nullable Criterion criterion, boolean holds, Text working) {
    public static Opinion of(Criterion criterion, boolean holds) {
        return new Opinion(criterion.method(), criterion.name(), criterion, holds, criterion.working());
    }

    public static Opinion noAnswer(String method, String name, Text why) {
        return new Opinion(method, name, null, false, why);
    }

    public String result() {
        return criterion == null ? "no answer" : holds ? "holds" : "fails";
    }
}
