package org.chainwise.leaf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chainwise.engine.RuleBase;
import org.chainwise.knowledge.LeafTables;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.Finding;
import org.chainwise.model.InvalidInputException;
import org.chainwise.model.Problem;
import org.chainwise.model.Review;
import org.chainwise.model.Selection;
import org.chainwise.model.Severity;
import org.chainwise.model.Text;
import org.chainwise.model.Verdict;
import org.chainwise.model.choice.ChainType;
import org.chainwise.model.choice.ChainVersion;
import org.chainwise.review.Reviewer;

/** Proposes the lightest leaf chains that the rule base passes. */
public final class LeafSizer {
    private final RuleBase rules;
    private final Reviewer reviewer;

    public LeafSizer(RuleBase rules, Reviewer reviewer) {
        this.rules = rules;
        this.reviewer = reviewer;
    }

    /** From each series, the lightest chain without an error, and the lightest with the fewest warnings. */
    public Selection size(Drive asked) {
        Drive duty = asked.unmeasured();
        if (!duty.hasAny(Field.LOAD, Field.PULL)) {
            throw new InvalidInputException(
                    List.of(Problem.of(Field.LOAD, "sizing needs the load on each chain. To check a chain, name it.")));
        }
        if (duty.has(Field.STRENGTH)
                || duty.is(Field.CHAIN_VERSION, ChainVersion.STAINLESS)
                || duty.choice(Field.CHAIN_TYPE, ChainType.LEAF) != ChainType.LEAF) {
            throw new InvalidInputException(List.of(Problem.of(
                    Field.CHAIN,
                    "only plain steel leaf chains can be sized. Name the chain, with its maker's strength.")));
        }
        List<Review> all = rules.catalogue().leafChains().stream()
                .sorted(Comparator.comparingDouble(LeafTables::heft))
                .map(chain -> reviewer.review(duty.with(Field.CHAIN, chain), false))
                .toList();
        Map<String, List<Review>> passing = all.stream()
                .filter(review -> review.verdict() != Verdict.FAIL)
                .collect(Collectors.groupingBy(
                        review -> review.drive().leafChain().orElseThrow().series()));
        Comparator<Review> byFaults =
                Comparator.comparingInt(review -> review.faults().size());
        Set<Drive> chosen = passing.values().stream()
                .flatMap(series -> Stream.of(series.get(0), Collections.min(series, byFaults)))
                .map(Review::drive)
                .collect(Collectors.toSet());
        List<Review> candidates = all.stream()
                .filter(review -> chosen.contains(review.drive()))
                .sorted(byFaults)
                .toList();
        return new Selection(
                duty, List.of(), candidates, rules.houseNotes(), candidates.isEmpty() ? obstacles(all) : List.of());
    }

    /** The errors of the chain that comes nearest: that with the fewest, and of those the strongest. */
    private static List<Text> obstacles(List<Review> all) {
        Function<Review, List<Finding>> errors = review -> review.faults().stream()
                .filter(fault -> fault.severity() == Severity.ERROR)
                .toList();
        Review nearest = Collections.min(
                all,
                Comparator.comparingInt((Review review) -> errors.apply(review).size())
                        .thenComparingDouble(review ->
                                -review.drive().leafChain().orElseThrow().strengthN()));
        return errors.apply(nearest).stream()
                .map(error -> Text.of(
                        "{0} blocks {1}: {2} {3}",
                        error.rule(),
                        nearest.drive().leafChain().orElseThrow().designation(),
                        error.message(),
                        error.advice()))
                .toList();
    }
}
