package org.chainwise.review;

import java.util.ArrayList;
import java.util.List;
import org.chainwise.engine.derive.Conditions;
import org.chainwise.engine.derive.Usage;
import org.chainwise.formula.WearModel;
import org.chainwise.model.Drive;
import org.chainwise.model.Facts;
import org.chainwise.model.Field;
import org.chainwise.model.Machine;
import org.chainwise.model.Text;
import org.chainwise.model.Words;
import org.chainwise.model.choice.Rotation;
import org.chainwise.model.choice.Shock;
import org.chainwise.model.choice.Tensioner;
import org.chainwise.model.fact.Alignment;
import org.chainwise.model.fact.Elongation;
import org.chainwise.model.fact.Hoist;
import org.chainwise.model.fact.Layout;
import org.chainwise.model.fact.Length;
import org.chainwise.model.fact.Load;
import org.chainwise.model.fact.Loop;
import org.chainwise.model.fact.Motion;
import org.chainwise.model.fact.Oiling;
import org.chainwise.model.fact.Service;
import org.chainwise.model.fact.Strength;
import org.chainwise.model.fact.Teeth;
import org.chainwise.model.fact.Trend;
import org.chainwise.model.fact.WearLife;

/** Lists every default that bore on a result, and how each machine name was read. */
public final class Assumptions {
    private final Drive drive;
    private final Facts facts;
    private final List<Text> list = new ArrayList<>();

    private Assumptions(Drive drive, Facts facts) {
        this.drive = drive;
        this.facts = facts;
    }

    static List<Text> of(Drive drive, Facts facts) {
        Assumptions assumptions = new Assumptions(drive, facts);
        facts.get(Hoist.class).ifPresent(assumptions::hoist);
        assumptions.gearing();
        if (facts.has(Load.class)) {
            assumptions.list.addAll(ofService(drive));
        }
        assumptions.loading();
        facts.get(Layout.class).ifPresent(assumptions::layout);
        assumptions.surroundings();
        facts.get(Trend.class)
                .ifPresent(
                        trend -> assumptions.list.add(
                                Text.of(
                                        trend.fitted()
                                                ? "Wear goes on at the measured rate, with running-in left out."
                                                : "Only one reading is past running-in, so the rate still includes it and the remaining life errs short.")));
        return List.copyOf(assumptions.list);
    }

    /** Where the application factor comes from. */
    public static List<Text> ofService(Drive drive) {
        Service service = Conditions.service(drive);
        if (drive.hasAny(Field.SERVICE_FACTOR, Field.LOAD_FACTOR, Field.LOAD_TYPE)) {
            return drive.hasAny(Field.DRIVER, Field.DRIVEN)
                    ? List.of(Text.of(
                            "The stated factor, {0}, is used instead of the machines' factor.", service.factor()))
                    : List.of();
        }
        return List.of(
                drive.get(Field.DRIVER, Machine.class)
                        .map(machine -> reading(machine, service.driver()))
                        .orElse(Text.of(
                                "No driver is stated: an electric motor is assumed ({0}).", shocks(service.driver()))),
                drive.get(Field.DRIVEN, Machine.class)
                        .map(machine -> reading(machine, service.driven()))
                        .orElse(Text.of(
                                "No driven machine is stated: moderate shocks are assumed, for an application factor of {0}.",
                                service.factor())));
    }

    private static Text reading(Machine machine, Shock shock) {
        String source = machine.source().equals("ours") ? "our own classing" : machine.source();
        boolean literal = machine.entry().equalsIgnoreCase(machine.asWritten());
        return Text.of(
                literal ? "\"{0}\" counts as {2} ({3})." : "\"{0}\" is read as {1}: {2} ({3}).",
                machine.asWritten(),
                machine.entry(),
                shocks(shock) + (shock == machine.shock() ? "" : ", because of its starts"),
                source);
    }

    private static String shocks(Shock shock) {
        return shock == Shock.SMOOTH ? "smooth running" : Words.of(shock) + " shocks";
    }

    private void unless(Field field, boolean matters, String template, Object... arguments) {
        if (matters && !drive.has(field)) {
            list.add(Text.of(template, arguments));
        }
    }

    private void hoist(Hoist hoist) {
        if (hoist.loadN() > 0) {
            unless(
                    Field.LOAD_TYPE,
                    !drive.hasAny(Field.LOAD_FACTOR, Field.SERVICE_FACTOR),
                    "The load is uniform, with single slight impacts: f1 = {0}.",
                    hoist.factor());
            unless(
                    Field.LIFT_SPEED,
                    true,
                    "The speed is {0:m_min}, the highest that the method covers.",
                    hoist.speedMPerMin());
            unless(Field.CYCLES, true, "The chain must last {0} load cycles, the fatigue limit.", hoist.cycles());
            list.add(
                    Text.of(
                            "The load is that on one chain. The joint pressure is an estimate, since CZ gives no bearing area."));
        }
        unless(Field.SHEAVE_DIAMETER, true, "The sheave is the smallest that the method covers.");
    }

