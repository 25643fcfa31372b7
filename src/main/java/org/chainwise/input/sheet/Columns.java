package org.chainwise.input.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.chainwise.input.FieldNames;
import org.chainwise.input.Node;
import org.chainwise.input.Quantities;
import org.chainwise.input.Submission;
import org.chainwise.model.Field;
import org.chainwise.model.InvalidInputException;
import org.chainwise.model.Measure;
import org.chainwise.model.Problem;

/** Sorts a sheet's columns into fields and others, and turns its rows into drives as written. */
final class Columns {
    private final Sheet sheet;
    private final Map<Integer, String> fields = new LinkedHashMap<>();
    private final Map<Integer, String> others = new LinkedHashMap<>();
    private final Quantities.Mark mark;
    private int nameColumn = -1;
    private int drives;
    private boolean damaged;

    Columns(Sheet sheet, Set<Field> allowed, Consumer<String> notes) {
        this.sheet = sheet;
        Map<Integer, Field> numeric = new LinkedHashMap<>();
        List<String> headings = sheet.headings();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            Field field = FieldNames.resolve(heading, allowed)
                    .map(FieldNames.Named::field)
                    .orElse(null);
            if (field != null) {
                fields.put(column, heading);
                nameColumn = field == Field.NAME ? column : nameColumn;
                if (field.type().max() > 0) {
                    numeric.put(column, field);
                }
            } else if (!heading.isEmpty()) {
                others.put(
                        column, others.containsValue(heading) ? heading + " (column " + (column + 1) + ")" : heading);
            }
        }
        if (!others.isEmpty()) {
            notes.accept(
                    sheet.origin() + ": not fields, and carried through: " + String.join(", ", others.values()) + ".");
        }
        others.values()
                .forEach(heading -> FieldNames.meantBy(heading, allowed)
                        .ifPresent(field -> notes.accept(sheet.origin() + ": warning: the column '" + heading
                                + "' is not read. Did you mean '" + field.key() + "'?")));
        takeUnitsRow(numeric);
        mark = sheet.mark(List.copyOf(numeric.keySet()));
        if (sheet.ahead().isEmpty()) {
            notes.accept(sheet.origin() + ": there are no rows under the header.");
        }
    }

    /** A row of units under the header belongs to it. */
    private void takeUnitsRow(Map<Integer, Field> numeric) {
        sheet.ahead().stream()
                .findFirst()
                .filter(row -> numeric.keySet().stream()
                                .noneMatch(column -> row.text(column).matches("\\W*\\d.*"))
                        && numeric.entrySet().stream()
                                .anyMatch(column ->
                                        FieldNames.isUnit(bare(row.text(column.getKey())), column.getValue())))
                .ifPresent(units -> {
                    numeric.forEach((column, field) -> {
                        String unit = bare(units.text(column));
                        if (!unit.isEmpty() && field.type().measure() != Measure.PLAIN) {
                            fields.put(column, field.key() + " (" + unit + ")");
                        }
                    });
                    sheet.next();
                });
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[(\\[]|[)\\]]$|^[-–]$", "");
    }

    List<String> carried() {
        return List.copyOf(others.values());
    }

    /** Empty at the end of the sheet. */
    Optional<Submission> next() {
        try {
            return Optional.ofNullable(damaged ? null : sheet.next()).map(this::submission);
        } catch (InvalidInputException e) {
            damaged = true;
            return Optional.of(new Submission(
                    sheet.origin(),
                    new Node.Mapping(List.of(), e.problems().get(0).line()),
                    Map.of(),
                    true,
                    e.problems()));
        }
    }

    private Submission submission(SheetRow row) {
        drives++;
        List<Node.Entry> entries = new ArrayList<>();
        fields.forEach((column, heading) -> {
            String text = row.text(column);
            if (!text.isEmpty() && !text.equals("-") && !text.equals("–") && !text.equalsIgnoreCase("n/a")) {
                Quantities.Mark own = row.cells().get(column).mark();
                entries.add(new Node.Entry(
                        heading,
                        row.number(),
                        new Node.Scalar(text, row.number(), own == Quantities.Mark.UNKNOWN ? mark : own)));
            }
        });
        if (nameColumn < 0 || row.text(nameColumn).isEmpty()) {
            entries.add(
                    new Node.Entry(Field.NAME.key(), row.number(), new Node.Scalar("Drive " + drives, row.number())));
        }
        Map<String, String> carried = new LinkedHashMap<>();
        others.forEach((column, heading) -> carried.put(
                heading,
                column < row.cells().size() ? row.cells().get(column).text().strip() : ""));
        Optional<String> fault = sheet.misfit(row)
                .or(() -> entries.size() > 1 ? Optional.empty() : Optional.of("it states nothing about a drive."));
        return new Submission(
                sheet.origin(),
                new Node.Mapping(entries, row.number()),
                carried,
                true,
                fault.map(why -> List.of(new Problem(sheet.origin(), row.number(), "", why)))
                        .orElse(List.of()));
    }
}
