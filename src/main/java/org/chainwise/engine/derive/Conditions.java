package org.chainwise.engine.derive;

import java.util.Optional;
import org.chainwise.formula.Kinematics;
import org.chainwise.knowledge.LoadTables;
import org.chainwise.knowledge.LubricationTables;
import org.chainwise.knowledge.WearTables;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.Machine;
import org.chainwise.model.RollerChain;
import org.chainwise.model.choice.ChainVersion;
import org.chainwise.model.choice.Cleanliness;
import org.chainwise.model.choice.Coating;
import org.chainwise.model.choice.Enclosure;
import org.chainwise.model.choice.Exposure;
import org.chainwise.model.choice.Lubrication;
import org.chainwise.model.choice.Shock;
import org.chainwise.model.fact.Heat;
import org.chainwise.model.fact.Material;
import org.chainwise.model.fact.Motion;
import org.chainwise.model.fact.Oil;
import org.chainwise.model.fact.Oiling;
import org.chainwise.model.fact.Service;
import org.chainwise.model.fact.Surroundings;

/** Facts about duty, material and surroundings, with the defaults for what is not stated. */
public final class Conditions {
    public static final double ROOM_TEMPERATURE = 20;
    private static final double FREQUENT_STARTS_A_DAY = 2;
    private static final double INCHING_STARTS_AN_HOUR = 600;

    private Conditions() {}

    public static Material material(Drive drive) {
        return new Material(
                drive.choice(Field.CHAIN_VERSION, ChainVersion.STANDARD),
                drive.choice(Field.COATING, Coating.NONE),
                drive.has(Field.STRENGTH));
    }

    public static Surroundings surroundings(Drive drive) {
        return new Surroundings(
                drive.number(Field.TEMPERATURE, ROOM_TEMPERATURE),
                drive.choice(Field.CLEANLINESS, Cleanliness.OPTIMAL),
                drive.list(Field.ENVIRONMENT, Exposure.class),
                drive.get(Field.ENCLOSURE, Enclosure.class).orElse(null),
                drive.is(Field.QUIET, true),
                !drive.is(Field.LUBRICATION_PERMITTED, false),
                !drive.is(Field.DRIPPING_PERMITTED, false));
    }

    public static Heat heat(Surroundings surroundings, Material material) {
        boolean stainless = material.version() == ChainVersion.STAINLESS;
        String table = stainless ? "stainless" : "steel";
        double celsius = surroundings.temperatureC();
        double lowest = 0;
        double highest = 0;
        for (WearTables.Band band : WearTables.bands(table)) {
            lowest = Math.min(lowest, band.fromC());
            highest = Math.max(highest, band.toC());
        }
        return new Heat(
                celsius,
                WearTables.band(table, celsius).map(WearTables.Band::factor).orElse(0.0),
                lowest,
                highest,
                !stainless
                        && WearTables.band("life", celsius)
                                .map(WearTables.Band::slowOnly)
                                .orElse(false));
    }

    public static Service service(Drive drive) {
        Shock driver = driverShock(drive);
        Shock driven =
                drive.get(Field.DRIVEN, Machine.class).map(Machine::shock).orElse(Shock.MODERATE);
        return new Service(
                drive.hasAny(Field.LOAD_FACTOR, Field.LOAD_TYPE)
                        ? Lifting.factor(drive)
                        : drive.number(Field.SERVICE_FACTOR, LoadTables.applicationFactor(driver, driven)),
                driver,
                driven,
                drive.is(Field.FLYWHEEL, true),
                Usage.lifts(drive),
                drive.number(Field.HOURS_PER_DAY, 0),
                drive.number(Field.PRELOAD, 0));
    }

    /** An electric motor's class goes by its starts (ISO 10823 table 3; Handbook, factor fy). */
    private static Shock driverShock(Drive drive) {
        Optional<Machine> driver = drive.get(Field.DRIVER, Machine.class);
        Shock listed = driver.map(Machine::shock).orElse(Shock.SMOOTH);
        if (!driver.map(Machine::electric).orElse(true)) {
            return listed;
        }
        double hours = drive.number(Field.HOURS_PER_DAY, 24);
        double aDay = Math.max(drive.number(Field.STARTS_PER_DAY, 0), hours * drive.number(Field.STARTS_PER_HOUR, 0));
        if (aDay / hours > INCHING_STARTS_AN_HOUR) {
            return Shock.MODERATE;
        }
        return aDay > FREQUENT_STARTS_A_DAY ? Shock.SLIGHT : listed;
    }

    public static Oil oil(Drive drive, Surroundings surroundings) {
        double celsius = surroundings.temperatureC();
        return new Oil(
                celsius,
                LubricationTables.grade(celsius)
                        .map(LubricationTables.Grade::isoVg)
                        .orElse(0),
                (int) drive.number(Field.OIL_GRADE, 0),
                LubricationTables.lubricant(celsius));
    }

    public static Oiling oiling(Drive drive, RollerChain chain, Motion motion) {
        int range = Kinematics.lubricationRange(motion.speedMps(), chain.pitchMm());
        Lubrication assumed =
                drive.is(Field.LUBRICATION_PERMITTED, false) ? Lubrication.NONE : Lubrication.ofRange(range);
        return new Oiling(range, drive.choice(Field.LUBRICATION, assumed), drive.has(Field.LUBRICATION));
    }
}
