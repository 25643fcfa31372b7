package org.chainwise.engine.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chainwise.formula.Kinematics;
import org.chainwise.formula.WearModel;
import org.chainwise.knowledge.WearTables;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.RollerChain;
import org.chainwise.model.Text;
import org.chainwise.model.Words;
import org.chainwise.model.choice.ChainType;
import org.chainwise.model.choice.ChainVersion;
import org.chainwise.model.choice.Lubrication;
import org.chainwise.model.choice.Tensioner;
import org.chainwise.model.fact.AdmissiblePressure;
import org.chainwise.model.fact.Gap;
import org.chainwise.model.fact.Layout;
import org.chainwise.model.fact.Load;
import org.chainwise.model.fact.Loop;
import org.chainwise.model.fact.Motion;
import org.chainwise.model.fact.Oiling;
import org.chainwise.model.fact.Service;
import org.chainwise.model.fact.Surroundings;
import org.chainwise.model.fact.Teeth;
import org.chainwise.model.fact.WearLife;
import org.chainwise.model.fact.WearLimit;
import org.chainwise.model.fact.Wheel;
import org.jspecify.annotations.Nullable;

/** Facts about the elongation limit and the wear life. */
public final class Wear {
    private Wear() {}

    /** The least of the limits for take-up and speed, for the largest sprocket, and the user's own. */
    public static WearLimit limit(Drive drive, Layout layout, @Nullable Teeth teeth, @Nullable Motion motion) {
        boolean takeUp = layout.adjustable() || layout.tensioner() != Tensioner.NONE;
        WearLimit limit = new WearLimit(
                WearTables.elongationLimit(takeUp, motion == null ? 0 : motion.speedMps()),
                (takeUp ? "a drive that can be re-tensioned" : "fixed centres")
                        + (motion == null ? "" : " at this speed"));
        double largest = Math.max(
                teeth == null ? 0 : teeth.large(),
                Math.max(drive.number(Field.DRIVER_TEETH, 0), drive.number(Field.DRIVEN_TEETH, 0)));
        int most = Loops.seats(drive).stream().mapToInt(Loops.Seat::teeth).max().orElse((int) largest);
        if (most > 67 && WearModel.rideOverPercent(most) < limit.percent()) {
            limit = new WearLimit(WearModel.rideOverPercent(most), "a sprocket of " + most + " teeth");
        }
        return ownIfStricter(drive, limit);
    }

    static WearLimit ownIfStricter(Drive drive, WearLimit limit) {
        return drive.number(Field.ELONGATION_LIMIT, limit.percent()) < limit.percent()
                ? new WearLimit(drive.number(Field.ELONGATION_LIMIT), "your own limit")
                : limit;
    }

    public static AdmissiblePressure admissible(Teeth teeth, Motion motion) {
        return new AdmissiblePressure(
                WearTables.admissiblePressure(motion.speedMps(), teeth.small()).isPresent());
    }

