package org.chainwise.engine;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.chainwise.knowledge.RuleTexts;
import org.chainwise.model.Severity;
import org.chainwise.model.Words;

/**
 * A DRL rule that emits findings: its metadata and its wording. The name is the id, or "id.variant".
 *
 * @param needs what must be stated before it can be applied
 * @param applies fields of which one must be stated for the rule to be of interest; empty for always
 * @param scope "drive", "leaf" or "any"
 */
public record RuleDefinition(
        String name,
        String id,
        Severity severity,
        String source,
        List<String> needs,
        List<String> applies,
        String scope,
        RuleTexts.Wording wording) {
    static RuleDefinition of(String name, Map<String, Object> metadata) {
        return of(
                name,
                metadata,
                RuleTexts.of(name).orElseThrow(() -> new IllegalStateException("no wording for rule " + name)));
    }

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("[ ,]+"));
    }

    static RuleDefinition of(String name, Map<String, Object> metadata, RuleTexts.Wording wording) {
        UnaryOperator<String> meta = key -> metadata.getOrDefault(key, "").toString();

        return new RuleDefinition(
                name,
                RuleTexts.idOf(name),
                Words.constant(Severity.class, meta.apply("severity")),
                meta.apply("source"),
                words(meta.apply("needs")),
                words(meta.apply("applies")),
                metadata.getOrDefault("scope", "drive").toString(),
                wording);
    }
}
