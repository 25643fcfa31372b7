package org.chainwise.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chainwise.cli.Run;
import org.chainwise.input.Node;
import org.junit.jupiter.api.Test;

class WorkbookTest extends WithSheets {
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
}
