package org.chainwise.engine.derive;

import java.util.List;
import java.util.Optional;
import org.chainwise.engine.derive.Loops.Seat;
import org.chainwise.model.Decimals;
import org.chainwise.model.Distance;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.RollerChain;
import org.chainwise.model.choice.Position;
import org.chainwise.model.choice.Tensioner;
import org.chainwise.model.choice.TensionerSide;
import org.chainwise.model.fact.Alignment;
import org.chainwise.model.fact.Idler;
import org.chainwise.model.fact.Layout;
import org.chainwise.model.fact.Length;
import org.chainwise.model.fact.Loop;
import org.chainwise.model.fact.Slack;
import org.chainwise.model.fact.TakeUp;
import org.chainwise.model.fact.WearLimit;
import org.chainwise.model.fact.Wheel;
import org.jspecify.annotations.Nullable;

/** Facts about how the drive lies and is tensioned, from the stated fields or else from the sprockets' coordinates. */
public final class Arrangement {
    private Arrangement() {}

    public static Layout layout(Drive drive, @Nullable Loop loop) {
        List<Seat> seats = Loops.seats(drive);
        double inclination = drive.number(Field.INCLINATION, 0);
        Position small = drive.get(Field.SMALL_SPROCKET, Position.class).orElse(null);
        Position slack = drive.get(Field.SLACK_SIDE, Position.class).orElse(null);
        TensionerSide side = drive.choice(Field.TENSIONER_SIDE, TensionerSide.SLACK);
        if (!seats.isEmpty()) {
            Seat driver = seats.get(0);
            Seat driven = Loops.mainDriven(seats);
            inclination = Decimals.snap(
                    Math.toDegrees(Math.atan2(Math.abs(driven.y() - driver.y()), Math.abs(driven.x() - driver.x()))));
            small = (driver.teeth() - driven.teeth()) * (driver.y() - driven.y()) > 0 ? Position.BOTTOM : Position.TOP;
        }
        boolean idlers = drive.has(Field.IDLER_TEETH) || seats.stream().anyMatch(seat -> seat.share() == 0);
        if (loop != null && drive.has(Field.ROTATION)) {
            slack = Loops.slackSide(loop);
        }
        if (loop != null && loop.idlersOn(false) > 0 && !drive.has(Field.TENSIONER_SIDE)) {
            side = loop.idlersOn(true) > 0 ? TensionerSide.BOTH : TensionerSide.TIGHT;
        }
        return new Layout(
                inclination,
                drive.choice(Field.TENSIONER, idlers ? Tensioner.IDLER : Tensioner.NONE),
                side,
                !drive.is(Field.CENTRE_ADJUSTABLE, false),
                drive.is(Field.REVERSING, true),
                drive.is(Field.GUIDES, true),
                drive.is(Field.VERTICAL_SHAFTS, true),
                small,
                slack,
                Math.max(2, seats.size()));
    }

    public static Optional<Idler> statedIdler(Drive drive) {
        return drive.has(Field.IDLER_TEETH)
                ? Optional.of(new Idler(
                        "the idler",
                        drive.count(Field.IDLER_TEETH),
                        drive.number(Field.IDLER_TEETH_IN_MESH, Double.POSITIVE_INFINITY)))
                : Optional.empty();
    }

    public static Idler idler(Wheel wheel) {
        return new Idler(wheel.name(), wheel.teeth(), Decimals.snap(wheel.teethInMesh()));
    }

    public static Optional<Slack> slack(Drive drive, @Nullable Loop loop) {
        double span = loop == null ? 0 : slackBasisMm(loop);
        return drive.get(Field.SLACK, Distance.class)
                .filter(unused -> span > 0)
                .map(slack -> new Slack(Decimals.snap(100 * slack.mm(span) / span), span));
    }

    /** The centre distance, or the slack span of a layout. */
    public static double slackBasisMm(Loop loop) {
        return loop.wheels().size() > 2 ? loop.slackSpan().lengthMm() : centres(loop);
    }

    /** The shortest run between two shafts, over which the chain must make up any offset. */
    private static double centres(Loop loop) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < loop.wheels().size(); i++) {
            Wheel from = loop.wheels().get(i);
            Wheel to = loop.wheels().get((i + 1) % loop.wheels().size());
            shortest = Math.min(shortest, Math.hypot(to.x() - from.x(), to.y() - from.y()));
        }
        return shortest;
    }

    public static Optional<Alignment> alignment(Drive drive, @Nullable Loop loop) {
        if (!drive.hasAny(Field.OFFSET, Field.ANGULAR_MISALIGNMENT)) {
            return Optional.empty();
        }
        return Optional.of(new Alignment(
                loop == null ? 0 : Decimals.snap(100 * drive.number(Field.OFFSET, 0) / centres(loop)),
                drive.number(Field.ANGULAR_MISALIGNMENT, 0)));
    }

    /** Ours: travel for all the permitted wear, or for one pitch, after which two links can come out. */
    public static Optional<TakeUp> takeUp(Drive drive, RollerChain chain, Length length, WearLimit limit) {
        double needed = chain.pitchMm() * Math.min(1, length.links() * limit.percent() / 200);
        return drive.get(Field.CENTRE_ADJUSTMENT, Double.class)
                .map(available -> new TakeUp(available, Decimals.snap(needed)));
    }
}
