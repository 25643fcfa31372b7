package org.chainwise.knowledge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Keyways and stock tooth counts. */
public final class SprocketTables {
    private static final List<Key> KEYS = Table.read(
            "keyways",
            line -> new Key(
                    line.number("shaft_over_mm"),
                    line.number("shaft_up_to_mm"),
                    line.number("b_mm"),
                    line.number("h_mm"),
                    line.number("t2_mm")));
    private static final List<Set<Integer>> STOCK = Table.read(
            "stock-teeth",
            line -> line.list("teeth", " ").stream().map(Integer::valueOf).collect(Collectors.toSet()));

    /** A parallel key to DIN 6885-1. */
    public record Key(double overMm, double upToMm, double widthMm, double heightMm, double hubDepthMm) {
        /** What the hub must add to the bore, across the diameter, for a wall over the keyway as thick as the key is high (ours). */
        public double hubAllowanceMm() {
            return 2 * (hubDepthMm + heightMm);
        }
    }

    private SprocketTables() {}

    public static Optional<Key> key(double shaftMm) {
        return KEYS.stream()
                .filter(key -> key.overMm() < shaftMm && shaftMm <= key.upToMm())
                .findFirst();
    }

    /** The largest keyed bore that a hub takes, within the key table; 0 if it takes none. */
    public static double largestBore(double hubMm) {
        double largest = 0;
        for (Key key : KEYS) {
            double bore = Math.min(key.upToMm(), hubMm - key.hubAllowanceMm());
            if (bore > key.overMm()) {
                largest = bore;
            }
        }
        return largest;
    }

    /** 0 for a preferred count, 1 for another stocked one, 2 for one made to order. */
    public static int rarity(int teeth) {
        return STOCK.get(0).contains(teeth) ? 0 : STOCK.get(1).contains(teeth) ? 1 : 2;
    }
}
