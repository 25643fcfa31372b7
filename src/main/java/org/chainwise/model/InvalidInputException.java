package org.chainwise.model;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with all its faults at once. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient List<Problem> problems;

    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InvalidInputException(String message) {
        this("", 0, message);
    }

    public InvalidInputException(String origin, int line, String message) {
        this(List.of(new Problem(origin, line, "", message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