    private void gearing() {
        facts.get(Teeth.class).filter(unused -> !drive.has(Field.SPROCKETS)).ifPresent(teeth -> {
            unless(
                    Field.DRIVEN_TEETH,
                    true,
                    "The driven sprocket has {0} teeth, the nearest to the wanted ratio.",
                    teeth.driven());
            unless(
                    Field.DRIVER_TEETH,
                    true,
                    "The driving sprocket has {0} teeth, the nearest to the wanted ratio.",
                    teeth.driver());
        });
        facts.get(Motion.class)
                .ifPresent(motion -> unless(
                        Field.SPEED,
                        !drive.has(Field.DUTY),
                        "The driving speed, {0:rpm}, follows from the driven speed and the teeth.",
                        motion.driverRpm()));
        facts.get(Length.class)
                .ifPresent(length -> unless(
                        Field.LINKS,
                        true,
                        "The chain has {0} links, the next even number for this geometry.",
                        length.links()));
        unless(
                Field.LINKS,
                facts.has(Strength.class) && !facts.has(Length.class) && !Usage.cranked(drive),
                "The chain has no cranked link.");
    }

    private void loading() {
        boolean moving = facts.has(Motion.class);
        unless(
                Field.LIFTING,
                facts.has(Load.class) && Usage.lifts(drive),
                "The chain lifts or holds its load, which needs a static safety of 10.");
        if (facts.has(Load.class) && drive.number(Field.PARALLEL_CHAINS, 1) > 1) {
            list.add(Text.of("The stated load is that on one of the parallel chains."));
        }
        if (!moving && facts.has(Load.class)) {
            list.add(Text.of("The chain's speed is not known, so no centrifugal pull is counted."));
        }
        if (!moving && facts.has(Alignment.class)) {
            list.add(Text.of("The chain's speed is not known, so the stricter alignment limits are used."));
        }
        if (drive.has(Field.DUTY) && drive.hasAny(Field.POWER, Field.TORQUE, Field.PULL)) {
            list.add(Text.of("The drive's own load counts only for duty modes that state none."));
        }
        if (!moving && facts.has(Elongation.class) && facts.has(Layout.class)) {
            list.add(Text.of("The chain's speed is not known, so the elongation limit of a slow drive is used."));
        }
        if (!facts.has(Teeth.class) && facts.has(Elongation.class) && facts.has(Layout.class)) {
            list.add(Text.of("No unstated sprocket has over 67 teeth, which would lower the elongation limit."));
        }
        unless(
                Field.HARDENED_TEETH,
                moving
                        && facts.get(Teeth.class)
                                .filter(teeth -> teeth.small() >= 25)
                                .isPresent(),
                "The small sprocket's teeth are hardened where speed or shock needs it.");
        unless(
                Field.REQUIRED_LIFE,
                facts.has(WearLife.class),
                "The required life is {0:h}, ISO's basis.",
                WearModel.REFERENCE_HOURS);
    }

    private void layout(Layout layout) {
        unless(Field.INCLINATION, !drive.has(Field.SPROCKETS), "The drive is horizontal.");
        unless(Field.CENTRE_ADJUSTABLE, true, "The centres are adjustable.");
        unless(
                Field.TENSIONER,
                true,
                layout.tensioner() == Tensioner.NONE ? "There is no tensioner." : "An idler serves as the tensioner.");
        unless(
                Field.TENSIONER_SIDE,
                layout.tensioner() != Tensioner.NONE && layout.sprocketCount() == 2,
                "The tensioner acts on the slack side. Its own wear is counted only in a list of sprockets.");
        facts.get(Loop.class)
                .ifPresent(loop -> unless(
                        Field.ROTATION,
                        layout.sprocketCount() > 2,
                        "The driver turns {0}, which puts any idler on the slack side, or else wears the chain more.",
                        loop.wheels().get(0).turn() > 0 ? Rotation.ANTICLOCKWISE : Rotation.CLOCKWISE));
    }

    private void surroundings() {
        facts.get(Oiling.class)
                .ifPresent(oiling -> unless(
                        Field.LUBRICATION,
                        true,
                        oiling.range() == 0
                                ? "The chain runs dry, since lubrication is not permitted."
                                : "The lubrication is the required one: {0}.",
                        oiling.method()));
        unless(
                Field.CLEANLINESS,
                facts.has(WearLife.class),
                drive.has(Field.ENVIRONMENT)
                        ? "Cleanliness is optimal. The environment does not change the life estimate; cleanliness does."
                        : "Cleanliness is optimal.");
        unless(Field.TEMPERATURE, true, "The temperature is {0:c}.", Conditions.ROOM_TEMPERATURE);
    }
}
