package org.chainwise.input.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chainwise.input.Limits;
import org.chainwise.input.Node;
import org.chainwise.input.Quantities;
import org.chainwise.input.ValueReader;
import org.chainwise.model.Decimals;
import org.chainwise.model.InvalidInputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook, with each cell as the text that its value and format stand for. */
final class WorkbookRows implements Rows {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|mmm");
    private static final int EXCEL_DIGITS = 15;

    private final String origin;
    private final Iterator<Row> rows;
    private int number;

    private WorkbookRows(String origin, Iterator<Row> rows) {
        this.origin = origin;
        this.rows = rows;
    }

    /** The visible sheets, by the name to report each under. */
    static Map<String, Rows> of(InputFile file) throws IOException {
        file.refuseOver(Limits.WORKBOOK_BYTES, "a workbook");
        byte[] packed = file.start(Limits.WORKBOOK_BYTES);
        try {
            Unpacking.check(file.name(), packed);
            ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(packed), new ReadingOptions(true, true));
            var visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            Map<String, Rows> sheets = new LinkedHashMap<>();
            for (var sheet : visible) {
                String origin = file.name() + (visible.size() > 1 ? ", sheet " + sheet.getName() : "");
                sheets.put(origin, new WorkbookRows(origin, sheet.openStream().iterator()));
            }
            return sheets;
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException(
                    file.name(), 0, "damaged, or no xlsx workbook. Save it again as .xlsx or CSV.");
        }
    }

    @Override
    public @Nullable SheetRow next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            number = row.getRowNum() > 0 ? row.getRowNum() : number + 1;
            return new SheetRow(
                    number,
                    IntStream.range(0, row.getCellCount())
                            .mapToObj(column -> scalar(row.getCell(column)))
                            .toList());
        } catch (RuntimeException | OutOfMemoryError e) {
            // The library sizes a row by the column that its last cell claims, however far out that is.
            throw new InvalidInputException(
                    origin, number + 1, "the workbook is damaged here. This row and those after it were not read.");
        }
    }

    private Node.Scalar scalar(@Nullable Cell cell) {
        if (cell == null) {
            return new Node.Scalar("", number);
        }
        if (!(cell.getValue() instanceof BigDecimal value)) {
            boolean uncalculated = cell.getFormula() != null
                    && cell.getValue() == null
                    && !cell.getFormula().contains("\"\"");
            return new Node.Scalar(uncalculated ? ValueReader.UNCALCULATED : cell.getText(), number);
        }
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((builtIn >= 14 && builtIn <= 17)
                || builtIn == 22
                || DATE_CODES.matcher(format).find()) {
            return new Node.Scalar(cell.asDate().toLocalDate().toString(), number);
        }
        boolean percent = builtIn == 9 || builtIn == 10 || format.contains("%");
        return new Node.Scalar(
                Decimals.significant(value.doubleValue() * (percent ? 100 : 1), EXCEL_DIGITS) + (percent ? " %" : ""),
                number,
                Quantities.Mark.POINT);
    }
}
