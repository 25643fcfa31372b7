package org.chainwise.engine.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chainwise.formula.Kinematics;
import org.chainwise.knowledge.Curve;
import org.chainwise.model.Decimals;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.RollerChain;
import org.chainwise.model.Row;
import org.chainwise.model.Text;
import org.chainwise.model.fact.Gap;
import org.chainwise.model.fact.Load;
import org.chainwise.model.fact.Motion;
import org.chainwise.model.fact.Output;
import org.chainwise.model.fact.SpeedLimit;
import org.chainwise.model.fact.Teeth;

/** Facts about teeth, speeds and load. */
public final class Gearing {
    private Gearing() {}

    /** Driving speed over the wanted driven speed. */
    public static OptionalDouble wantedRatio(Drive drive) {
        if (drive.has(Field.SPEED) && drive.has(Field.DRIVEN_SPEED)) {
            return OptionalDouble.of(drive.number(Field.SPEED) / drive.number(Field.DRIVEN_SPEED));
        }
        return drive.has(Field.RATIO) ? OptionalDouble.of(drive.number(Field.RATIO)) : OptionalDouble.empty();
    }

    /** A missing count is the nearest to the wanted ratio (ISO 10823, 6). */
    public static Optional<Teeth> teeth(Drive drive) {
        boolean soft = drive.is(Field.HARDENED_TEETH, false);
        if (drive.has(Field.SPROCKETS)) {
            List<Loops.Seat> seats = Loops.seats(drive);
            List<Integer> counts = seats.stream()
                    .filter(seat -> seat.share() > 0)
                    .map(Loops.Seat::teeth)
                    .toList();
            return Optional.of(new Teeth(
                    seats.get(0).teeth(),
                    Loops.mainDriven(seats).teeth(),
                    Collections.min(counts),
                    Collections.max(counts),
                    soft));
        }
        OptionalDouble ratio = wantedRatio(drive);
        boolean hasDriver = drive.has(Field.DRIVER_TEETH);
        boolean hasDriven = drive.has(Field.DRIVEN_TEETH);
        if (!(hasDriver && hasDriven) && (ratio.isEmpty() || !(hasDriver || hasDriven))) {
            return Optional.empty();
        }
        int driver = hasDriver
                ? drive.count(Field.DRIVER_TEETH)
                : nearest(drive.count(Field.DRIVEN_TEETH) / ratio.getAsDouble());
        int driven = hasDriven ? drive.count(Field.DRIVEN_TEETH) : nearest(driver * ratio.getAsDouble());
        return Optional.of(new Teeth(driver, driven, Math.min(driver, driven), Math.max(driver, driven), soft));
    }

    private static int nearest(double teeth) {
        return (int) Math.min(Integer.MAX_VALUE, Math.round(teeth));
    }

    public static Optional<Output> output(Drive drive, Teeth teeth) {
        double ratio = teeth.driven() / (double) teeth.driver();
        return wantedRatio(drive).stream()
                .mapToObj(wanted -> new Output(ratio, wanted, Decimals.snap(100 * Math.abs(wanted / ratio - 1))))
                .findFirst();
    }

    /** The stated driving speed, or that which follows from the driven one; 0 if there is neither. */
    public static double driverRpm(Drive drive, Teeth teeth) {
        return drive.number(Field.SPEED, drive.number(Field.DRIVEN_SPEED, 0) * teeth.driven() / teeth.driver());
    }

    public static Optional<Motion> motion(Drive drive, RollerChain chain, Teeth teeth) {
        double usual = driverRpm(drive, teeth);
        double rpm = drive.rows(Field.DUTY).stream()
                .mapToDouble(mode -> mode.number(Field.SPEED, usual))
                .max()
                .orElse(usual);
        if (rpm == 0) {
            return Optional.empty();
        }
        return Optional.of(new Motion(
                Decimals.snap(Kinematics.chainSpeed(rpm, teeth.driver(), chain.pitchMm())),
                rpm,
                Decimals.snap(rpm * teeth.driver() / teeth.small()),
                teeth.driver()));
    }

    public static Object speedLimit(RollerChain chain) {
        OptionalDouble rpm = Curve.TOP_SPEED.at(chain.pitchMm());
        Text reason = Text.of("the Handbook lists no top speed for a pitch of {0:mm}", chain.pitchMm());
        return rpm.isPresent() ? new SpeedLimit(rpm.getAsDouble()) : new Gap("shaft-speed-too-high", reason);
    }

    public static Optional<Load> load(Drive drive, RollerChain chain) {
        Optional<Teeth> teeth = teeth(drive);
        List<Row> rows = drive.has(Field.DUTY) ? drive.rows(Field.DUTY) : List.of(drive);
        List<Load.Mode> modes = new ArrayList<>();
        for (Row row : rows) {
            Row loading = row.hasAny(Field.POWER, Field.TORQUE, Field.PULL) ? row : drive;
            double rpm = teeth.map(known -> row.number(Field.SPEED, driverRpm(drive, known)))
                    .orElse(0.0);
            mode(row.number(Field.SHARE, 1), loading, rpm, chain.pitchMm(), teeth)
                    .ifPresent(modes::add);
        }
        return modes.size() == rows.size() ? Optional.of(new Load(List.copyOf(modes))) : Optional.empty();
    }

    private static Optional<Load.Mode> mode(
            double share, Row loading, double rpm, double pitchMm, Optional<Teeth> teeth) {
        double speed = teeth.map(known -> Kinematics.chainSpeed(rpm, known.driver(), pitchMm))
                .orElse(0.0);
        double pull;
        if (loading.has(Field.POWER) && (speed > 0 || loading.number(Field.POWER) == 0)) {
            pull = speed > 0 ? Kinematics.pull(loading.number(Field.POWER), speed) : 0;
        } else if (loading.hasAny(Field.PULL, Field.LOAD)) {
            pull = loading.number(loading.has(Field.PULL) ? Field.PULL : Field.LOAD);
        } else if (loading.has(Field.TORQUE) && teeth.isPresent()) {
            pull = Kinematics.pullFromTorque(
                    loading.number(Field.TORQUE), teeth.get().driver(), pitchMm);
        } else {
            return Optional.empty();
        }
        double power = speed > 0 ? loading.number(Field.POWER, Kinematics.powerFromPull(pull, speed)) : 0;
        return Optional.of(new Load.Mode(
                share,
                power,
                pull,
                speed,
                teeth.map(known -> rpm * known.driver() / known.small()).orElse(0.0)));
    }
}
