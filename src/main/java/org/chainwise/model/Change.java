package org.chainwise.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fields to set, or to remove where the value is empty. */
public record Change(Map<Field, Optional<Object>> values) {
    public static final Change NONE = new Change(Map.of());

    public static Change of(Field field, Object value) {
        return NONE.and(field, value);
    }

    /** The change that turns one drive into the other. */
    public static Change between(Drive before, Drive after) {
        Map<Field, Optional<Object>> values = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            Optional<Object> value = after.get(field, Object.class);
            if (!value.equals(before.get(field, Object.class))) {
                values.put(field, value);
            }
        }
        return new Change(Collections.unmodifiableMap(values));
    }

    public Change and(Field field, Object value) {
        return put(field, Optional.of(value));
    }

    public Change without(Field field) {
        return put(field, Optional.empty());
    }

    private Change put(Field field, Optional<Object> value) {
        Map<Field, Optional<Object>> more = new EnumMap<>(Field.class);
        more.putAll(values);
        more.put(field, value);
        return new Change(Collections.unmodifiableMap(more));
    }

    /** The change in a drive file's terms, with null for a field to remove. */
    public Map<String, @Nullable Object> written() {
        Map<String, @Nullable Object> written = new LinkedHashMap<>();
        values.forEach((field, value) ->
                written.put(field.key(), value.map(Row::written).orElse(null)));
        return written;
    }
}
