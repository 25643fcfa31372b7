package org.chainwise.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chainwise.knowledge.Catalogue;
import org.chainwise.knowledge.RuleTexts;
import org.chainwise.model.Drive;
import org.chainwise.model.RuleInfo;
import org.kie.api.KieBase;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;

/** The rules and the catalogue that they draw on. Thread-safe: each question gets a session of its own. */
public final class RuleBase {
    private static final int MOST_FIRINGS = 10_000;

    private final KieBase kieBase;
    private final Catalogue catalogue;
    private final Map<String, RuleDefinition> definitions = new LinkedHashMap<>();

    private RuleBase(KieBase kieBase, Catalogue catalogue) {
        this.kieBase = kieBase;
        this.catalogue = catalogue;
        kieBase.getKiePackages().stream()
                .flatMap(rules -> rules.getRules().stream())
                .filter(rule -> rule.getMetaData().containsKey("severity"))
                .map(rule -> RuleDefinition.of(rule.getName(), rule.getMetaData()))
                .sorted(Comparator.comparingInt(
                                (RuleDefinition rule) -> rule.wording().order())
                        .thenComparing(RuleDefinition::name))
                .forEach(rule -> definitions.put(rule.name(), rule));
    }

    public static RuleBase load(Catalogue catalogue) {
        return new RuleBase(PrecompiledRules.load(), catalogue);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** In catalogue order. */
    public Collection<RuleDefinition> definitions() {
        return Collections.unmodifiableCollection(definitions.values());
    }

    /** One entry for each id, in catalogue order. */
    public List<RuleInfo> describe() {
        return definitions.values().stream()
                .collect(Collectors.groupingBy(RuleDefinition::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(variants -> {
                    RuleTexts.Wording wording = variants.get(0).wording();
                    return new RuleInfo(
                            variants.get(0).id(),
                            variants.stream()
                                    .map(RuleDefinition::severity)
                                    .distinct()
                                    .toList(),
                            wording.title(),
                            wording.topic(),
                            variants.stream()
                                    .map(RuleDefinition::source)
                                    .distinct()
                                    .collect(Collectors.joining("; ")),
                            wording.why());
                })
                .toList();
    }

    public Outcome judge(Drive drive) {
        return run(List.of(drive));
    }

    /** Derives every fact first, so that a judgement may rely on one being absent. */
    public Outcome run(List<?> given) {
        KieSession session = kieBase.newKieSession();
        try {
            Findings findings = new Findings();
            Derived facts = new Derived(session::insert);
            session.setGlobal("findings", findings);
            session.setGlobal("facts", facts);
            session.setGlobal("catalogue", catalogue);
            session.addEventListener(new DefaultAgendaEventListener() {
                @Override
                public void beforeMatchFired(BeforeMatchFiredEvent event) {
                    findings.firing(definitions.get(event.getMatch().getRule().getName()));
                }
            });
            facts.add(given);
            // The focus is a stack: the group set last fires first, and the judgements come after both.
            session.getAgenda().getAgendaGroup("derive-wear").setFocus();
            session.getAgenda().getAgendaGroup("derive").setFocus();
            if (session.fireAllRules(MOST_FIRINGS) >= MOST_FIRINGS) {
                throw new IllegalStateException("the rules fired " + MOST_FIRINGS + " times without settling");
            }
            return new Outcome(findings.sorted(), facts.facts());
        } finally {
            session.dispose();
        }
    }
}
