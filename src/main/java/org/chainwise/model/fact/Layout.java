package org.chainwise.model.fact;

import org.chainwise.model.choice.Position;
import org.chainwise.model.choice.Tensioner;
import org.chainwise.model.choice.TensionerSide;
import org.jspecify.annotations.Nullable;

/**
 * How the drive is arranged and tensioned.
 *
 * @param smallSprocket null where it is not known, as is {@code slackSide}
 */
public record Layout(
        double inclination,
        Tensioner tensioner,
        TensionerSide tensionerSide,
        boolean adjustable,
        boolean reversing,
        boolean guides,
        boolean verticalShafts,
        @Nullable Position smallSprocket,
        @Nullable Position slackSide,
        int sprocketCount) {}
