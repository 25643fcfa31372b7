package org.chainwise.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.chainwise.Drives;
import org.chainwise.model.Opinion;
import org.chainwise.model.Review;
import org.junit.jupiter.api.Test;

class SecondOpinionsTest {
    private static Opinion opinion(String changes, String method, String name) {
        Review review = Drives.review(
                "power: 2, speed: 124.3266, chain: 16B-1, driver_teeth: 19, driven_teeth: 57, centre_distance: 40p, links: 120, driven: pallet conveyor",
                changes);
        return Drives.ADVISOR.secondOpinions(review).stream()
                .filter(each -> each.method().startsWith(method) && each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The drive runs at 1 m/s, so F = 2000 N and Fc = 2.71 N; Y is 2. */
    @Test
    void czOnItsReferenceGeometry() {
        Opinion pressure = opinion("", "ČSN", "Joint pressure");
        assertEquals(2002.71 / 2.1, pressure.criterion().actual(), 0.1);
        assertEquals(2639 * 0.73, pressure.criterion().limit(), 0.1);
        assertEquals("holds", pressure.result());
        assertEquals("fails", opinion("power: 4.1", "ČSN", "Joint pressure").result());
        assertEquals(
                60000 / (2 * 2002.71),
                opinion("", "ČSN", "Dynamic safety").criterion().actual(),
                0.001);
        assertEquals("fails", opinion("power: 6.1", "ČSN", "Dynamic safety").result());
        assertTrue(opinion("", "ČSN", "Design power").working().toString().contains("2.74 kW"));
    }

    @Test
    void handbookMultipliesItsFactors() {
        assertEquals(
                2 * 1.4, opinion("", "Handbook", "Diagram power").criterion().actual(), 1e-9);
        assertEquals(
                2 * 1.4 * 1.22 * 1.13 * 1.15,
                opinion("driver_teeth: 17, driven_teeth: 17, centre_distance: 20p", "Handbook", "Diagram power")
                        .criterion()
                        .actual(),
                1e-9);
    }

    @Test
    void outsideItsTablesAMethodDoesNotAnswer() {
        assertEquals(
                "no answer",
                opinion("driven_teeth: 114", "Handbook", "Diagram power").result());
        assertEquals(
                "no answer",
                opinion("driven: escalator", "ČSN", "Dynamic safety").result());
    }
}
