package org.chainwise.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What the user stated about a drive, and nothing else: defaults are applied, and listed, by a review. */
public final class Drive extends Row {
    /** Takes values as they are. To have them read and checked, use {@code Advisor.drive()}. */
    public Drive(Map<Field, Object> values) {
        super(values);
    }

    public String name() {
        return has(Field.NAME)
                ? text(Field.NAME)
                : has(Field.LOAD) || leafChain().isPresent() ? "Lifting chain" : "Chain drive";
    }

    public Optional<LeafChain> leafChain() {
        return get(Field.CHAIN, LeafChain.class);
    }

    public Optional<RollerChain> rollerChain() {
        return get(Field.CHAIN, RollerChain.class);
    }

    /** Without the length measurements, which belong to one chain. */
    public Drive unmeasured() {
        return with(Change.NONE
                .without(Field.INSPECTIONS)
                .without(Field.MEASURED_LENGTH)
                .without(Field.MEASURED_LINKS));
    }

    public Drive with(Field field, Object value) {
        return with(Change.of(field, value));
    }

    public Drive with(Change change) {
        Map<Field, Object> changed = new EnumMap<>(Field.class);
        changed.putAll(values());
        change.values()
                .forEach((field, value) ->
                        value.ifPresentOrElse(present -> changed.put(field, present), () -> changed.remove(field)));
        return new Drive(changed);
    }
}
