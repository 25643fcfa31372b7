package org.chainwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chainwise.input.Documents;
import org.chainwise.input.DriveReader;
import org.chainwise.input.Node;
import org.chainwise.input.Submission;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.InvalidInputException;
import org.chainwise.report.Answer;
import org.chainwise.report.Json;
import org.chainwise.report.ResultJson;
import org.chainwise.report.TextRenderer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers for each drive in its files, or for the one that its flags describe. */
abstract class DriveJob extends Job {

    @Parameters(
            paramLabel = "FILE",
            description = "YAML or JSON; - is standard input. Flags override its fields, or replace it.")
    List<String> files = new ArrayList<>();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(names = "--fail-on", paramLabel = "LEVEL", description = "Exit 1 on: error (default), warning or never.")
    FailOn failOn = FailOn.ERROR;

    abstract Answer answer(Drive drive);

    @Override
    List<Field> fields() {
        return Field.topLevel();
    }

    @Override
    public Integer call() {
        Destination.refuseOverwriting(output.file, files);
        if (output.printed()) {
            return show(answer(onlyDrive("A report")));
        }
        List<Submission> submissions = submissions();
        DriveReader reader = new DriveReader(catalogue());
        int exit = 0;
        try (Destination destination = Destination.open(output.file, terminal())) {
            String gap = "";
            for (Submission submission : submissions) {
                try {
                    Answer answer = answer(reader.read(submission.origin(), submission.fields(), flags.given()));
                    destination.print(
                            output.format() == OutputOptions.Format.JSON
                                    ? Json.write(answer.json().get()) + "\n"
                                    : gap
                                            + TextRenderer.render(
                                                    answer.document().get(), output.colour(terminal())));
                    gap = "\n";
                    exit = Math.max(exit, exitCode(answer));
                } catch (InvalidInputException e) {
                    if (submissions.size() == 1) {
                        throw e;
                    }
                    e.problems().forEach(problem -> terminal().err().println("chainwise: " + problem));
                    destination.print(
                            output.format() == OutputOptions.Format.JSON
                                    ? Json.write(ResultJson.problems(submission.name(), e.problems())) + "\n"
                                    : "");
                    exit = Main.BAD_INPUT;
                }
            }
            destination.commit();
        }
        return exit;
    }

    final int exitCode(Answer answer) {
        return answer.reviews().isEmpty()
                ? Main.FOUND_FAULT
                : failOn.exitCode(answer.reviews().get(0).verdict());
    }

    /** For options that write a drive file, which holds one drive. */
    final Drive onlyDrive(String option) {
        List<Submission> submissions = submissions();
        if (submissions.size() > 1) {
            throw new InvalidInputException(option + " takes one drive, not " + submissions.size() + ".");
        }
        return new DriveReader(catalogue())
                .read(submissions.get(0).origin(), submissions.get(0).fields(), flags.given());
    }

    final int show(Answer answer) {
        output.write(terminal(), answer.document(), () -> List.of(answer.json().get()));
        return exitCode(answer);
    }

    private List<Submission> submissions() {
        if (files.isEmpty() && flags.given().entries().isEmpty()) {
            throw new InvalidInputException("give a drive file, or fields as flags. --help shows examples.");
        }
        if (files.isEmpty()) {
            return List.of(new Submission("", Node.Mapping.EMPTY, Map.of()));
        }
        List<Submission> submissions = new ArrayList<>();
        for (String file : files) {
            String origin = file.equals("-") ? "standard input" : file;
            Documents.mappings(origin, terminal().text(file))
                    .forEach(fields -> submissions.add(new Submission(origin, fields, Map.of())));
        }
        return submissions;
    }
}
