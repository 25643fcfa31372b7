package org.chainwise.input;

import java.util.List;
import java.util.Map;
import org.chainwise.model.Field;

/**
 * One drive as it was written, not yet checked.
 *
 * @param carried a spreadsheet row's cells that are not fields, by column heading
 */
public record Submission(String origin, Node.Mapping fields, Map<String, String> carried) {
    /** The name to report it under, even if it cannot be read. */
    public String name() {
        return fields.entries().stream()
                .filter(entry ->
                        FieldNames.resolve(entry.key(), List.of(Field.NAME)).isPresent())
                .map(entry -> entry.value() instanceof Node.Scalar name ? ValueReader.tidy(name.text()) : "")
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(origin.isEmpty() ? "Chain drive" : origin + ", line " + fields.line());
    }
}
