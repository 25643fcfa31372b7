package org.chainwise.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chainwise.knowledge.Catalogue;
import org.chainwise.model.RollerChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource({"13, 0.24991", "5, 0.24937", "2, 0.24421", "1.5, 0.23648", "1.2, 0.21990", "1.06, 0.19564"})
    void f4ReproducesIsoTable6(double k, double f4) {
        assertEquals(f4, ChainLength.f4(k), 0.00002);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.0253", "29, 21.303", "33, 27.585", "94, 223.818", "100, 253.302"})
    void f3ReproducesIsoTable5(int difference, double f3) {
        assertEquals(f3, ChainLength.f3(difference), 0.0011);
    }

    @Test
    void anEvenCountStaysDespiteRoundingError() {
        assertEquals(102, ChainLength.roundUpToEven(102 + 1e-10));
        assertEquals(104, ChainLength.roundUpToEven(102.01));
    }

    @Property(seed = "10823", tries = 500)
    void linksToCentresAndBack(
            @ForAll @IntRange(min = 9, max = 60) int small,
            @ForAll @IntRange(max = 90) int more,
            @ForAll @IntRange(min = 20, max = 120) int pairs) {
        int links = 2 * ((small + more) / 2 + pairs);
        double centres = ChainLength.centres(links, 19.05, small, small + more);
        assertEquals(links, ChainLength.exactLinks(centres, 19.05, small, small + more), 1e-8);
        assertEquals(links, ChainLength.roundUpToEven(ChainLength.links(centres, 19.05, small + more, small)));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 30, 107", "1, 96, 34", "2, 136, 24", "3, 167, 20"})
    void sagAndHoldingForceOfFundamentals(double percent, double sag, double force) {
        double computed = FreeSpan.sag(997, (2 * 997 + 19 * 25.4) * percent / 100);
        assertEquals(sag, computed, 0.6);
        assertEquals(force, FreeSpan.holdingForce(2.71, 997, computed), 0.02 * force);
    }

    @Test
    void frictionFactorIsOneOnTheReferenceDrive() {
        assertEquals(1.0, WearModel.frictionFactor(40, 3), 0.001);
    }

    @Test
    void sprocketOf20TeethFor16B() {
        RollerChain chain = (RollerChain) Catalogue.standard().find("16B").orElseThrow();
        assertEquals(162.37, SprocketForm.pitchDiameter(25.4, 20), 0.005);
        assertEquals(146.49, SprocketForm.rootDiameter(chain, 20), 0.005);
        assertEquals(169.86, SprocketForm.smallestTip(chain, 20), 0.005);
        assertEquals(178.24, SprocketForm.largestTip(chain, 20), 0.005);
        assertEquals(137.69, SprocketForm.largestHub(chain, 20), 0.005);
    }

    @Test
    void aStandingSpanIsAPlainString() {
        assertEquals(10, FreeSpan.naturalFrequency(400, 1, 1000, 0), 1e-9);
    }
}
