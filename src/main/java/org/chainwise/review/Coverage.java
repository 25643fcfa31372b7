package org.chainwise.review;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.chainwise.engine.Outcome;
import org.chainwise.engine.RuleDefinition;
import org.chainwise.engine.derive.Gearing;
import org.chainwise.engine.derive.Usage;
import org.chainwise.model.Drive;
import org.chainwise.model.Facts;
import org.chainwise.model.Field;
import org.chainwise.model.LeafChain;
import org.chainwise.model.NotChecked;
import org.chainwise.model.RollerChain;
import org.chainwise.model.Text;
import org.chainwise.model.choice.ChainType;
import org.chainwise.model.choice.Tensioner;
import org.chainwise.model.fact.Gap;
import org.chainwise.model.fact.Load;
import org.chainwise.model.fact.Motion;
import org.chainwise.model.fact.Teeth;

/** Works out which rules could not be applied, from the {@code @needs} of each. */
final class Coverage {
    private static final int MOST_SITUATIONS = 1000;
    private static final Map<String, List<String>> GROUPS = Map.of(
            "teeth", List.of("driver_teeth", "driven_teeth"),
            "geometry", List.of("chain", "teeth", "centre_distance"),
            "motion", List.of("chain", "teeth", "speed"),
            "load", List.of("motion", "power"));

    private final List<RuleDefinition> rules;
    private final Map<Situation, List<Candidate>> known = new ConcurrentHashMap<>();

    /** All that decides which rules lack a field. The rows of a sheet share a few of these, so each is worked out once. */
    private record Situation(Set<Field> stated, List<Boolean> traits) {
        static Situation of(Drive drive, Facts facts) {
            Set<Field> stated = EnumSet.noneOf(Field.class);
            stated.addAll(drive.values().keySet());
            return new Situation(
                    stated,
                    List.of(
                            facts.has(Load.class),
                            facts.has(Teeth.class),
                            facts.has(Motion.class),
                            facts.has(RollerChain.class) || facts.has(LeafChain.class),
                            Gearing.wantedRatio(drive).isPresent(),
                            Usage.needsMakersFigures(drive),
                            Usage.type(drive) == ChainType.LEAF,
                            withoutIdler(drive, Field.TENSIONER)));
        }
    }

    /** A rule that applies, with what it lacks. */
    private record Candidate(String rule, List<String> missing) {}

    Coverage(Collection<RuleDefinition> definitions) {
        Set<String> seen = new HashSet<>();
        rules = definitions.stream().filter(rule -> seen.add(rule.id())).toList();
    }

    List<NotChecked> notChecked(Drive drive, Outcome outcome) {
        List<Gap> gaps = outcome.facts().every(Gap.class);
        if (known.size() > MOST_SITUATIONS) {
            known.clear();
        }
        List<NotChecked> left = new ArrayList<>();
        for (Candidate candidate : known.computeIfAbsent(
                Situation.of(drive, outcome.facts()),
                unused -> rules.stream()
                        .filter(rule -> applies(rule, drive))
                        .map(rule -> new Candidate(rule.id(), missing(rule.needs(), drive, outcome.facts())))
                        .toList())) {
            Text reason = null;
            for (int i = 0; i < gaps.size(); i++) {
                reason = gaps.get(i).rule().equals(candidate.rule())
                        ? gaps.get(i).reason()
                        : reason;
            }
            if ((reason != null || !candidate.missing().isEmpty()) && !outcome.fired(candidate.rule())) {
                left.add(new NotChecked(candidate.rule(), candidate.missing(), reason));
            }
        }
        return left;
    }

    private static boolean applies(RuleDefinition rule, Drive drive) {
        return (rule.scope().equals("any") || rule.scope().equals("leaf") == (Usage.type(drive) == ChainType.LEAF))
                && (rule.applies().isEmpty()
                        || rule.applies().stream()
                                .map(Field::ofKey)
                                .anyMatch(field -> drive.has(field) && !withoutIdler(drive, field)));
    }

    private static boolean withoutIdler(Drive drive, Field field) {
        return drive.is(field, Tensioner.NONE) || drive.is(field, Tensioner.RAIL);
    }

    private static List<String> missing(List<String> needs, Drive drive, Facts facts) {
        Set<String> missing = new LinkedHashSet<>();
        for (String need : needs) {
            List<String> group =
                    need.equals("pull") ? (facts.has(Load.class) ? List.of() : List.of("load")) : GROUPS.get(need);
            if (group != null) {
                missing.addAll(missing(group, drive, facts));
            } else {
                unmet(need, drive, facts).ifPresent(field -> missing.add(field.key()));
            }
        }
        return List.copyOf(missing);
    }

    /** The field to ask for, unless it or something that stands in for it is given. Whatever this reads belongs in {@link Situation}. */
    private static Optional<Field> unmet(String need, Drive drive, Facts facts) {

        boolean listed = drive.has(Field.SPROCKETS);
        return switch (need) {
            case "driver_teeth", "driven_teeth" -> unless(facts.has(Teeth.class), drive, Field.ofKey(need));
            case "centre_distance" -> unless(listed, drive, Field.CENTRE_DISTANCE, Field.LINKS);
            case "speed" -> unless(false, drive, Field.SPEED, Field.DRIVEN_SPEED, Field.DUTY);
            case "power" -> unless(false, drive, Field.POWER, Field.TORQUE, Field.PULL, Field.LOAD, Field.DUTY);
            case "lifted" -> unless(false, drive, Field.LOAD, Field.PULL);
            case "chain" ->
                facts.has(RollerChain.class) || facts.has(LeafChain.class)
                        ? Optional.empty()
                        : Optional.of(Field.CHAIN);
            case "any_chain" -> unless(false, drive, Field.CHAIN);
            case "lift_speed" -> unless(facts.has(Motion.class), drive, Field.LIFT_SPEED);
            case "wanted" ->
                unless(
                        Gearing.wantedRatio(drive).isPresent(),
                        drive,
                        drive.has(Field.DRIVEN_SPEED) ? Field.SPEED : Field.DRIVEN_SPEED);
            case "room" ->
                unless(
                        false,
                        drive,
                        Field.MAX_DIAMETER,
                        Field.MAX_DRIVER_DIAMETER,
                        Field.MAX_DRIVEN_DIAMETER,
                        Field.MAX_WIDTH);
            case "measured_length" -> unless(false, drive, Field.MEASURED_LENGTH, Field.INSPECTIONS);
            case "shafts" -> unless(false, drive, Field.DRIVER_SHAFT, Field.DRIVEN_SHAFT);
            case "alignment" -> unless(false, drive, Field.OFFSET, Field.ANGULAR_MISALIGNMENT);
            case "slack_side" -> unless(listed && drive.has(Field.ROTATION), drive, Field.SLACK_SIDE);
            case "strength", "rated_power" -> unless(!Usage.needsMakersFigures(drive), drive, Field.ofKey(need));
            case "idler_teeth", "idler_teeth_in_mesh", "small_sprocket" -> unless(listed, drive, Field.ofKey(need));
            default -> unless(false, drive, Field.ofKey(need));
        };
    }

    private static Optional<Field> unless(boolean met, Drive drive, Field... alternatives) {
        return met || drive.hasAny(alternatives) ? Optional.empty() : Optional.of(alternatives[0]);
    }
}
