package org.chainwise.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.chainwise.input.ValueReader;

/** Questions and typed answers. The prompts go to standard error, so that the result can be piped. */
final class Dialogue {
    private final Terminal terminal;
    private final BufferedReader lines;

    Dialogue(Terminal terminal) {
        this.terminal = terminal;
        this.lines = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    }

    /** Empty when the user quits or the input ends. */
    Optional<String> ask(String prompt) {
        terminal.out().flush();
        terminal.err().print(prompt + " ");
        terminal.err().flush();
        try {
            return Optional.ofNullable(lines.readLine())
                    .map(ValueReader::tidy)
                    .filter(line -> !line.matches("(?i)q|quit|exit"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void say(String text) {
        terminal.err().println(text);
    }
}
