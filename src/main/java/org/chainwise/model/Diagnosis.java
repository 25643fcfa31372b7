package org.chainwise.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chainwise.model.fact.Evidence;
import org.chainwise.model.fact.Observation;

/**
 * Ranked causes for a complaint.
 *
 * @param quotes the words from which each observation was read, by its id
 * @param questions what to ask next, the most telling first
 * @param settled whether one cause clearly leads
 */
public record Diagnosis(
        List<Observation> observations,
        Map<String, String> quotes,
        List<Suspect> causes,
        List<Question> questions,
        boolean settled,
        boolean outOfService,
        Optional<Review> review) {
    /** A cause with its evidence. The score orders causes and is no probability. */
    public record Suspect(Cause cause, double score, boolean likely, List<Evidence> evidence) {
        /** The review rules that name a design fault behind this cause. */
        public List<String> designFaults() {
            return evidence.stream()
                    .filter(piece -> piece.basis() == Evidence.Basis.DESIGN)
                    .map(Evidence::id)
                    .distinct()
                    .toList();
        }
    }

    /** A yes-or-no question; its id takes the answer in a {@link Complaint}. */
    public record Question(String id, String text) {}

    public List<String> ids(Observation.Kind kind, boolean present) {
        return observations.stream()
                .filter(seen -> seen.kind() == kind && seen.present() == present)
                .map(Observation::id)
                .toList();
    }
}
