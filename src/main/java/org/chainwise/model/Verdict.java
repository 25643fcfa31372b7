package org.chainwise.model;

import java.util.List;

/** The worst finding that is not waived: an error fails, a warning warns. */
public enum Verdict {
    PASS,
    WARN,
    FAIL;

    public static Verdict of(List<Finding> findings) {
        Verdict verdict = PASS;
        for (Finding finding : findings) {
            if (finding.counts()) {
                if (finding.severity() == Severity.ERROR) {
                    return FAIL;
                }
                verdict = WARN;
            }
        }
        return verdict;
    }
}