    /** A WearLife, or a Gap that says which table has no value. Modes sum as reciprocals. */
    public static Object life(
            Drive drive, RollerChain chain, Teeth teeth, Loop loop, Load load, Oiling oiling, WearLimit limit) {
        Service service = Conditions.service(drive);
        Surroundings around = Conditions.surroundings(drive);
        ChainVersion version = Conditions.material(drive).version();
        OptionalDouble fk = WearTables.lifeFactor(version);
        Optional<WearTables.Band> band = WearTables.band("life", around.temperatureC());
        if (Usage.type(drive) != ChainType.ROLLER) {
            return noLife("no wear model is published for a {0} chain", Usage.type(drive));
        }
        if (fk.isEmpty()) {
            return noLife("no wear factor is published for a {0} chain", version);
        }
        if (load.working().isEmpty()) {
            return noLife("the chain does not move under load");
        }
        if (band.isEmpty()) {
            return noLife("no wear factor is published for {0:c}", around.temperatureC());
        }
        WearLife.Factor friction =
                cubed("Centres and ratio", "fR", frictionFactor(loop, teeth), "longer centres or fewer sprockets");
        WearLife worst = null;
        double worstRate = 0;
        double rate = 0;
        for (Load.Mode mode : load.working()) {
            OptionalDouble base = WearTables.admissiblePressure(mode.speedMps(), teeth.small());
            if (base.isEmpty()) {
                return noLife(
                        "no joint pressure is tabulated for {0} teeth at {1:m_s}", teeth.small(), mode.speedMps());
            }
            if (band.get().slowOnly() && mode.speedMps() > 1) {
                return noLife("the wear factor for {0:c} holds only up to {1:m_s}", around.temperatureC(), 1);
            }
            int required = Kinematics.lubricationRange(mode.speedMps(), chain.pitchMm());
            List<WearLife.Factor> factors = List.of(
                    friction,
                    cubed(
                            "Lubrication",
                            "fS",
                            WearTables.lubricationFactor(required, oiling.range()),
                            Words.of(Lubrication.ofRange(required)) + " instead of "
                                    + (oiling.range() == 0 ? "no" : Words.of(oiling.method())) + " oiling"),
                    cubed("Chain version", "fK", fk.getAsDouble(), "hardened steel joints instead of stainless"),
                    cubed("Temperature", "fϑ", band.get().factor(), "shielding the chain from the heat or cold"),
                    cubed(
                            "Cleanliness",
                            "fSA",
                            WearTables.lifeFactor(around.cleanliness()).orElseThrow(),
                            "keeping the dirt out"));
            double allowed =
                    factors.stream().mapToDouble(WearLife.Factor::value).reduce(base.getAsDouble(), (a, b) -> a * b);
            double pressure = WearModel.jointPressure(
                    mode.pullN() * service.factor() + service.preloadN(), chain.bearingAreaCm2());
            double hours = WearModel.hours(limit.percent(), allowed, pressure);
            rate += mode.share() / hours;
            if (worst == null || mode.share() / hours > worstRate) {
                worstRate = mode.share() / hours;
                worst = new WearLife(hours, 0, pressure, base.getAsDouble(), allowed, factors);
            }
        }
        List<WearLife.Factor> factors =
                new ArrayList<>(Objects.requireNonNull(worst).factors());
        factors.add(new WearLife.Factor(
                "Elongation limit",
                "ε/3 %",
                limit.percent() / 3,
                limit.percent() / 3,
                "a 3 % elongation limit instead of that for " + limit.reason()));
        return new WearLife(
                1 / rate,
                drive.number(Field.REQUIRED_LIFE, WearModel.REFERENCE_HOURS),
                worst.pressure(),
                worst.basePressure(),
                worst.allowedPressure(),
                List.copyOf(factors));
    }

    private static Gap noLife(String reason, Object... arguments) {
        return new Gap("wear-life-short", Text.of(reason, arguments));
    }

    private static WearLife.Factor cubed(String name, String symbol, double value, String remedy) {
        return new WearLife.Factor(name, symbol, value, value * value * value, remedy);
    }

    /** The detour round an idler earns no credit as extra chain, so that every idler shortens the life. */
    private static double frictionFactor(Loop loop, Teeth teeth) {
        List<Wheel> loaded = loop.loaded();
        double circuit = 0;
        double meanTeeth = 0;
        for (int i = 0; i < loaded.size(); i++) {
            Wheel from = loaded.get(i);
            Wheel to = loaded.get((i + 1) % loaded.size());
            circuit += Math.hypot(to.x() - from.x(), to.y() - from.y());
            meanTeeth += from.teeth() / (double) loaded.size();
        }
        return WearModel.frictionFactor(
                circuit / 2 / loop.pitchMm(), meanTeeth / teeth.small(), Loops.swivels(loop, teeth.small()));
    }
}
