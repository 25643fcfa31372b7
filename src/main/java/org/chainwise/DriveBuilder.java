package org.chainwise;

import java.util.LinkedHashMap;
import java.util.Map;
import org.chainwise.input.DriveReader;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.jspecify.annotations.Nullable;

/** Builds a checked drive from the same fields, units and spellings that a drive file takes. Not thread-safe. */
public final class DriveBuilder {
    private final DriveReader reader;
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    DriveBuilder(DriveReader reader) {
        this.reader = reader;
    }

    /** Takes a number in the field's default unit, text with its unit, a list of maps, or null to leave the field out. */
    public DriveBuilder set(String field, @Nullable Object value) {
        fields.put(field, value);
        return this;
    }

    public DriveBuilder set(Field field, @Nullable Object value) {
        return set(field.key(), value);
    }

    public DriveBuilder setAll(Map<String, ?> values) {
        fields.putAll(values);
        return this;
    }

    /** Throws {@link InvalidInputException} with every fault at once. */
    public Drive build() {
        return reader.read(fields);
    }
}
