package org.chainwise.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PlantIT extends InBrowser {
    @Test
    void aSheetIsUploadedSummarisedAndDownloaded() throws IOException {
        open("/plant");
        page.setInputFiles("#f-file", Path.of("test-cases/plant.csv"));
        expect("#result .banner").containsText("12 drives");
        expect("#result tbody th").hasText("Cooling pump");
        assertFitsAPhone();
        assertEquals(
                13,
                Files.readAllLines(page.waitForDownload(() -> page.click("button[value=csv]"))
                                .path())
                        .size());
        page.setInputFiles("#f-file", Path.of("pom.xml"));
        expect("#alert").isVisible();
        expect("#downloads").isHidden();
    }
}
