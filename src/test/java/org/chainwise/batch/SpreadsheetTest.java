package org.chainwise.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.chainwise.cli.Run;
import org.chainwise.input.Documents;
import org.chainwise.input.Node;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpreadsheetTest {
    private static final String HEADER = "Name,Chain,Power (kW),n1,z1,z2,Centre distance [mm],Area\n";
    private static final String CLEAN =
            HEADER + "Förderer,16B-1,1.4,100,17,50,850,Süd\nFan,40-2,2.5,1450,25,38,500.5,Nord\n";

    @TempDir
    Path folder;

    private Run review(String name, byte[] content, String... options) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of(
                                "review",
                                Files.write(folder.resolve(name), content).toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private Run json(String csv) throws IOException {
        return review("plant.csv", csv.getBytes(UTF_8), "--format", "json");
    }

    private static List<Node.Mapping> lines(Run run) {
        return Documents.mappings("", run.out());
    }

    private static byte[] workbook(Consumer<Worksheet> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Drive register");
            Worksheet sheet = workbook.newWorksheet("Drives");
            List<String> rows = CLEAN.lines().toList();
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column].matches("[\\d.]+")) {
                        sheet.value(row + 2, column, Double.valueOf(cells[column]));
                    } else {
                        sheet.value(row + 2, column, cells[column]);
                    }
                }
            }
            filling.accept(sheet);
        }
        return bytes.toByteArray();
    }

    @Test
    void aRowGivesWhatItsDriveFileGives() throws IOException {
        Run run = json(CLEAN);
        assertEquals("102", lines(run).get(0).map("values").text("links"));
        assertEquals("Süd", lines(run).get(0).map("carried").text("Area"));
        assertEquals(1, run.err().lines().count(), run.err());
        assertEquals(
                0.7457,
                Double.parseDouble(lines(json("chain,Power (hp),n1,z1,z2\n16B,1,100,17,50"))
                        .get(0)
                        .map("values")
                        .text("power_kw")),
                1e-4);
    }

    @Test
    void filesAsTheyAreSavedGiveTheCleanResult() throws IOException {
        String expected = json(CLEAN).out();
        String german = CLEAN.replace(',', ';').replace('.', ',');
        for (String text : List.of(
                "\uFEFF" + CLEAN,
                german,
                german.replace("1450", "1.450"),
                CLEAN.replace("1450", "\"1,450\""),
                CLEAN.replace(',', '\t'),
                "sep=;\n" + german,
                CLEAN + "Total,,3.9\n",
                "Drive register, 2026\n\n" + CLEAN.replace("\n", "\r\n,,,\r\n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("Power (kW)", "POWER [KW]"),
                CLEAN.replace("\nFan", "\n" + HEADER + "Fan"),
                CLEAN.replace(" (kW)", "")
                        .replace("Area\n", "Area\n,,W,rpm,,,mm,\n")
                        .replace("1.4", "1400")
                        .replace("2.5", "2500"))) {
            assertEquals(expected, json(text).out(), text);
        }
        for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
            assertEquals(
                    expected,
                    review("plant.txt", german.getBytes(charset), "--format", "json")
                            .out(),
                    charset);
        }
        assertEquals(
                expected, Run.typing(CLEAN, "review", "-", "--format", "json").out());
        assertEquals(
                expected,
                review("plant.xlsx", workbook(sheet -> {}), "--format", "json").out());
    }

    @Test
    void aWorkbookIsReadAsItIsShown() throws IOException {
        Run run = review(
                "plant.xlsx",
                workbook(sheet -> {
                    sheet.range(3, 1, 4, 1).merge();
                    sheet.value(4, 1, "");
                    sheet.style(4, 2).format("0.0 \"hp\"").set();
                    sheet.value(2, 8, "Ratio");
                    sheet.value(4, 8, (3 * 60 + 2) / 1440.0);
                    sheet.style(4, 8).format("h:mm").set();
                }),
                "--format",
                "json");
        Node.Mapping fan = lines(run).get(1);
        assertEquals("16B-1", fan.map("values").text("chain"), run.err());
        assertEquals(2.5 * 0.7457, Double.parseDouble(fan.map("values").text("power_kw")), 1e-3);
        assertFalse(run.out().contains("\"rule\":\"output-speed-off\",\"severity\""));
    }

    @Test
    void aHeadingMergedOverTheRowOfUnitsIsNoUnit() throws IOException {
        Run run = review(
                "plant.xlsx",
                workbook(sheet -> {
                    IntStream.range(0, 8).forEach(column -> sheet.value(3, column, column == 2 ? "kW" : ""));
                    sheet.range(2, 3, 3, 3).merge();
                }),
                "--format",
                "json");
        assertEquals("2.5", run.json().map("values").text("power_kw"), run.err());
    }

    @Test
    void rowsUnderOtherHeadingsOrUnitsAreNotMisread() throws IOException {
        for (String second : List.of("Name,Chain,Power (hp),n1,z2,z1", ",,hp,rpm")) {
            Run run = json(CLEAN + second + "\nUS,80,5,100,57,19\n");
            assertEquals(3, lines(run).size());
            assertTrue(run.err().contains("row 4: other headings or units start here"), run.err());
        }
    }

    @Test
    void whatIsAmbiguousIsNamed() throws IOException {
        assertTrue(json("chain,n1,z1\n16B,\"1,450\",17").err().contains("row 2: speed: '1,450' is ambiguous"));
        assertTrue(json("chain;n1;z1\n16B;1.450;17").err().contains("ambiguous"));
        for (String date : List.of("Feb-40", "01/02/1940", "1940-02-01", "14642")) {
            assertTrue(json(CLEAN.replace("40-2", date)).err().contains("Excel turns a chain such as 40-2"), date);
        }
        assertTrue(json(CLEAN.replace("1.4", "2026-04-01")).err().contains("power: '2026-04-01' is a date"));
        for (String size : List.of("1/2 x 5/16", "12.7x7.75")) {
            assertTrue(json(CLEAN.replace("40-2", size)).err().contains("'chainwise identify' finds it"), size);
        }
        byte[] dated = workbook(sheet -> {
            sheet.value(4, 1, LocalDate.of(1940, 2, 1));
            sheet.style(4, 1).format("mmm-yy").set();
            sheet.formula(3, 2, "1+1");
        });
        String errors = review("plant.xlsx", dated).err();
        assertTrue(
                errors.contains("sheet Drives, row 5: chain: '1940-02-01' is a date")
                        && errors.contains("row 4: power: the cell is a formula"),
                errors);
    }

    /** The workbook with the first drive's power as this XML, which the writing library cannot produce. */
    private Run withPowerCell(String cell, String calculation) throws IOException {
        Path file = Files.write(folder.resolve("formulas.xlsx"), workbook(sheet -> {}));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet2.xml");
            Files.writeString(
                    sheet, Files.readString(sheet).replaceFirst("<c r=\"C4\".*?</c>", "<c r=\"C4\"" + cell + "</c>"));
            Path book = zip.getPath("xl/workbook.xml");
            Files.writeString(book, Files.readString(book).replace("</workbook>", calculation + "</workbook>"));
        }
        return Run.of("review", file.toString(), "--format", "json");
    }

    @Test
    void aScriptsPlaceholderIsNoResult() throws IOException {
        String formula = "<f>IF(D4=1,\"\",1.4)</f>";
        String stale = "<calcPr fullCalcOnLoad=\"1\"/>";
        for (String stored : List.of("", "<v/>", "<v>0</v>")) {
            assertTrue(
                    withPowerCell(">" + formula + stored, stale).err().contains("row 4: power: the cell is a formula"),
                    stored);
        }
        assertEquals(
                "1.4",
                lines(withPowerCell(">" + formula + "<v>1.4</v>", stale))
                        .get(0)
                        .map("values")
                        .text("power_kw"));
        assertTrue(withPowerCell("><f>1-1</f><v>0</v>", "").err().contains("'0 kW' cannot be"));
        Run blank = withPowerCell(" t=\"str\"><f>T(D4)</f><v></v>", "");
        assertEquals("102", lines(blank).get(0).map("values").text("links"), blank.err());
        assertTrue(lines(blank).get(0).map("values").get("power_kw").isEmpty());
    }

    @Test
    void shortRowsAreReadWithOneWarning() throws IOException {
        Run run = json(CLEAN + "Pump,16B,1\nMill,16B\n");
        assertEquals(
                4,
                lines(run).stream()
                        .filter(line -> line.get("verdict").isPresent())
                        .count());
        assertEquals(
                1,
                run.err().lines().filter(line -> line.contains("fewer cells")).count());
        assertTrue(run.err().contains("row 4 is the first"), run.err());
    }

    @Test
    void aBadRowIsReportedAndTheRestGoOn() throws IOException {
        Run run = json(CLEAN.replace("1.4", "1,4") + "\nPump,16B,-3\nLast,16B,1\n\"Open,16B\n");
        assertTrue(json(CLEAN.replace("1.4", "1,4").replace("Süd", "")).err().contains("row 2: it has 9 cells"));
        assertEquals(2, run.exit());
        assertEquals(
                List.of(true, false, true, false, true),
                lines(run).stream().map(line -> line.get("errors").isPresent()).toList());
        Stream.of("row 2: it has 9 cells", "row 5: power: '-3 kW' cannot be", "row 7: this row opens a quotation mark")
                .forEach(part -> assertTrue(run.err().contains(part), run.err()));
    }

    @Test
    void onlyALikelySlipGetsAWarning() throws IOException {
        String notes = json("chain,z1,Lubricaton,Powr (kW),Location,Owner\n16B,17,drip,3,Hall,Stores")
                .err();
        assertEquals(2, notes.lines().filter(line -> line.contains("warning")).count(), notes);
        assertTrue(notes.contains("Did you mean 'lubrication'?") && notes.contains("Did you mean 'power'?"));
    }

    @Test
    void manyRowsKeepTheirOrderAndTheirOwnAnswers() throws IOException {
        Run run = json("name,chain,z1,z2\n"
                + IntStream.range(0, 300)
                        .mapToObj(i -> "D" + i + ",16B," + (17 + i % 2) + ",57\n")
                        .collect(Collectors.joining()));
        assertEquals(
                IntStream.range(0, 300)
                        .mapToObj(i -> "D" + i + (i % 2 == 0 ? "pass" : "warn"))
                        .toList(),
                lines(run).stream()
                        .map(line -> line.text("name") + line.text("verdict"))
                        .toList());
    }

    @Test
    void textNeverBecomesAFormula() throws IOException {
        byte[] hostile =
                CLEAN.replace("Fan", "=1+1").replace("Nord", "@SUM(A1)").getBytes(UTF_8);
        String csv = review("plant.csv", hostile, "--format", "csv").out();
        assertTrue(csv.contains("\n'=1+1,") && csv.contains(",'@SUM(A1)"), csv);
        review("plant.csv", hostile, "-o", folder.resolve("out.xlsx").toString());
        try (var workbook = new ReadableWorkbook(folder.resolve("out.xlsx").toFile())) {
            var row = workbook.getFirstSheet().read().get(2);
            assertEquals("=1+1", row.getCell(0).asString());
            assertEquals(25, row.getCell(6).asNumber().intValue());
        }
    }

    @Test
    void theSummaryPutsTheWorstFirstAndFixesComeOnRequest() {
        Run run = Run.of("review", "test-cases/plant.csv");
        assertEquals(1, run.exit());
        assertTrue(
                run.flat()
                        .matches(
                                ".*12 drives.*Cooling pump 10 fail.*Dryer drum 9 warn.*Label printer 13 pass.*Commonest faults.*"),
                run.out());
        assertFalse(run.out().contains("Fix:"));
        assertTrue(Run.of("review", "test-cases/plant.csv", "--fixes").out().contains("Fix:"));
    }

    @Test
    void selectTakesRowsToo() {
        Run run = Run.typing(
                "name,power,n1,n2,z1,centres,driven\nAnnex A,1.4,100,34,17,850,unevenly loaded conveyor\n",
                "select",
                "-",
                "--format",
                "json");
        assertEquals(List.of("16A-1", "60H-1", "16B-1"), run.json().texts("iso_choice"));
    }

    @Test
    void inputPastALimitIsRefusedAndTheOutputFileStays() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[21 << 20]);
        }
        Path out = Files.writeString(folder.resolve("out.csv"), "before");
        assertTrue(review("bomb.xlsx", bomb.toByteArray(), "-o", out.toString())
                .err()
                .contains("limit is 20 MB"));
        assertTrue(review("cut.xlsx", Arrays.copyOf(workbook(sheet -> {}), 900), "-o", out.toString())
                .err()
                .contains("damaged"));
        assertTrue(review("empty.csv", HEADER.getBytes(UTF_8), "-o", out.toString())
                .err()
                .contains("no drive"));
        assertEquals("before", Files.readString(out));
        assertTrue(json(CLEAN + "x".repeat(2 << 20)).err().contains("row 4: this row is over the limit of 1 MB"));
        assertTrue(json("a,b\n1,2").err().contains("no header"));
    }
}
