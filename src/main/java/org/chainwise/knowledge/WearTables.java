package org.chainwise.knowledge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.chainwise.model.Words;

/** The tables of the wear life model (Wippermann, Fundamentals of Chain Technology). */
public final class WearTables {
    private static final Grid PRESSURE = Grid.read("joint-pressure", "speed");
    private static final Grid LUBRICATION = Grid.read("lubrication-factors", "required");
    private static final Map<String, Double> FACTORS = Table.read("life-factors").stream()
            .collect(Collectors.toMap(line -> line.text("choice"), line -> line.number("factor")));
    private static final List<Limit> LIMITS = Table.read(
            "elongation-limits",
            line -> new Limit(
                    line.text("take_up").equals("adjustable"), line.number("up_to_speed"), line.number("percent")));
    private static final List<Band> BANDS = Table.read(
            "temperature-factors",
            line -> new Band(
                    line.text("table"),
                    line.number("from_c"),
                    line.number("to_c"),
                    line.number("factor"),
                    line.text("slow_only").equals("yes")));

    private record Limit(boolean adjustable, double upToSpeed, double percent) {}

    /** A temperature band of the table "steel", "stainless" (both for strength) or "life". */
    public record Band(String table, double fromC, double toC, double factor, boolean slowOnly) {}

    private WearTables() {}

    /** pG0 in N/cm². The first row serves below 0.1 m/s and the last column above 25 teeth. */
    public static OptionalDouble admissiblePressure(double speedMps, int teeth) {
        return PRESSURE.at(Math.max(0.1, speedMps), Math.min(25, teeth));
    }

    public static double lubricationFactor(int requiredRange, int actualRange) {
        return LUBRICATION.at(requiredRange, actualRange).orElseThrow();
    }

    /** fK of a chain version, or fSA of a cleanliness. */
    public static OptionalDouble lifeFactor(Enum<?> choice) {
        Double factor = FACTORS.get(Words.of(choice));
        return factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor);
    }

    public static double elongationLimit(boolean adjustable, double speedMps) {
        return LIMITS.stream()
                .filter(limit -> limit.adjustable() == adjustable && speedMps <= limit.upToSpeed())
                .findFirst()
                .orElseThrow()
                .percent();
    }

    public static List<Band> bands(String table) {
        return BANDS.stream().filter(band -> band.table().equals(table)).toList();
    }

    public static Optional<Band> band(String table, double celsius) {
        return BANDS.stream()
                .filter(band -> band.table().equals(table) && band.fromC() <= celsius && celsius <= band.toC())
                .findFirst();
    }
}
