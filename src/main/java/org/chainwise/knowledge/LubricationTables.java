package org.chainwise.knowledge;

import java.util.List;
import java.util.Optional;
import org.chainwise.model.choice.Lubrication;

/** Oil grades, special lubricants, and the power that poor lubrication leaves. */
public final class LubricationTables {
    private static final List<Grade> GRADES = Table.read(
            "oil-grades",
            line -> new Grade(line.number("from_c"), line.number("to_c"), line.count("iso_vg"), line.count("sae")));
    private static final List<Table.Line> SPECIAL = Table.read("lubricants");
    private static final List<Share> SHARES = Table.read(
            "power-shares",
            line -> new Share(
                    line.text("method"),
                    line.number("up_to_speed"),
                    line.count("least_range"),
                    line.number("clean"),
                    line.number("dirty"),
                    line.number("dry")));

    /** A row of ISO 10823 table 7. */
    public record Grade(double fromC, double toC, int isoVg, int sae) {}

    private record Share(String method, double upToSpeed, int leastRange, double clean, double dirty, double dry) {}

    private LubricationTables() {}

    public static Optional<Grade> grade(double celsius) {
        return GRADES.stream()
                .filter(grade -> grade.fromC() <= celsius && celsius <= grade.toC())
                .findFirst();
    }

    public static Optional<Grade> gradeOfSae(int sae) {
        return GRADES.stream().filter(grade -> grade.sae() == sae).findFirst();
    }

    /** The lubricant for a temperature, in words. */
    public static String lubricant(double celsius) {
        return grade(celsius)
                .map(grade -> "mineral oil ISO VG " + grade.isoVg() + " (SAE " + grade.sae() + ")")
                .or(() -> SPECIAL.stream()
                        .filter(line -> line.number("from_c") <= celsius && celsius <= line.number("to_c"))
                        .findFirst()
                        .map(line -> line.text("kind") + ", for example " + line.text("example")))
                .orElse("a lubricant that its maker approves for this temperature; our sources list none");
    }

    /** The share of the power left by the "handbook" or "cz" table: 1 when the method is permitted, 0 when running is not. */
    public static double powerShare(String method, double speedMps, Lubrication lubrication, boolean dirty) {
        Share row = SHARES.stream()
                .filter(share -> share.method().equals(method) && speedMps <= share.upToSpeed())
                .findFirst()
                .orElseThrow();
        if (lubrication.range() >= row.leastRange()) {
            return 1;
        }
        return lubrication == Lubrication.NONE ? row.dry() : dirty ? row.dirty() : row.clean();
    }
}
