package org.chainwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chainwise.cases.Case;
import org.chainwise.input.Documents;
import org.chainwise.model.InvalidInputException;
import org.chainwise.model.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run a team's own case files against the rules.",
        footer = {"", "Example:", "  chainwise test examples/house/cases --rules examples/house/rules"})
final class TestCommand extends Job {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "A folder of YAML case files, or one file.")
    List<Path> folders = new ArrayList<>();

    @Override
    public Integer call() {
        List<Case> cases = folders.stream()
                .flatMap(folder -> Documents.filesUnder(folder, "yaml", "yml").stream())
                .flatMap(file -> Case.readAll(file).stream())
                .toList();
        if (cases.isEmpty()) {
            throw new InvalidInputException(
                    "no file there has a list named 'cases'. docs/extending.md gives the format.");
        }
        int failed = 0;
        for (Case each : cases) {
            List<String> failures = each.failures(advisor());
            failures.forEach(failure -> terminal().out().println("FAIL " + each.name() + ": " + failure));
            failed += failures.isEmpty() ? 0 : 1;
        }
        terminal()
                .out()
                .println(Words.count(cases.size(), "case") + ": " + (cases.size() - failed) + " passed, " + failed
                        + " failed.");
        return failed == 0 ? 0 : Main.FOUND_FAULT;
    }
}
