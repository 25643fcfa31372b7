package org.chainwise.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chainwise.cli.Run;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class BatchOutputTest extends WithSheets {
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
}
