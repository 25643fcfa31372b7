package org.chainwise.engine.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chainwise.engine.derive.Loops.Seat;
import org.chainwise.formula.ChainLength;
import org.chainwise.formula.LoopGeometry;
import org.chainwise.formula.LoopGeometry.Circuit;
import org.chainwise.formula.SprocketForm;
import org.chainwise.model.Decimals;
import org.chainwise.model.Distance;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.RollerChain;
import org.chainwise.model.choice.Position;
import org.chainwise.model.choice.Side;
import org.chainwise.model.fact.Adjustment;
import org.chainwise.model.fact.Centres;
import org.chainwise.model.fact.Clearance;
import org.chainwise.model.fact.Collision;
import org.chainwise.model.fact.Length;
import org.chainwise.model.fact.Loop;
import org.chainwise.model.fact.Teeth;

/** Facts about length, centres and path. A list of two sprockets takes ISO's formulas, like a plain drive. */
public final class Geometry {
    private Geometry() {}

    /** Length, Centres, Clearance, Loop, its Wheels, and any Adjustment and Collision, as far as the input allows. */
    public static List<Object> of(Drive drive, RollerChain chain, Teeth teeth) {
        List<Seat> seats = Loops.seats(drive);
        List<Object> facts = new ArrayList<>();
        if (seats.size() > 2) {
            addLayout(facts, drive, chain, seats);
        } else if (drive.hasAny(Field.SPROCKETS, Field.CENTRE_DISTANCE, Field.LINKS)) {
            addPair(facts, drive, chain, teeth, seats);
        }
        return facts;
    }

    private static void addPair(List<Object> facts, Drive drive, RollerChain chain, Teeth teeth, List<Seat> listed) {
        double pitch = chain.pitchMm();
        int z1 = teeth.driver();
        int z2 = teeth.driven();
        double stated = listed.isEmpty()
                ? drive.get(Field.CENTRE_DISTANCE, Distance.class)
                        .map(distance -> distance.mm(pitch))
                        .orElse(0.0)
                : listed.get(0).distanceTo(listed.get(1));
        boolean overlap =
                stated > 0 && stated < (SprocketForm.largestTip(chain, z1) + SprocketForm.largestTip(chain, z2)) / 2;
        Length length;
        if (drive.has(Field.LINKS)) {
            int links = drive.count(Field.LINKS);
            double needed = stated > 0 ? ChainLength.exactLinks(stated, pitch, z1, z2) : links;
            length = new Length(links, needed, Decimals.snap(links - needed));
        } else {
            // Equation 7 grows without bound as the sprockets close in on each other.
            double needed = overlap
                    ? Math.max(teeth.large() + 1, ChainLength.exactLinks(stated, pitch, z1, z2))
                    : ChainLength.links(stated, pitch, z1, z2);
            length = new Length(ChainLength.roundUpToEven(needed), needed, 0);
        }
        double exact = length.links() > teeth.large() ? ChainLength.centres(length.links(), pitch, z1, z2) : 0;
        double judged = overlap || (stated > 0 && drive.has(Field.LINKS)) ? stated : exact;
        facts.add(length);
        facts.add(new Centres(judged, Decimals.snap(judged / pitch), exact));
        List<Seat> seats = listed.isEmpty() ? placed(drive, teeth, judged) : spaced(listed, judged / stated);
        if (!listed.isEmpty() && exact > 0) {
            facts.add(adjustment(drive, listed, length, exact / stated - 1));
        }
        facts.add(clearance(seats, chain));
        LoopGeometry.closed(Loops.circles(seats, pitch), pitch)
                .ifPresent(circuit -> addLoop(facts, Loops.loop(drive, seats, circuit, pitch)));
    }

    /** The driver at the origin, and the small sprocket uppermost unless the user says otherwise. */
    private static List<Seat> placed(Drive drive, Teeth teeth, double centres) {
        double angle = Math.toRadians(drive.number(Field.INCLINATION, 0));
        boolean driverOnTop = (teeth.driver() == teeth.small()) != drive.is(Field.SMALL_SPROCKET, Position.BOTTOM);
        return List.of(
                new Seat(1, "the driving sprocket", 0, 0, teeth.driver(), Side.INSIDE, 1),
                new Seat(
                        2,
                        "the driven sprocket",
                        centres * Math.cos(angle),
                        (driverOnTop ? -1 : 1) * centres * Math.sin(angle),
                        teeth.driven(),
                        Side.INSIDE,
                        1));
    }

