package org.chainwise.review;

import static org.chainwise.Drives.ADVISOR;
import static org.chainwise.Drives.CONVEYOR;
import static org.chainwise.Drives.review;
import static org.chainwise.Drives.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chainwise.Drives;
import org.chainwise.model.Drive;
import org.chainwise.model.Field;
import org.chainwise.model.InvalidInputException;
import org.chainwise.model.Review;
import org.chainwise.model.Row;
import org.chainwise.model.fact.Adjustment;
import org.chainwise.model.fact.Length;
import org.chainwise.model.fact.Loop;
import org.chainwise.model.fact.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final String DUTY = "power: 1.4, speed: 100, chain: 16B-1, sprockets: ";

    @Test
    void twoSprocketsAsALayoutGiveTheSameDrive() {
        Review layout = review(DUTY + "[{x: 0, y: 0, teeth: 17}, {x: 680, y: 510, teeth: 50}]");
        assertEquals(102, value(layout, "links"));
        assertEquals(1, value(layout, "wear_life_h") / value(review(CONVEYOR), "wear_life_h"), 0.02);
        assertEquals(9.6, value(layout, "adjustment_mm"), 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"y: -230", "y: -900", "y: -150, side: outside"})
    void anIdlerShortensTheLife(String place) {
        assertTrue(value(
                        review(DUTY + "[{x: 0, y: 0, teeth: 17}, {x: 400, teeth: 19, power_share: 0, " + place
                                + "}, {x: 850, y: 0, teeth: 50}]"),
                        "wear_life_h")
                < 0.99 * value(review(CONVEYOR), "wear_life_h"));
    }

    @Test
    void aSquareOfEqualSprocketsTakesItsPerimeterAndOneSprocketsTeeth() {
        Review square = review(
                DUTY
                        + "[{x: 0, y: 0, teeth: 20}, {x: 508, y: 0, teeth: 20, power_share: 0.25}, {x: 508, y: 508, teeth: 20, power_share: 0.25}, {x: 0, y: 508, teeth: 20}]");
        assertEquals(100, value(square, "links"));
        assertEquals(90, value(square, "wrap_angle_deg"), 1e-6);
        // The way round that wears more: the half share comes off first.
        assertEquals(
                List.of(0.0, 0.5, 0.75, 1.0),
                square.facts().get(Loop.class).orElseThrow().spans().stream()
                        .map(Span::pullShare)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"true, 1, 1", "false, -1, 1", "false, 1, -1", "true, -1, 1"})
    void windingDirectionAndMirroringChangeNothing(boolean reversed, int flipX, int flipY) {
        Drive table = ADVISOR.read(Path.of("test-cases/roller-table.yaml"));
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Row row : table.rows(Field.SPROCKETS)) {
            Map<String, Object> moved = row.written();
            moved.putAll(Map.of("x", flipX * row.number(Field.X), "y", flipY * row.number(Field.Y)));
            rows.add(reversed && !rows.isEmpty() ? 1 : rows.size(), moved);
        }
        Review expected = ADVISOR.review(table);
        Review actual = ADVISOR.review(
                ADVISOR.drive().setAll(table.written()).set("sprockets", rows).build());
        for (String key : List.of("links", "wear_life_h", "wrap_angle_deg", "shaft_load_n", "adjustment_mm")) {
            assertEquals(value(expected, key), value(actual, key), 1e-6 * value(expected, key), key);
        }
        assertEquals(Drives.faults(expected), Drives.faults(actual));
    }

    @Test
    void theStatedMoveMakesTheChainJustTaut() {
        String layout = DUTY
                + "[{x: 0, y: 0, teeth: 17}, {x: %s, y: %s, teeth: 19, power_share: 0}, {x: 850, y: 0, teeth: 50}]";
        Adjustment move = review(layout.formatted(400, -300))
                .facts()
                .get(Adjustment.class)
                .orElseThrow();
        assertEquals(
                move.links(),
                review(layout.formatted(400 + move.dxMm(), -300 + move.dyMm()))
                        .facts()
                        .get(Length.class)
                        .orElseThrow()
                        .needed(),
                1e-5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{x: 800, y: 0, teeth: 19, power_share: 50}, {x: 400, y: 500, teeth: 19, power_share: 30} | add up to 80 %",
                "{x: 800, y: 0, teeth: 19}, {x: 400, y: 500, teeth: 19} | only one driven sprocket",
                "{x: 0, y: 0, teeth: 19} | coincide",
                "{x: 400, y: 5, teeth: 9, power_share: 0}, {x: 800, y: 0, teeth: 40} | sprocket 2 does not reach",
                "{x: 800, y: 800, teeth: 19, power_share: 0}, {x: 800, y: 0, teeth: 19, power_share: 0}, {x: 0, y: 800, teeth: 19} | cannot close",
                "{x: 800, y: 0, teeth: 19, side: outside} | cannot close",
                "{x: 800, teeth: 19} | entry 2 has no y"
            })
    void anImpossibleLayoutIsRefusedWithItsCause(String others, String cause) {
        String message = assertThrows(
                        InvalidInputException.class, () -> review(DUTY + "[{x: 0, y: 0, teeth: 19}, " + others + "]"))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
