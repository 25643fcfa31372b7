package org.chainwise.engine.derive;

import java.util.Optional;
import org.chainwise.model.Decimals;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.SpecialChain;
import org.chainwise.model.choice.ChainType;
import org.chainwise.model.choice.ChainVersion;
import org.chainwise.model.choice.Purpose;
import org.chainwise.model.choice.Supply;
import org.chainwise.model.fact.Application;
import org.chainwise.model.fact.Attachments;
import org.chainwise.model.fact.Length;
import org.chainwise.model.fact.Motion;
import org.jspecify.annotations.Nullable;

/** Facts about the kind of chain, its job, and how it is made up. */
public final class Usage {
    private Usage() {}

    public static ChainType type(Drive drive) {
        return drive.choice(Field.CHAIN_TYPE, drive.leafChain().isPresent() ? ChainType.LEAF : ChainType.ROLLER);
    }

    /** Whether ISO's ratings and the catalogue's strengths do not hold for this chain, so that only its maker's do. */
    public static boolean needsMakersFigures(Drive drive) {
        return drive.is(Field.CHAIN_VERSION, ChainVersion.STAINLESS)
                || (drive.leafChain().isEmpty() && type(drive) != ChainType.ROLLER);
    }

    /** A leaf chain always counts as lifting, and any chain with a lifting job or a load unless the user says otherwise. */
    public static boolean lifts(Drive drive) {
        return type(drive) == ChainType.LEAF
                || drive.get(Field.LIFTING, Boolean.class)
                        .orElse(drive.has(Field.LOAD)
                                || drive.is(Field.JOB, Purpose.LIFTING)
                                || drive.is(Field.JOB, Purpose.COUNTERWEIGHT));
    }

    /** The same drive, taken to lift unless it says otherwise. */
    public static Drive asLifting(Drive drive) {
        return lifts(drive) || drive.has(Field.LIFTING) ? drive : drive.with(Field.LIFTING, true);
    }

    /** A loop needs a cranked link if it is odd, and an open length if it is even (Handbook, ordering). */
    public static boolean cranked(Drive drive) {
        return (drive.number(Field.LINKS, 0) % 2 != 0) != drive.is(Field.SUPPLY, Supply.OPEN)
                || (drive.number(Field.ATTACHMENT_SPACING, 0) % 2 != 0 && !drive.says(Field.INNER_ATTACHMENTS));
    }

    public static Application application(Drive drive, @Nullable Motion motion) {
        boolean toothed = drive.hasAny(
                        Field.POWER, Field.TORQUE, Field.DUTY, Field.DRIVER_TEETH, Field.DRIVEN_TEETH, Field.SPROCKETS)
                || drive.is(Field.JOB, Purpose.DRIVE);
        boolean rated = drive.get(Field.CHAIN, SpecialChain.class).isEmpty()
                && (type(drive) == ChainType.ROLLER || type(drive) == ChainType.LEAF);
        return new Application(
                type(drive),
                drive.choice(Field.JOB, lifts(drive) ? Purpose.LIFTING : Purpose.DRIVE),
                drive.hasAny(Field.JOB, Field.CHAIN_TYPE)
                        || (lifts(drive) && drive.leafChain().isEmpty()),
                toothed,
                rated,
                motion == null ? Decimals.snap(drive.number(Field.LIFT_SPEED, 0) / 60) : motion.speedMps());
    }

    public static Optional<Attachments> attachments(Drive drive, @Nullable Length length) {
        return drive.get(Field.ATTACHMENT_SPACING, Integer.class)
                .map(spacing -> new Attachments(
                        spacing,
                        (int) drive.number(Field.LINKS, length == null ? 0 : length.links()),
                        drive.says(Field.INNER_ATTACHMENTS)));
    }
}