    private static List<Seat> spaced(List<Seat> pair, double scale) {
        Seat first = pair.get(0);
        Seat second = pair.get(1);
        return List.of(
                first,
                new Seat(
                        2,
                        second.name(),
                        first.x() + scale * (second.x() - first.x()),
                        first.y() + scale * (second.y() - first.y()),
                        second.teeth(),
                        second.side(),
                        second.share()));
    }

    private static Adjustment adjustment(Drive drive, List<Seat> pair, Length length, double stretch) {
        int moved = (int) drive.number(Field.ADJUST_SPROCKET, 2);
        Seat from = pair.get(2 - moved);
        Seat to = pair.get(moved - 1);
        return new Adjustment(moved, length.links(), stretch * (to.x() - from.x()), stretch * (to.y() - from.y()));
    }

    private static void addLayout(List<Object> facts, Drive drive, RollerChain chain, List<Seat> seats) {
        double pitch = chain.pitchMm();
        facts.add(clearance(seats, chain));
        List<Seat> loaded = seats.stream().filter(seat -> seat.share() > 0).toList();
        if (loaded.size() == 2) {
            double centres = loaded.get(0).distanceTo(loaded.get(1));
            facts.add(new Centres(centres, Decimals.snap(centres / pitch), centres));
        }
        Optional<Circuit> closed = LoopGeometry.closed(Loops.circles(seats, pitch), pitch);
        if (closed.isEmpty()) {
            return;
        }
        Circuit circuit = closed.get();
        double needed = circuit.links(pitch);
        int links = (int) drive.number(Field.LINKS, ChainLength.roundUpToEven(needed));
        facts.add(new Length(links, needed, drive.has(Field.LINKS) ? Decimals.snap(links - needed) : 0));
        addLoop(facts, Loops.loop(drive, seats, circuit, pitch));
        int moved = (int) drive.number(Field.ADJUST_SPROCKET, movable(seats, circuit));
        int even = ChainLength.roundUpToEven(links);
        LoopGeometry.shiftFor(circuit, moved - 1, even, pitch)
                .ifPresent(shift -> facts.add(new Adjustment(moved, even, shift.dx(), shift.dy())));
        LoopGeometry.collision(circuit, chain.plateHeightMm())
                .ifPresent(clash -> facts.add(new Collision(
                        spanName(seats, clash.span()),
                        clash.withSpan()
                                ? spanName(seats, clash.other())
                                : seats.get(clash.other()).name())));
    }

    /** An idler if there is one, and of those the one that takes up most chain. */
    private static int movable(List<Seat> seats, Circuit circuit) {
        return seats.stream()
                .skip(1)
                .max(Comparator.comparing((Seat seat) -> seat.share() == 0)
                        .thenComparingDouble(seat -> circuit.wraps().get(seat.number() - 1)))
                .orElseThrow()
                .number();
    }

    private static String spanName(List<Seat> seats, int span) {
        return "the span from " + seats.get(span).name() + " to "
                + seats.get((span + 1) % seats.size()).name();
    }

    private static void addLoop(List<Object> facts, Loop loop) {
        facts.add(loop);
        facts.addAll(loop.wheels());
    }

    private static Clearance clearance(List<Seat> seats, RollerChain chain) {
        List<Clearance> gaps = new ArrayList<>();
        for (Seat first : seats) {
            for (Seat second : seats.subList(first.number(), seats.size())) {
                double tips =
                        (SprocketForm.largestTip(chain, first.teeth()) + SprocketForm.largestTip(chain, second.teeth()))
                                / 2;
                gaps.add(new Clearance(first.distanceTo(second) - tips, first.number(), second.number()));
            }
        }
        return Collections.min(gaps, Comparator.comparingDouble(Clearance::gapMm));
    }
}
