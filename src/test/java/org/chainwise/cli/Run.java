package org.chainwise.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.chainwise.input.Documents;
import org.chainwise.input.Node;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
    public static Run of(String... arguments) {
        return typing("", arguments);
    }

    public static Run typing(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        new PrintStream(out, true, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8),
                        false),
                arguments);
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public Node.Mapping json() {
        return Documents.single("output", out);
    }

    /** The output with its line wrapping undone. */
    public String flat() {
        return out.replaceAll("\\s+", " ");
    }
}
