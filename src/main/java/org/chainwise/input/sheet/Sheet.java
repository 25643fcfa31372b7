package org.chainwise.input.sheet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chainwise.input.Decoding;
import org.chainwise.input.Documents;
import org.chainwise.input.Limits;
import org.chainwise.input.Quantities;
import org.chainwise.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The rows under a header, without titles, blank rows and repeated headers. Not thread-safe. */
public final class Sheet implements AutoCloseable {
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final Pattern TEXT_SHEET = Pattern.compile("(?i).*\\.(csv|tsv|tab|txt)");
    private static final Pattern DOCUMENT = Pattern.compile("(?i).*\\.(ya?ml|jsonl?)");
    private static final Pattern DOCUMENT_START =
            Pattern.compile("(?:\\s*+#.*+)*+\\s*+(?:[{\\[%]|-[\\s-]|[^,;\\t\\n]+:\\s)");

    private final String origin;
    private final Rows rows;
    private final SheetRow header;
    private final List<String> headings = new ArrayList<>();
    private final Deque<SheetRow> ahead;
    private final List<InvalidInputException> damage;
    private final int usualCells;

    private Sheet(String origin, Rows rows, List<SheetRow> start, SheetRow header, List<InvalidInputException> damage) {
        this.origin = origin;
        this.rows = rows;
        this.header = header;
        this.damage = damage;
        ahead = new ArrayDeque<>(start.subList(start.indexOf(header) + 1, start.size()));
        usualCells = Math.max(
                header.cells().size(),
                ahead.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
        // In a CSV file, a cell past the header is the sign of a stray delimiter.
        int width = rows.delimiter() != 0
                ? header.cells().size()
                : Math.max(
                        header.width(),
                        ahead.stream().mapToInt(SheetRow::width).max().orElse(0));
        for (int column = 0; column < width; column++) {
            int at = column;
            headings.add(
                    header.text(column).isEmpty()
                                    && ahead.stream()
                                            .anyMatch(row -> !row.text(at).isEmpty())
                            ? "column " + (column + 1)
                            : header.text(column));
        }
    }

    /** The sheets of a file that have a header with known headings. Empty for YAML and JSON. */
    public static List<Sheet> in(InputFile file, Predicate<String> known, String example, Consumer<String> notes) {
        try {
            byte[] start = file.start(SNIFFED_BYTES);
            String magic = new String(start, 0, Math.min(4, start.length), StandardCharsets.ISO_8859_1);
            if (magic.equals("ÐÏ\u0011à")) {
                throw new InvalidInputException(
                        file.name(),
                        0,
                        "an old .xls file, or a workbook with a password. Save it as plain .xlsx or CSV.");
            }
            if (file.isWorkbook()) {
                return withHeaders(file.name(), WorkbookRows.of(file), known, example, notes);
            }
            String text = Decoding.text(start);
            boolean named = TEXT_SHEET.matcher(file.name()).matches();
            Optional<Character> delimiter = DOCUMENT.matcher(file.name()).matches()
                            || (!named && DOCUMENT_START.matcher(text).lookingAt())
                    ? Optional.empty()
                    : CsvRows.delimiterOf(text, known, named ? 1 : 2);
            if (delimiter.isEmpty() && (!named || DOCUMENT_START.matcher(text).lookingAt())) {
                return List.of();
            }
            file.refuseOver(Limits.CSV_BYTES, "CSV");
            Charset charset = Decoding.charset(file.source());
            Rows rows = new CsvRows(file.name(), Decoding.reader(file.source(), charset), delimiter.orElse(','));
            List<Sheet> sheets = withHeaders(file.name(), Map.of(file.name(), rows), known, example, notes);
            file.noteIfGuessed(charset, notes);
            return sheets;
        } catch (IOException e) {
            throw Documents.unreadable(Path.of(file.name()), e);
        }
    }

    private static List<Sheet> withHeaders(
            String name, Map<String, Rows> all, Predicate<String> known, String example, Consumer<String> notes) {
        List<Sheet> sheets = new ArrayList<>();
        all.forEach((origin, rows) -> {
            List<InvalidInputException> damage = new ArrayList<>();
            List<SheetRow> start = sample(rows, Limits.SAMPLE_ROWS, damage);
            Optional<SheetRow> header = start.stream()
                    .limit(Limits.TITLE_ROWS)
                    .max(Comparator.comparingInt(row -> knownIn(row, known)))
                    .filter(row -> knownIn(row, known) >= (all.size() > 1 ? 2 : 1));
            if (header.isPresent()) {
                sheets.add(new Sheet(origin, rows, start, header.get(), damage));
                return;
            }
            rows.close();
            if (!damage.isEmpty()) {
                throw damage.get(0);
            } else if (all.size() > 1 && !start.isEmpty()) {
                notes.accept(origin + ": left out, as it has no header with known columns.");
            }
        });
        if (sheets.isEmpty()) {
            throw new InvalidInputException(
                    name,
                    0,
                    "no header in the first " + Limits.TITLE_ROWS + " rows. One row must name the columns, such as "
                            + example + ".");
        }
        return sheets;
    }

    /** The first rows that are not blank. Damage ends the sample, and is noted for when the reader gets there. */
    static List<SheetRow> sample(Rows rows, int most, List<InvalidInputException> damage) {
        List<SheetRow> sample = new ArrayList<>();
        long weight = 0;
        try {
            while (sample.size() < most && weight < Limits.SAMPLE_BYTES) {
                SheetRow row = rows.next();
                if (row == null) {
                    break;
                } else if (row.width() > 0) {
                    sample.add(row);
                    weight += row.cells().stream()
                            .mapToLong(cell -> 48L + cell.text().length())
                            .sum();
                }
            }
        } catch (InvalidInputException e) {
            damage.add(e);
        }
        return sample;
    }

    static int knownIn(SheetRow row, Predicate<String> known) {
        return (int) IntStream.range(0, Math.min(row.cells().size(), Limits.COLUMNS))
                .mapToObj(row::text)
                .filter(text -> text.length() < 100 && known.test(text))
                .count();
    }

    public String origin() {
        return origin;
    }

    /** Empty for a column with neither a heading nor content. */
    public List<String> headings() {
        if (headings.stream().filter(heading -> !heading.isEmpty()).count() > Limits.COLUMNS) {
            throw new InvalidInputException(
                    origin, header.number(), "over the limit of " + Limits.COLUMNS + " columns");
        }
        return Collections.unmodifiableList(headings);
    }

    /** The next rows, as far as they are already read. */
    Collection<SheetRow> ahead() {
        return Collections.unmodifiableCollection(ahead);
    }

    /** The decimal mark that the text in these columns shows. Where it shows none, semicolons suggest a comma without proving it. */
    public Quantities.Mark mark(List<Integer> numeric) {
        Set<Quantities.Mark> seen = EnumSet.noneOf(Quantities.Mark.class);
        ahead.forEach(row -> numeric.stream()
                .filter(column ->
                        column < row.cells().size() && row.cells().get(column).mark() == Quantities.Mark.UNKNOWN)
                .forEach(column -> seen.add(Quantities.markOf(row.text(column)))));
        seen.remove(Quantities.Mark.UNKNOWN);
        return seen.size() == 1
                ? seen.iterator().next()
                : seen.isEmpty() && rows.delimiter() != ';' ? Quantities.Mark.UNKNOWN : Quantities.Mark.EITHER;
    }

    /** Null at the end. Damage raises {@link InvalidInputException}, and nothing after it can be read. */
    public @Nullable SheetRow next() {
        while (true) {
            if (ahead.isEmpty() && !damage.isEmpty()) {
                throw damage.get(0);
            }
            SheetRow row = ahead.isEmpty() ? rows.next() : ahead.poll();
            if (row == null || (row.width() > 0 && !repeatsHeader(row))) {
                return row;
            }
        }
    }

    private boolean repeatsHeader(SheetRow row) {
        return IntStream.range(0, header.cells().size())
                .allMatch(column -> row.text(column).equals(header.text(column)));
    }

    /** Some programs drop a row's empty cells at the end, but a lost delimiter or a cut file looks the same. */
    boolean endsEarly(SheetRow row) {
        return rows.delimiter() != 0 && row.cells().size() < header.width();
    }

    /** Why the row's cells cannot be trusted to stand under their headings, if so. */
    public Optional<String> misfit(SheetRow row) {
        if (row.width() <= headings.size()
                && (rows.delimiter() != ',' || row.cells().size() <= usualCells)) {
            return Optional.empty();
        }
        return Optional.of("it has " + (rows.delimiter() == ',' ? row.cells().size() : row.width())
                + " cells, and the header has " + headings.size() + "."
                + (rows.delimiter() == ',' ? " A value with a comma in it needs quotation marks." : ""));
    }

    @Override
    public void close() {
        rows.close();
    }
}
