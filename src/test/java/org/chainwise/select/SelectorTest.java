package org.chainwise.select;

import static org.chainwise.Drives.ADVISOR;
import static org.chainwise.Drives.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chainwise.Drives;
import org.chainwise.formula.SprocketForm;
import org.chainwise.model.Review;
import org.chainwise.model.RollerChain;
import org.chainwise.model.Selection;
import org.chainwise.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorTest {
    private static Selection select(String changes) {
        return ADVISOR.select(Drives.drive("power: 7.5, speed: 480, driven_speed: 160", changes));
    }

    private static RollerChain firstChain(String changes) {
        return select(changes).candidates().get(0).drive().rollerChain().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "centre_distance: 600",
                "inclination: 80, driven: crusher",
                "driven_speed: 1200",
                "power: 150, speed: 300",
                "power: ~, torque: 900 Nm",
                "speed: 5, driven_speed: 2, power: 0.3",
                "centre_adjustable: no, centre_distance: 777",
                "links: 110"
            })
    void candidatesAreValidDistinctAndFreeOfErrors(String changes) {
        List<Review> candidates = select(changes).candidates();
        assertTrue(candidates.size() >= 3);
        assertEquals(
                candidates.size(),
                candidates.stream()
                        .map(candidate -> candidate.values().get("chain"))
                        .distinct()
                        .count());
        for (Review candidate : candidates) {
            Review again = ADVISOR.review(
                    ADVISOR.drive().setAll(candidate.drive().written()).build());
            assertNotEquals(Verdict.FAIL, again.verdict());
            assertEquals(candidate.values(), again.values());
        }
    }

    @Test
    void whatTheUserFixedStays() {
        List<Review> candidates = select("series: B, strands: 2, driver_teeth: 21, max_diameter: 540")
                .candidates();
        assertFalse(candidates.isEmpty());
        for (Review candidate : candidates) {
            assertTrue(candidate.values().get("chain").toString().endsWith("B-2"));
            assertEquals(21, value(candidate, "driver_teeth"));
            assertTrue(SprocketForm.diameterOverChain(
                            candidate.drive().rollerChain().orElseThrow(), (int) value(candidate, "driven_teeth"))
                    <= 540);
        }
        assertEquals("16A-1", firstChain("chain: 80").designation());
    }

    @Test
    void preferencesMoveTheChoice() {
        assertTrue(firstChain("prefer: quiet").pitchMm()
                < firstChain("prefer: life").pitchMm());
        assertTrue(firstChain("prefer: light").massKgPerM()
                < firstChain("prefer: life").massKgPerM());
        assertTrue(firstChain("prefer: compact").pitchMm() <= firstChain("").pitchMm());
    }

    @Test
    void aLongerRequiredLifeIsMet() {
        assertTrue(value(select("required_life: 200000").candidates().get(0), "wear_life_h") >= 200_000);
    }

    @ParameterizedTest
    @CsvSource({
        "max_diameter: 60, sprocket-too-large",
        "power: 5000, overloaded",
        "driven_speed: 30, high-ratio",
        "driven_speed: 1, high-ratio"
    })
    void whenNothingFitsTheLimitIsNamed(String changes, String rule) {
        Selection selection = select(changes);
        assertEquals(List.of(), selection.candidates());
        assertTrue(
                selection.obstacles().toString().contains(rule),
                selection.obstacles().toString());
    }
}
