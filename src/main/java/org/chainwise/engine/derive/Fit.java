package org.chainwise.engine.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chainwise.formula.SprocketForm;
import org.chainwise.knowledge.SprocketTables;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.RollerChain;
import org.chainwise.model.Text;
import org.chainwise.model.fact.Bore;
import org.chainwise.model.fact.Gap;
import org.chainwise.model.fact.Space;
import org.chainwise.model.fact.Teeth;

/** Facts about whether the sprockets fit their room and their shafts. */
public final class Fit {
    private Fit() {}

    public static List<Space> spaces(Drive drive, RollerChain chain, Teeth teeth) {
        int largest =
                Loops.seats(drive).stream().mapToInt(Loops.Seat::teeth).max().orElse(teeth.large());
        List<Space> spaces = new ArrayList<>();
        drive.get(Field.MAX_DIAMETER, Double.class)
                .ifPresent(room -> spaces.add(new Space(
                        "the largest sprocket's diameter over the chain",
                        SprocketForm.diameterOverChain(chain, largest),
                        room)));
        drive.get(Field.MAX_DRIVER_DIAMETER, Double.class)
                .ifPresent(room -> spaces.add(new Space(
                        "the driving sprocket's diameter over the chain",
                        SprocketForm.diameterOverChain(chain, teeth.driver()),
                        room)));
        drive.get(Field.MAX_DRIVEN_DIAMETER, Double.class)
                .ifPresent(room -> spaces.add(new Space(
                        "the driven sprocket's diameter over the chain",
                        SprocketForm.diameterOverChain(chain, teeth.driven()),
                        room)));
        drive.get(Field.MAX_WIDTH, Double.class)
                .ifPresent(room -> spaces.add(new Space("the width over the pins", chain.pinLengthMm(), room)));
        return spaces;
    }

    public static List<Object> bores(Drive drive, RollerChain chain, Teeth teeth) {
        return Stream.concat(
                        drive
                                .get(Field.DRIVER_SHAFT, Double.class)
                                .map(shaft -> bore("driving", shaft, SprocketForm.largestHub(chain, teeth.driver())))
                                .stream(),
                        drive
                                .get(Field.DRIVEN_SHAFT, Double.class)
                                .map(shaft -> bore("driven", shaft, SprocketForm.largestHub(chain, teeth.driven())))
                                .stream())
                .toList();
    }

    private static Object bore(String sprocket, double shaft, double hub) {
        Optional<SprocketTables.Key> key = SprocketTables.key(shaft);
        if (key.isEmpty() && shaft < hub) {
            return new Gap("bore-too-large", Text.of("DIN 6885-1 lists no key for a shaft of {0:mm}", shaft));
        }
        return new Bore(
                sprocket,
                shaft,
                shaft + key.map(SprocketTables.Key::hubAllowanceMm).orElse(0.0),
                hub,
                SprocketTables.largestBore(hub));
    }
}
