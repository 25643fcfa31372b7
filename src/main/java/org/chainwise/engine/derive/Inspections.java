package org.chainwise.engine.derive;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chainwise.formula.WearModel;
import org.chainwise.model.Chain;
import org.chainwise.model.Decimals;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.Row;
import org.chainwise.model.fact.Elongation;
import org.chainwise.model.fact.Trend;
import org.chainwise.model.fact.WearLimit;

/** Facts from length measurements. */
public final class Inspections {
    /** Ours: a chain runs in during its first 100 hours, and while it is within the 0.15 % that a new one may be long. */
    private static final double RUNNING_IN_HOURS = 100;

    private static final double NEW_PERCENT = 0.15;
    private static final double FURTHEST_DAYS = 100 * 365.25;

    private Inspections() {}

    /** Oldest first: by hours or by date where every row has them, else as listed. A bare measured length is the latest. */
    private static List<Row> rows(Drive drive) {
        List<Row> rows = new ArrayList<>(drive.rows(Field.INSPECTIONS));
        if (rows.stream().allMatch(row -> row.has(Field.HOURS))) {
            rows.sort(Comparator.comparingDouble(row -> row.number(Field.HOURS)));
        } else if (rows.stream().allMatch(row -> row.has(Field.DATE))) {
            rows.sort(Comparator.comparingDouble(Inspections::day));
        }
        if (drive.has(Field.MEASURED_LENGTH) && drive.has(Field.MEASURED_LINKS)) {
            rows.add(new Row(Map.of(
                    Field.LENGTH,
                    drive.number(Field.MEASURED_LENGTH),
                    Field.LINKS,
                    drive.count(Field.MEASURED_LINKS))));
        }
        return rows;
    }

    private static double day(Row row) {
        return (double) row.get(Field.DATE, LocalDate.class).orElseThrow().toEpochDay();
    }

    private static double percent(Row row, Chain chain) {
        return Math.rint(1e9
                        * WearModel.elongationPercent(
                                row.number(Field.LENGTH), row.count(Field.LINKS), chain.pitchMm()))
                / 1e9;
    }

    public static Optional<Elongation> elongation(Drive drive, Chain chain, WearLimit limit) {
        List<Row> rows = rows(drive);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double shrinkage = 0;
        for (Row row : rows) {
            double percent = percent(row, chain);
            least = Math.min(least, percent);
            most = Math.max(most, percent);
            shrinkage = Math.max(shrinkage, most - percent);
        }
        Row last = rows.get(rows.size() - 1);
        return Optional.of(new Elongation(
                percent(last, chain),
                last.count(Field.LINKS),
                WearModel.wornLength(last.count(Field.LINKS), chain.pitchMm(), limit.percent()),
                least,
                most,
                Decimals.snap(shrinkage),
                rows.stream().mapToInt(row -> row.count(Field.LINKS)).min().orElseThrow()));
    }

    /** The least-squares rate, carried on from the latest reading. Empty where the readings show no growth over time. */
    public static Optional<Trend> trend(Drive drive, Chain chain, WearLimit limit) {
        List<Row> rows = rows(drive);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        boolean inHours =
                having(rows, Field.HOURS).size() >= having(rows, Field.DATE).size();
        List<Trend.Reading> readings = having(rows, inHours ? Field.HOURS : Field.DATE).stream()
                .map(row -> new Trend.Reading(
                        inHours ? row.number(Field.HOURS) : day(row),
                        percent(row, chain),
                        percent(row, chain) <= NEW_PERCENT
                                || row.number(Field.HOURS, RUNNING_IN_HOURS) < RUNNING_IN_HOURS))
                .toList();
        List<Trend.Reading> steady =
                readings.stream().filter(reading -> !reading.runningIn()).toList();
        if (steady.isEmpty()) {
            return Optional.empty();
        }
        Trend.Reading last = steady.get(steady.size() - 1);
        boolean fitted = steady.get(0).at() != last.at();
        double rate = slope(
                fitted
                        ? steady
                        : List.of(
                                readings.get(0).runningIn() || !inHours
                                        ? readings.get(0)
                                        : new Trend.Reading(0, 0, true),
                                last));
        if (!(rate > 0)) {
            return Optional.empty();
        }
        Row latest = rows.get(rows.size() - 1);
        double toGo = (limit.percent() - percent(latest, chain)) / rate;
        double limitAt = last.at() + (limit.percent() - last.percent()) / rate;
        double perDay = hoursPerDay(drive, rows);
        double days = Math.max(0, inHours ? toGo / perDay : toGo);
        LocalDate due = latest.has(Field.DATE) && days < FURTHEST_DAYS
                ? LocalDate.ofEpochDay((long) (day(latest) + days + 1e-6))
                : null;
        return Optional.of(new Trend(
                readings,
                inHours,
                fitted,
                rate,
                limitAt,
                inHours
                        ? limitAt
                        : perDay
                                * (limitAt
                                        - readings.get(0).at()
                                        + Math.max(0, readings.get(0).percent() - NEW_PERCENT) / rate),
                Math.max(0, inHours ? toGo : toGo * perDay),
                due));
    }

    private static List<Row> having(List<Row> rows, Field column) {
        return rows.stream().filter(row -> row.has(column)).toList();
    }

    /** From readings with both hours and a date, else as stated; NaN if neither. */
    private static double hoursPerDay(Drive drive, List<Row> rows) {
        double measured = slope(having(having(rows, Field.HOURS), Field.DATE).stream()
                .map(row -> new Trend.Reading(day(row), row.number(Field.HOURS), false))
                .toList());
        return measured > 0 ? measured : drive.number(Field.HOURS_PER_DAY, Double.NaN);
    }

    private static double slope(List<Trend.Reading> points) {
        return WearModel.slope(
                points.stream().mapToDouble(Trend.Reading::at).toArray(),
                points.stream().mapToDouble(Trend.Reading::percent).toArray());
    }
}
