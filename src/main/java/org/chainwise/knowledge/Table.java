package org.chainwise.knowledge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV table of {@code knowledge/}. Lines that start with # give its source. */
public final class Table {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();

    /** One line, by column name and in column order. */
    public record Line(Map<String, String> cells) {
        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        public boolean has(String column) {
            return !text(column).isEmpty();
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        public double numberOrZero(String column) {
            return has(column) ? number(column) : 0;
        }

        public int count(String column) {
            return (int) number(column);
        }

        public List<String> list(String column, String separator) {
            return has(column) ? List.of(text(column).split(separator, -1)) : List.of();
        }
    }

    private Table() {}

    public static List<Line> read(String name) {
        try (CSVParser parser = CSVParser.parse(Resources.text("knowledge/" + name + ".csv"), FORMAT)) {
            List<Line> lines = new ArrayList<>();
            for (CSVRecord row : parser) {
                lines.add(new Line(row.toMap()));
            }
            return List.copyOf(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> List<T> read(String name, Function<Line, T> reader) {
        return read(name).stream().map(reader).toList();
    }

    /** The lines by the value of one column, in file order. */
    static Map<String, List<Line>> grouped(List<Line> lines, String column) {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> line.text(column), LinkedHashMap::new, Collectors.toList()));
    }
}
