package org.chainwise.diagnose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chainwise.Drives;
import org.chainwise.cli.Run;
import org.chainwise.input.Node;
import org.chainwise.knowledge.Data;
import org.chainwise.knowledge.Procedure;
import org.chainwise.knowledge.Troubles;
import org.chainwise.model.Cause;
import org.chainwise.model.Complaint;
import org.chainwise.model.Diagnosis;
import org.chainwise.model.fact.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    private static Diagnosis of(String text) {
        return Drives.ADVISOR.diagnose(Complaint.of(text), Optional.empty());
    }

    private static Diagnosis of(String text, String drive) {
        return Drives.ADVISOR.diagnose(Complaint.of(text), Optional.of(Drives.review(drive)));
    }

    private static List<String> causes(Diagnosis diagnosis) {
        return diagnosis.causes().stream().map(suspect -> suspect.cause().id()).toList();
    }

    /** The Handbook's closing table. */
    @ParameterizedTest
    @CsvSource({
        "one-sided-wear, misalignment",
        "inner-plate-wear, misalignment sprocket-runout",
        "tooth-tip-wear, worn-chain tooth-form-error",
        "tooth-flank-wear, soft-sprockets",
        "outer-plate-wear, obstruction",
        "vibration, sprocket-runout damaged-rollers",
        "premature-elongation, poor-lubrication overload",
        "rust-discolouration, poor-lubrication",
        "jumps-off, excess-slack worn-chain",
        "broken-parts, overload excess-slack obstruction overspeed tooth-form-error poor-lubrication corrosion",
        "noise, obstruction poor-lubrication damaged-rollers misalignment excess-slack"
    })
    void everyCauseOfTheHandbookComesOut(String symptom, String expected) {
        List<String> found = causes(Drives.ADVISOR.diagnose(Complaint.of("").with(symptom, true), Optional.empty()));
        assertTrue(found.containsAll(List.of(expected.split(" "))), found.toString());
    }

    @Test
    void theDriveMovesTheRanking() {
        String fast = "chain: 12B-1, power: 3, speed: 900, driver_teeth: 21, driven_teeth: 42, centre_distance: 760, ";
        Diagnosis dry = of("noisy", fast + "lubrication: manual");
        assertEquals("poor-lubrication", causes(dry).get(0));
        assertTrue(dry.causes().get(0).designFaults().contains("lubrication-inadequate"));
        assertEquals(
                "worn-chain",
                causes(of("noisy", fast + "lubrication: bath, measured_links: 50, measured_length: 984.9"))
                        .get(0));
        assertFalse(causes(of("it skips", fast + "measured_links: 50, measured_length: 954"))
                .contains("worn-chain"));
        assertEquals(
                "worn-chain", causes(of("it skips", fast + "lubrication: bath")).get(0));
        assertEquals(List.of(), causes(of("", fast + "lubrication: manual")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chain is noisy and there's red dust on the pins | noise rust-discolouration |",
                "Floppy, and it throws the chain | slack jumps-off |",
                "lost the master link | clip-lost |",
                "no rust or cracks but it squeals | squeal | rusty plate-cracked",
                "sprockets look fine, chain keeps skiping | climbs-teeth | teeth-worn hooked-teeth",
                "cog is loose on the shaft | sprocket-moves |",
                "chain is loose and the sproket is worn | slack teeth-worn |",
                "no oil so it rattles | dry noise |",
                "vibartes badly | vibration |",
                "it won't stop squeaking | squeal |"
            })
    void workshopWordsAreUnderstood(String text, String seen, String denied) {
        Diagnosis diagnosis = of(text);
        assertEquals(seen, String.join(" ", diagnosis.ids(Observation.Kind.SYMPTOM, true)));
        assertEquals(denied == null ? "" : denied, String.join(" ", diagnosis.ids(Observation.Kind.SYMPTOM, false)));
    }

    @Test
    void nothingIsGuessed() {
        assertEquals(List.of(), causes(of("the quarterly budget meeting is on Tuesday")));
        assertEquals(List.of(), causes(of("no rust")));
        assertTrue(Run.of("diagnose", "xyzzy").out().contains("tooth-tip-wear"));
        assertTrue(Run.of("diagnose", "--symptom", "noize").err().contains("'noise'"));
    }

    @Test
    void dangerStopsTheDrive() {
        assertTrue(of("cracked side plate").outOfService());
        assertTrue(of("hoist chain is rusty").outOfService());
        assertTrue(of("rusty", "lifting: yes").outOfService());
        assertFalse(of("rusty").outOfService());
    }

    @Test
    void truthfulAnswersLeadToEachCauseOfASymptom() {
        for (String hidden : Troubles.sign("noise").orElseThrow().causes()) {
            Complaint complaint = Complaint.of("noise");
            Diagnosis diagnosis = of("noise");
            for (int asked = 0; asked < 15 && !diagnosis.settled(); asked++) {
                String id = diagnosis.questions().get(0).id();
                complaint = complaint.with(
                        id,
                        id.equals(hidden)
                                || Troubles.sign(id)
                                        .filter(sign -> sign.causes().get(0).equals(hidden))
                                        .isPresent());
                diagnosis = Drives.ADVISOR.diagnose(complaint, Optional.empty());
            }
            assertTrue(diagnosis.settled(), hidden);
            assertEquals(hidden, causes(diagnosis).get(0));
        }
    }

    @Test
    void anInterviewEndsWhenOneCauseLeads() {
        Run run = Run.typing("it jumps off\ny\n", "diagnose", "--interactive", "--format", "json");
        assertEquals("excess-slack", ((Node.Mapping) run.json().list("causes").get(0)).text("cause"));
        assertTrue(run.err().contains("slack span"));
    }

    @Test
    void theTablesAgreeWithEachOther() {
        Set<String> signs = Troubles.signs().stream().map(Troubles.Sign::id).collect(Collectors.toSet());
        assertEquals(signs, Data.read("troubleshooting/phrases").entries().keySet());
        assertEquals(
                Troubles.causes().stream().map(Cause::id).collect(Collectors.toSet()),
                Troubles.signs().stream()
                        .flatMap(sign -> sign.causes().stream())
                        .collect(Collectors.toSet()));
        Troubles.causes().forEach(cause -> {
            assertFalse(signs.contains(cause.id()));
            cause.procedures().forEach(id -> assertEquals(id, Procedure.of(id).id()));
        });
        Troubles.faultLinks()
                .forEach(link -> link.rules()
                        .forEach(rule ->
                                assertEquals(rule, Drives.ADVISOR.rule(rule).id())));
    }
}
