package org.chainwise.cli;

import org.chainwise.model.Verdict;

/** The least severity that gives exit code 1. */
enum FailOn {
    ERROR,
    WARNING,
    NEVER;

    int exitCode(Verdict verdict) {
        boolean reached = this == WARNING ? verdict != Verdict.PASS : this == ERROR && verdict == Verdict.FAIL;
        return reached ? Main.FOUND_FAULT : 0;
    }
}
