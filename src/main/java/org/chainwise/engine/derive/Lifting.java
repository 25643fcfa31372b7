package org.chainwise.engine.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chainwise.formula.LeafForm;
import org.chainwise.formula.WearModel;
import org.chainwise.knowledge.Curve;
import org.chainwise.knowledge.LeafTables;
import org.chainwise.model.Decimals;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.LeafChain;
import org.chainwise.model.Text;
import org.chainwise.model.choice.LoadType;
import org.chainwise.model.choice.Purpose;
import org.chainwise.model.fact.Gap;
import org.chainwise.model.fact.Heat;
import org.chainwise.model.fact.Hoist;
import org.chainwise.model.fact.LeafPressure;
import org.chainwise.model.fact.LeafStrength;
import org.chainwise.model.fact.WearLimit;

/** Facts about a leaf chain, by the Handbook's method. What is not stated is taken at the harsh end of its table. */
public final class Lifting {
    public static final double FATIGUE_CYCLES = 1e7;
    public static final LoadType USUAL_LOAD = LoadType.UNIFORM;
    private static final double WEAR_LIMIT_PERCENT = 3;

    private Lifting() {}

    public static double factor(Drive drive) {
        return drive.number(
                Field.LOAD_FACTOR,
                drive.number(Field.SERVICE_FACTOR, LeafTables.loadFactor(drive.choice(Field.LOAD_TYPE, USUAL_LOAD))));
    }

    public static Hoist hoist(Drive drive, LeafChain chain) {
        double sheave = drive.number(Field.SHEAVE_DIAMETER, LeafForm.sheaveFor(chain, LeafForm.SMALLEST_PITCHES));
        return new Hoist(
                drive.number(Field.LOAD, drive.number(Field.PULL, 0)),
                factor(drive),
                drive.number(Field.LIFT_SPEED, LeafTables.topSpeed()),
                drive.number(Field.CYCLES, FATIGUE_CYCLES),
                Decimals.snap(sheave + chain.plateHeightMm()),
                Decimals.snap(LeafForm.SMALLEST_PITCHES * chain.pitchMm()),
                drive.says(Field.PERMANENT_LOAD) || drive.is(Field.JOB, Purpose.COUNTERWEIGHT));
    }

    public static WearLimit limit(Drive drive) {
        return Wear.ownIfStricter(drive, new WearLimit(WEAR_LIMIT_PERCENT, "a leaf chain"));
    }

    /** LeafStrength and LeafPressure, or a Gap for each that lies outside the tables. */
    public static List<Object> capacity(Drive drive, LeafChain chain, Hoist hoist, Heat heat) {
        Optional<LeafTables.Band> band = LeafTables.band(hoist.speedMPerMin());
        if (band.isEmpty()) {
            Text reason = Text.of("the method ends at {0:m_min}", LeafTables.topSpeed());
            return List.of(new Gap("leaf-strength-low", reason), new Gap("leaf-joint-pressure", reason));
        }
        double pull = hoist.loadN() * hoist.factor();
        List<Object> facts = new ArrayList<>(List.of(new LeafPressure(
                Decimals.snap(WearModel.jointPressure(pull, chain.bearingAreaCm2())),
                band.get().pressure())));
        OptionalDouble fu = Curve.FU.at(Math.min(LeafForm.LARGEST_PITCHES, hoist.pitchDiameterMm() / chain.pitchMm()));
        if (fu.isEmpty()) {
            facts.add(new Gap(
                    "leaf-strength-low",
                    Text.of("the method ends at a pitch diameter of {0} pitches", LeafForm.SMALLEST_PITCHES)));
            return facts;
        }
        double cycles = LeafForm.cycleSafety(hoist.cycles(), fu.getAsDouble());
        facts.add(new LeafStrength(
                band.get().safety(),
                fu.getAsDouble(),
                cycles,
                Decimals.snap(pull * Math.max(cycles, band.get().safety())),
                Capacity.strengthN(drive, chain, heat)));
        if (heat.strengthFactor() == 0) {
            facts.add(new Gap("leaf-strength-low", Text.of("no strength is tabulated for {0:c}", heat.temperatureC())));
        }
        return facts;
    }
}
