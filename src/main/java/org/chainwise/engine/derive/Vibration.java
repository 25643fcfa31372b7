package org.chainwise.engine.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chainwise.formula.FreeSpan;
import org.chainwise.formula.Kinematics;
import org.chainwise.model.RollerChain;
import org.chainwise.model.fact.Load;
import org.chainwise.model.fact.Loop;
import org.chainwise.model.fact.Resonance;
import org.chainwise.model.fact.Service;
import org.chainwise.model.fact.Span;

/** Compares each loaded span's natural frequency with what can excite it. */
public final class Vibration {
    private Vibration() {}

    public static Optional<Resonance> closest(RollerChain chain, Loop loop, Load load, Service service) {
        List<Resonance> pairs = new ArrayList<>();
        for (Load.Mode mode : load.working()) {
            double toothHz = 1000 * mode.speedMps() / chain.pitchMm();
            double extra = service.preloadN() + Kinematics.centrifugalPull(chain.massKgPerM(), mode.speedMps());
            for (Span span : loop.spans()) {
                double spanHz = span.pullShare() == 0
                        ? 0
                        : FreeSpan.naturalFrequency(
                                span.pullShare() * mode.pullN() + extra,
                                chain.massKgPerM(),
                                span.lengthMm(),
                                mode.speedMps());
                if (spanHz > 0) {
                    pairs.add(new Resonance(spanHz, toothHz, "the meshing of the teeth"));
                    loop.wheels()
                            .forEach(wheel -> pairs.add(
                                    new Resonance(spanHz, toothHz / wheel.teeth(), "the turning of " + wheel.name())));
                }
            }
        }
        return pairs.stream().min(Comparator.comparingDouble(Resonance::gapPercent));
    }
}
