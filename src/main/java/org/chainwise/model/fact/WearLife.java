package org.chainwise.model.fact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chainwise.model.Decimals;
import org.chainwise.model.Text;

/** The estimated life over all modes, with the pressures and factors of the mode that wears most. */
public record WearLife(
        double hours,
        double requiredHours,
        double pressure,
        double basePressure,
        double allowedPressure,
        List<Factor> factors) {
    /**
     * One factor of the life.
     *
     * @param effect what it multiplies the life by
     * @param remedy what would remove its cost
     */
    public record Factor(String name, String symbol, double value, double effect, String remedy) {}

    public double half() {
        return hours / 2;
    }

    public double timesRequired() {
        return Decimals.snap(hours / requiredHours);
    }

    /** The factor that shortens the life most, if any does so noticeably. */
    public Optional<Factor> costliest() {
        return factors.stream()
                .filter(factor -> factor.effect() < 0.95)
                .min(Comparator.comparingDouble(Factor::effect));
    }

    /** What would gain most, in words. */
    public Text bestGain() {
        return costliest()
                .map(factor -> Text.of(
                        "{0}: about {1} times the life", factor.remedy(), Decimals.significant(1 / factor.effect(), 2)))
                .orElse(Text.plain("no factor shortens it; only a lower joint pressure lengthens it"));
    }
}
