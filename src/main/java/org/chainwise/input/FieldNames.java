package org.chainwise.input;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chainwise.model.Field;
import org.chainwise.model.Words;

/** Recognises a field in a key or a column heading: {@code power}, {@code Power (hp)}, {@code centre_distance_mm}, {@code z1}. */
public final class FieldNames {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]\\s*");
    private static final Pattern SUFFIXED = Pattern.compile("(.*?\\w)[_ ,/]+(?:in )?([^_ ,]+)\\s*");
    private static final Map<String, Field> BY_NAME = new HashMap<>();

    static {
        for (Field field : Field.values()) {
            BY_NAME.put(Words.squeezed(field.key()), field);
            field.aliases().forEach(alias -> BY_NAME.put(Words.squeezed(alias), field));
        }
    }

    /** A field, and the unit that its bare numbers are in, if the name gives one. */
    public record Named(Field field, String unit) {}

    private FieldNames() {}

    public static Optional<Named> resolve(String name, Collection<Field> among) {
        Matcher bracketed = BRACKETED.matcher(name);
        if (bracketed.matches()) {
            return find(bracketed.group(1), among)
                    .map(field -> new Named(field, isNumeric(field) ? bracketed.group(2) : ""));
        }
        return find(name, among).map(field -> new Named(field, "")).or(() -> {
            Matcher suffixed = SUFFIXED.matcher(name);
            return suffixed.matches()
                    ? find(suffixed.group(1), among)
                            .filter(field -> isNumeric(field)
                                    && Quantities.isUnit(
                                            Quantities.unitKey(suffixed.group(2)),
                                            field.type().measure()))
                            .map(field -> new Named(field, suffixed.group(2)))
                    : Optional.empty();
        });
    }

    private static boolean isNumeric(Field field) {
        return field.type().max() > 0;
    }

    private static Optional<Field> find(String name, Collection<Field> among) {
        return Optional.ofNullable(BY_NAME.get(Words.squeezed(name))).filter(among::contains);
    }

    public static List<String> keys(Collection<Field> fields) {
        return fields.stream().map(Field::key).toList();
    }
}
