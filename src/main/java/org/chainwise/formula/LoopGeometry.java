package org.chainwise.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The path of a chain round any number of sprockets: tangents between pitch circles, and the wrap on each. */
public final class LoopGeometry {
    private static final double TURN = 2 * Math.PI;

    /** A pitch circle. {@code turn} is +1 where the chain goes round it anticlockwise, else −1. */
    public record Circle(double x, double y, double radius, int teeth, int turn) {
        public double distanceTo(Circle other) {
            return Math.hypot(other.x - x, other.y - y);
        }

        public Circle movedBy(double dx, double dy) {
            return new Circle(x + dx, y + dy, radius, teeth, turn);
        }

        public Circle reversed() {
            return new Circle(x, y, radius, teeth, -turn);
        }
    }

    /** A tangent, in the direction from one circle to the next. */
    public record Tangent(double x1, double y1, double x2, double y2, double heading) {
        public double length() {
            return Math.hypot(x2 - x1, y2 - y1);
        }

        public double distanceTo(double x, double y) {
            double along = Math.max(0, Math.min(length(), (x - x1) * Math.cos(heading) + (y - y1) * Math.sin(heading)));
            return Math.hypot(x1 + along * Math.cos(heading) - x, y1 + along * Math.sin(heading) - y);
        }

        public boolean crosses(Tangent other) {
            return separatesEndsOf(other) && other.separatesEndsOf(this);
        }

        private boolean separatesEndsOf(Tangent other) {
            return sideOf(other.x1, other.y1) * sideOf(other.x2, other.y2) < -1e-6;
        }

        private double sideOf(double x, double y) {
            return Math.cos(heading) * (y - y1) - Math.sin(heading) * (x - x1);
        }
    }

    /** Tangent i runs from circle i to the next; wrap i, in radians, lies on circle i. */
    public record Circuit(List<Circle> circles, List<Tangent> tangents, List<Double> wraps) {
        /** X = Σ span/p + Σ z·wrap/360°. Counting teeth is exact where pitch-circle arcs run long. */
        public double links(double pitchMm) {
            double links = 0;
            for (int i = 0; i < circles.size(); i++) {
                links += tangents.get(i).length() / pitchMm + circles.get(i).teeth() * wraps.get(i) / TURN;
            }
            return links;
        }

        /** Whole turns that the chain makes in one circuit: ±1 for a loop that closes without a twist. */
        public int turns() {
            double sum = 0;
            for (int i = 0; i < circles.size(); i++) {
                sum += circles.get(i).turn() * wraps.get(i);
            }
            return (int) Math.round(sum / TURN);
        }

        public Tangent arriving(int circle) {
            return tangents.get(Math.floorMod(circle - 1, circles.size()));
        }
    }

    private LoopGeometry() {}

    /** Empty where two neighbours lie so close that no tangent joins them. */
    public static Optional<Circuit> around(List<Circle> circles) {
        List<Tangent> tangents = new ArrayList<>();
        for (int i = 0; i < circles.size(); i++) {
            Circle from = circles.get(i);
            Circle to = circles.get((i + 1) % circles.size());
            double offset = to.turn() * to.radius() - from.turn() * from.radius();
            if (Math.abs(offset) >= from.distanceTo(to)) {
                return Optional.empty();
            }
            double heading = Math.atan2(to.y() - from.y(), to.x() - from.x()) - Math.asin(offset / from.distanceTo(to));
            double sin = Math.sin(heading);
            double cos = Math.cos(heading);
            double r1 = from.turn() * from.radius();
            double r2 = to.turn() * to.radius();
            tangents.add(new Tangent(
                    from.x() + r1 * sin, from.y() - r1 * cos, to.x() + r2 * sin, to.y() - r2 * cos, heading));
        }
        List<Double> wraps = new ArrayList<>();
        for (int i = 0; i < circles.size(); i++) {
            double change = circles.get(i).turn()
                    * (tangents.get(i).heading()
                            - tangents.get(Math.floorMod(i - 1, circles.size())).heading());
            // The small shift keeps a sprocket that just touches a straight span at no wrap, not a whole turn.
            wraps.add(Math.max(0, change - TURN * Math.floor(change / TURN + 1e-9)));
        }
        return Optional.of(new Circuit(List.copyOf(circles), List.copyOf(tangents), List.copyOf(wraps)));
    }

    /**
     * The loop round circles given with turn +1 inside and −1 outside, in either winding direction. Where both
     * directions close, the one without a collision is taken, and then the shorter.
     */
    public static Optional<Circuit> closed(List<Circle> circles, double pitchMm) {
        Optional<Circuit> anticlockwise = around(circles).filter(circuit -> circuit.turns() == 1);
        Optional<Circuit> clockwise =
                around(circles.stream().map(Circle::reversed).toList()).filter(circuit -> circuit.turns() == -1);
        return Stream.concat(anticlockwise.stream(), clockwise.stream())
                .min(Comparator.comparing(
                                (Circuit circuit) -> collision(circuit, 0).isPresent())
                        .thenComparingDouble(circuit -> circuit.links(pitchMm)));
    }

    /** A span, by index, and the circle or the other span that it runs into. */
    public record Clash(int span, int other, boolean withSpan) {}

    /** The first span that crosses another, or comes within the margin of a pitch circle that is not its own. */
    public static Optional<Clash> collision(Circuit circuit, double marginMm) {
        int count = circuit.circles().size();
        for (int span = 0; span < count; span++) {
            Tangent tangent = circuit.tangents().get(span);
            for (int other = 0; other < count; other++) {
                Circle circle = circuit.circles().get(other);
                boolean own = other == span || other == (span + 1) % count;
                if (!own && tangent.distanceTo(circle.x(), circle.y()) < circle.radius() + marginMm - 1e-6) {
                    return Optional.of(new Clash(span, other, false));
                }
                if (other > span && tangent.crosses(circuit.tangents().get(other))) {
                    return Optional.of(new Clash(span, other, true));
                }
            }
        }
        return Optional.empty();
    }

    /** A shift of one sprocket, in mm. */
    public record Shift(double dx, double dy) {}

    /** Moves one circle along the bisector of its spans until the loop takes exactly this many links. */
    public static Optional<Shift> shiftFor(Circuit circuit, int index, int links, double pitchMm) {
        double in = circuit.arriving(index).heading();
        int turn = circuit.circles().get(index).turn();
        double direction = in + turn * (circuit.wraps().get(index) - Math.PI) / 2;
        double distance = 0;
        Circuit moved = circuit;
        for (int i = 0; i < 60; i++) {
            double missingMm = (links - moved.links(pitchMm)) * pitchMm;
            if (Math.abs(missingMm) < 1e-6) {
                return Optional.of(new Shift(distance * Math.cos(direction), distance * Math.sin(direction)));
            }
            distance += missingMm / Math.max(0.2, 2 * Math.sin(moved.wraps().get(index) / 2));
            List<Circle> circles = new ArrayList<>(circuit.circles());
            circles.set(
                    index, circles.get(index).movedBy(distance * Math.cos(direction), distance * Math.sin(direction)));
            Optional<Circuit> next = around(circles).filter(candidate -> candidate.turns() == circuit.turns());
            if (next.isEmpty()) {
                break;
            }
            moved = next.get();
        }
        return Optional.empty();
    }
}
