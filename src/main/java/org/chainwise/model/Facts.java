package org.chainwise.model;

import java.util.List;
import java.util.Optional;

/** The facts that the rules derived about one drive. */
public record Facts(List<Object> all) {
    public <T> Optional<T> get(Class<T> type) {
        for (Object fact : all) {
            if (type.isInstance(fact)) {
                return Optional.of(type.cast(fact));
            }
        }
        return Optional.empty();
    }

    public boolean has(Class<?> type) {
        return get(type).isPresent();
    }

    public <T> List<T> every(Class<T> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
