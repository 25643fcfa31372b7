package org.chainwise.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.chainwise.model.InvalidInputException;
import org.chainwise.model.UnitSystem;
import org.chainwise.model.Words;
import org.chainwise.report.Document;
import org.chainwise.report.Html;
import org.chainwise.report.Json;
import org.chainwise.report.Pdf;
import org.chainwise.report.TextRenderer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes, and in what form. */
final class OutputOptions {
    /** An output format. */
    enum Format {
        TEXT,
        JSON,
        HTML,
        PDF
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, html or pdf. Default: by the ending of -o, else text.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file instead of standard output.")
    @Nullable
    Path file;

    @Option(names = "--units", paramLabel = "si|us", description = "Units in text. JSON is always SI.")
    UnitSystem units = UnitSystem.SI;

    Format format() {
        String name = String.valueOf(file).toUpperCase(Locale.ROOT).replace(".JSONL", ".JSON");
        return format != null
                ? format
                : Arrays.stream(Format.values())
                        .filter(each -> name.endsWith("." + each.name()))
                        .findFirst()
                        .orElse(Format.TEXT);
    }

    /** Writes one result, built only in the form that is asked for. */
    void write(Terminal terminal, Supplier<Document> document, Supplier<List<?>> jsonLines) {
        try (Destination destination = Destination.open(file, terminal)) {
            if (format() == Format.JSON) {
                jsonLines.get().forEach(line -> destination.print(Json.write(line) + "\n"));
            } else if (format() == Format.PDF) {
                refuseTerminal(terminal);
                destination.write(Pdf.of(document.get()));
            } else if (format() == Format.HTML) {
                destination.print(Html.document(document.get()));
            } else {
                destination.print(TextRenderer.render(document.get(), colour(terminal)));
            }
            destination.commit();
        }
    }

    /** Whether the format takes pictures and is meant for paper. */
    boolean printed() {
        return format() == Format.HTML || format() == Format.PDF;
    }

    void refuseTerminal(Terminal terminal) {
        if (file == null && terminal.interactive()) {
            throw new InvalidInputException("--format " + Words.of(format()) + " is not text. Add -o FILE.");
        }
    }

    boolean colour(Terminal terminal) {
        return file == null && terminal.colour();
    }
}
