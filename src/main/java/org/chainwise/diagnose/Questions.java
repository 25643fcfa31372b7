package org.chainwise.diagnose;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chainwise.knowledge.Troubles;
import org.chainwise.model.Diagnosis;
import org.chainwise.model.fact.Evidence;
import org.chainwise.model.fact.Observation;
import org.chainwise.model.fact.Pointer;

/** Orders the open questions by how far their answer would part the leading causes, for the effort. */
final class Questions {
    private static final int LEADERS = 4;
    private static final int MOST = 12;
    /** A check tells more than a further symptom, but only about its own cause. */
    private static final double CHECK_EFFECT = 1.2;

    private record Candidate(Diagnosis.Question question, double worth) {}

    private Questions() {}

    static List<Diagnosis.Question> ranked(List<Diagnosis.Suspect> causes, Set<String> answered) {
        List<Diagnosis.Suspect> leaders = causes.subList(0, Math.min(LEADERS, causes.size()));
        Stream<Candidate> checks = causes.stream()
                .filter(suspect ->
                        suspect.evidence().stream().noneMatch(piece -> piece.basis() == Evidence.Basis.MEASUREMENT))
                .map(Diagnosis.Suspect::cause)
                .map(cause -> new Candidate(
                        new Diagnosis.Question(cause.id(), cause.check()),
                        (1e-9 + separation(leaders, other -> other.equals(cause.id()) ? CHECK_EFFECT : 0))
                                / cause.effort()));
        Stream<Candidate> signs = Troubles.signs().stream()
                .filter(sign -> sign.kind() == Observation.Kind.SYMPTOM)
                .map(sign -> new Candidate(
                        new Diagnosis.Question(sign.id(), sign.label() + ": is that so here?"),
                        separation(
                                        leaders,
                                        cause -> sign.pointers().stream()
                                                .filter(pointer ->
                                                        pointer.cause().equals(cause))
                                                .mapToDouble(Pointer::weight)
                                                .sum())
                                / 2));
        return Stream.concat(checks, signs)
                .filter(candidate -> candidate.worth() > 0
                        && !answered.contains(candidate.question().id()))
                .sorted(Comparator.comparingDouble(candidate -> -candidate.worth()))
                .limit(MOST)
                .map(Candidate::question)
                .toList();
    }

    /** Over each pair of leaders, the difference that an answer makes to them, weighted by both scores. */
    private static double separation(List<Diagnosis.Suspect> leaders, ToDoubleFunction<String> effect) {
        double sum = 0;
        for (Diagnosis.Suspect one : leaders) {
            for (Diagnosis.Suspect other : leaders) {
                sum += one.score()
                        * other.score()
                        * Math.abs(effect.applyAsDouble(one.cause().id())
                                - effect.applyAsDouble(other.cause().id()));
            }
        }
        return sum;
    }
}
