package org.chainwise.model.fact;

import org.chainwise.model.Finding;
import org.chainwise.model.Text;

/** One thing that supports a cause or, with a negative weight, weakens it. */
public record Evidence(String cause, Basis basis, String id, Text text, double weight) {
    /** Where the evidence comes from. */
    public enum Basis {
        SYMPTOM,
        CIRCUMSTANCE,
        CHECK,
        MEASUREMENT,
        DESIGN
    }

    public static Evidence of(String cause, Observation seen, double weight) {
        String prefix = seen.present() || seen.kind() == Observation.Kind.CHECK ? "" : "Not so: ";
        return new Evidence(
                cause, Basis.valueOf(seen.kind().name()), seen.id(), Text.plain(prefix + seen.label()), weight);
    }

    public static Evidence of(FaultLink link, Finding finding, double weight) {
        return new Evidence(
                link.cause(),
                link.measurement() ? Basis.MEASUREMENT : Basis.DESIGN,
                finding.rule(),
                Text.of("{0}: {1}", finding.rule(), finding.message()),
                weight);
    }

    public static Evidence sound(FaultLink link, double weight) {
        return new Evidence(link.cause(), Basis.MEASUREMENT, link.rules().get(0), Text.plain(link.sound()), weight);
    }
}
