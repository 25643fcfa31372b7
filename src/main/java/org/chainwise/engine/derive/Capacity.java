package org.chainwise.engine.derive;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.chainwise.formula.Kinematics;
import org.chainwise.formula.PowerRating;
import org.chainwise.knowledge.Catalogue;
import org.chainwise.knowledge.Curve;
import org.chainwise.knowledge.LoadTables;
import org.chainwise.knowledge.LubricationTables;
import org.chainwise.model.Chain;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.RollerChain;
import org.chainwise.model.choice.Series;
import org.chainwise.model.fact.Heat;
import org.chainwise.model.fact.Load;
import org.chainwise.model.fact.Oiling;
import org.chainwise.model.fact.PowerShare;
import org.chainwise.model.fact.Rating;
import org.chainwise.model.fact.Service;
import org.chainwise.model.fact.SmallerChain;
import org.chainwise.model.fact.Strength;
import org.chainwise.model.fact.Teeth;

/** Facts about what the chain can carry. */
public final class Capacity {
    /** What a cranked link leaves of the strength (Handbook), and of the plate rating (ours). */
    public static final double CRANKED_LINK_FACTOR = 0.8;

    /** The three limits of ISO 10823 annex B for all strands, in kW. */
    public record Limits(double plateKw, double rollerKw, double gallingKw) {
        public double leastKw() {
            return Math.min(plateKw, Math.min(rollerKw, gallingKw));
        }

        public String governing() {
            return leastKw() == plateKw ? "plate fatigue" : leastKw() == rollerKw ? "roller impact" : "galling";
        }
    }

    private Capacity() {}

    public static Limits limits(Catalogue catalogue, RollerChain chain, int teeth, double rpm) {
        LoadTables.RatingConstants constants = LoadTables.ratingConstants(catalogue.ratedAs(chain), chain.series());
        double pitch = chain.pitchMm();
        double area = chain.series() == Series.B
                ? PowerRating.plateAreaOfSeriesB(chain)
                : constants.areaFactor() * pitch * pitch * Math.sqrt(catalogue.heavyPlateRatio(chain));
        double strands = Curve.STRANDS.at(chain.strands()).orElseThrow();
        return new Limits(
                strands
                        * PowerRating.plateFatigue(
                                teeth, rpm, pitch, constants.plateStress(), area, constants.pitchDecay()),
                strands * PowerRating.rollerImpact(teeth, rpm, pitch, constants.rollerConstant()),
                strands
                        * PowerRating.galling(
                                teeth, rpm, pitch, Curve.KPS.at(pitch).orElseThrow()));
    }

    private static double crankFactor(Drive drive) {
        return Usage.cranked(drive) ? CRANKED_LINK_FACTOR : 1;
    }

    /** Empty for a stainless chain without the maker's rating: no source rates one. */
    public static Optional<Rating> rating(
            Catalogue catalogue, Drive drive, RollerChain chain, Teeth teeth, Load load, Service service) {
        return ratings(catalogue, drive, chain, teeth, load, service)
                .max(Comparator.comparingDouble(Rating::utilisation));
    }

    private static Stream<Rating> ratings(
            Catalogue catalogue, Drive drive, RollerChain chain, Teeth teeth, Load load, Service service) {
        boolean makers = drive.has(Field.RATED_POWER);
        if (!makers && Usage.needsMakersFigures(drive)) {
            return Stream.empty();
        }
        return load.working().stream().map(mode -> {
            Limits plain = limits(catalogue, chain, teeth.small(), mode.smallRpm());
            Limits limits = new Limits(plain.plateKw() * crankFactor(drive), plain.rollerKw(), plain.gallingKw());
            double design = mode.powerKw() * service.factor();
            return new Rating(
                    mode,
                    limits.plateKw(),
                    limits.rollerKw(),
                    limits.gallingKw(),
                    makers ? drive.number(Field.RATED_POWER) * crankFactor(drive) : limits.leastKw(),
                    makers ? "the maker's rating" : limits.governing(),
                    design,
                    design * PowerRating.toothFactor(teeth.small()));
        });
    }

    /** The rating of another chain under the same duty. */
    public static Optional<Rating> ratingOf(
            Catalogue catalogue, Drive drive, RollerChain other, Teeth teeth, Service service) {
        return Gearing.load(drive, other).flatMap(load -> rating(catalogue, drive, other, teeth, load, service));
    }

    public static Optional<SmallerChain> smaller(
            Catalogue catalogue, Drive drive, RollerChain chain, Teeth teeth, Service service) {
        return catalogue
                .nextSmaller(chain)
                .filter(unused -> !drive.has(Field.RATED_POWER))
                .flatMap(smaller -> ratingOf(catalogue, drive, smaller, teeth, service)
                        .map(rating -> new SmallerChain(smaller.designation(), rating.utilisation())));
    }

    /** The Handbook's share under poor lubrication, in the mode that it pinches most. Empty where nothing is taken off. */
    public static Optional<PowerShare> powerShare(
            Catalogue catalogue,
            Drive drive,
            RollerChain chain,
            Teeth teeth,
            Load load,
            Service service,
            Oiling oiling) {
        boolean dirty = Conditions.surroundings(drive).dirty();
        return ratings(catalogue, drive, chain, teeth, load, service)
                .map(rating -> {
                    double share = LubricationTables.powerShare(
                            "handbook", rating.mode().speedMps(), oiling.method(), dirty);
                    return new PowerShare(100 * share, share * rating.ratedKw(), rating.designKw());
                })
                .filter(share -> share.percent() < 100)
                .min(Comparator.comparingDouble(share -> share.availableKw() / share.designKw()));
    }

    /** The tensile strength at this temperature; 0 where no source gives one. */
    public static double strengthN(Drive drive, Chain chain, Heat heat) {
        return heat.strengthFactor()
                * drive.number(Field.STRENGTH, Usage.needsMakersFigures(drive) ? 0 : chain.strengthN());
    }

    public static Optional<Strength> strength(Drive drive, RollerChain chain, Load load, Service service, Heat heat) {
        double strength = strengthN(drive, chain, heat) * crankFactor(drive);
        double steady = 0;
        double peak = 0;
        for (Load.Mode mode : load.modes()) {
            double extra = Kinematics.centrifugalPull(chain.massKgPerM(), mode.speedMps()) + service.preloadN();
            steady = Math.max(steady, mode.pullN() + extra);
            peak = Math.max(peak, mode.pullN() * service.factor() + extra);
        }
        return strength > 0 && steady > 0 ? Optional.of(new Strength(strength, steady, peak)) : Optional.empty();
    }
}
