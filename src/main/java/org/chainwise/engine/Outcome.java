package org.chainwise.engine;

import java.util.List;
import org.chainwise.model.Facts;
import org.chainwise.model.Finding;

/** What one session produced. */
public record Outcome(List<Finding> findings, Facts facts) {
    /** The errors and warnings. */
    public List<Finding> faults() {
        return findings.stream().filter(Finding::counts).toList();
    }

    public boolean fired(String rule) {
        for (Finding finding : findings) {
            if (finding.rule().equals(rule)) {
                return true;
            }
        }
        return false;
    }
}
