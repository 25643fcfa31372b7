package org.chainwise.model.fact;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chainwise.model.Decimals;

/** The chain's path in the direction of travel, from the driver. Span i leaves wheel i. */
public record Loop(List<Wheel> wheels, List<Span> spans, double pitchMm) {
    public Span arriving(int index) {
        return spans.get(Math.floorMod(index - 1, spans.size()));
    }

    public List<Wheel> loaded() {
        return wheels.stream().filter(wheel -> !wheel.idler()).toList();
    }

    public double longestSpanPitches() {
        return Decimals.snap(spans.stream().mapToDouble(Span::lengthMm).max().orElse(0) / pitchMm);
    }

    /** The longest slack span, where the sag gathers. */
    public Span slackSpan() {
        return spans.stream()
                .filter(span -> span.pullShare() == 0)
                .max(Comparator.comparingDouble(Span::lengthMm))
                .orElseThrow();
    }

    public int idlersOn(boolean slackSide) {
        return (int) IntStream.range(0, wheels.size())
                .filter(i -> wheels.get(i).idler() && (spans.get(i).pullShare() == 0) == slackSide)
                .count();
    }
}
