package org.chainwise.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.chainwise.batch.RowResult;
import org.chainwise.input.sheet.InputFile;
import org.chainwise.model.InvalidInputException;
import org.chainwise.model.Problem;
import org.chainwise.model.Words;
import org.chainwise.report.Answer;
import org.jspecify.annotations.Nullable;

/** Follows a batch on standard error, with its bad rows and perhaps a progress bar, and works out the exit code. */
final class BatchWatcher implements Consumer<RowResult>, AutoCloseable {
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final int BAR_WIDTH = 78;

    private final Terminal terminal;
    private final ToIntFunction<Answer> exitCode;
    private @Nullable ProgressBar bar;
    private long rows;
    private long bad;
    private int exit;

    /** With no files to measure, there is no bar. */
    BatchWatcher(Terminal terminal, List<InputFile> measured, ToIntFunction<Answer> exitCode) {
        this.terminal = terminal;
        this.exitCode = exitCode;
        if (!measured.isEmpty()) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Drives")
                    .setInitialMax(
                            measured.stream().mapToLong(InputFile::roughRows).sum())
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> terminal.err().print(CLEAR_LINE + line), BAR_WIDTH))
                    .build();
        }
    }

    @Override
    public void accept(RowResult result) {
        Answer answer = result.answer();
        exit = Math.max(exit, answer == null ? Main.BAD_INPUT : exitCode.applyAsInt(answer));
        bad += answer == null ? 1 : 0;
        for (Problem problem : result.problems()) {
            terminal.err()
                    .println((bar == null ? "" : CLEAR_LINE) + "chainwise: "
                            + new Problem(
                                    result.submission().place(problem.line()), 0, problem.field(), problem.message()));
        }
        if (bar != null) {
            bar.step();
        }
        if (++rows % 1000 == 0 && terminal.out().checkError()) {
            throw new InvalidInputException("standard output is closed or full, so the rest was not read.");
        }
    }

    int finish() {
        close();
        if (rows == 0) {
            throw new InvalidInputException("there is no drive to judge.");
        } else if (bad > 0) {
            terminal.err().println("chainwise: " + bad + " of " + Words.count(rows, "drive") + " could not be read.");
        }
        return exit;
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            terminal.err().print(CLEAR_LINE);
        }
    }
}
