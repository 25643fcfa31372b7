package org.chainwise.model;

import java.util.List;

/**
 * One entry of the rule catalogue.
 *
 * @param severities every severity that the rule can give, its usual one first
 * @param why what the rule finds and why it matters, with the values of sources that differ
 */
public record RuleInfo(String id, List<Severity> severities, String title, String topic, String source, String why) {
    public Severity severity() {
        return severities.get(0);
    }
}
