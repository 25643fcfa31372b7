package org.chainwise.knowledge;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chainwise.model.Words;
import org.chainwise.model.choice.Series;
import org.chainwise.model.choice.Shock;

/** The application factor and the constants of the rating equations (ISO 10823). */
public final class LoadTables {
    private static final Map<String, List<Table.Line>> FACTORS =
            Table.grouped(Table.read("application-factors"), "driven");
    private static final Map<String, RatingConstants> CONSTANTS = Table.read("rating-constants").stream()
            .collect(Collectors.toMap(
                    line -> line.text("applies_to"),
                    line -> new RatingConstants(
                            line.number("plate_stress"),
                            line.numberOrZero("area_factor"),
                            line.number("pitch_decay"),
                            line.number("roller_constant"))));

    /** The constants of annex B for one chain. */
    public record RatingConstants(double plateStress, double areaFactor, double pitchDecay, double rollerConstant) {}

    private LoadTables() {}

    public static double applicationFactor(Shock driver, Shock driven) {
        return Objects.requireNonNull(FACTORS.get(Words.of(driven))).get(0).number(Words.of(driver));
    }

    public static RatingConstants ratingConstants(String size, Series series) {
        return Objects.requireNonNull(CONSTANTS.getOrDefault(size, CONSTANTS.get(series.name())));
    }
}
