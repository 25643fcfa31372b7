package org.chainwise.knowledge;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chainwise.model.Cause;
import org.chainwise.model.fact.FaultLink;
import org.chainwise.model.fact.Observation;
import org.chainwise.model.fact.Pointer;

/** The tables of {@code knowledge/troubleshooting/}: causes, signs, and the findings that bear on each cause. */
public final class Troubles {
    private static final String CIRCUMSTANCES = "Circumstances";
    private static final Map<String, Cause> CAUSES = new LinkedHashMap<>();
    private static final Map<String, Sign> SIGNS = new LinkedHashMap<>();
    private static final List<FaultLink> LINKS = Data.read("troubleshooting/findings").items().stream()
            .map(link -> new FaultLink(link.text("cause"), link.texts("rules"), link.has("sound"), link.text("sound")))
            .toList();

    static {
        Data.read("troubleshooting/causes")
                .entries()
                .forEach((id, cause) -> CAUSES.put(
                        id,
                        new Cause(
                                id,
                                cause.text("title"),
                                cause.text("check"),
                                cause.get("effort").number(),
                                cause.text("remedy"),
                                cause.texts("procedures"))));
        Data.read("troubleshooting/signs")
                .entries()
                .forEach((where, signs) -> signs.entries()
                        .forEach((id, sign) -> SIGNS.put(
                                id,
                                new Sign(
                                        id,
                                        sign.text("label"),
                                        where,
                                        sign.has("stop"),
                                        Stream.concat(sign.texts("causes").stream(), sign.texts("also").stream())
                                                .toList()))));
    }

    /** A symptom or a circumstance, with its causes from the likeliest down. */
    public record Sign(String id, String label, String where, boolean stop, List<String> causes) {
        public Observation.Kind kind() {
            return where.equals(CIRCUMSTANCES) ? Observation.Kind.CIRCUMSTANCE : Observation.Kind.SYMPTOM;
        }

        public List<Pointer> pointers() {
            return IntStream.range(0, causes.size())
                    .mapToObj(place -> new Pointer(id, causes.get(place), place, causes.size()))
                    .toList();
        }
    }

    private Troubles() {}

    public static Collection<Cause> causes() {
        return Collections.unmodifiableCollection(CAUSES.values());
    }

    public static Optional<Cause> cause(String id) {
        return Optional.ofNullable(CAUSES.get(id));
    }

    public static Collection<Sign> signs() {
        return Collections.unmodifiableCollection(SIGNS.values());
    }

    /** By where one looks. */
    public static Map<String, List<Sign>> signsByPlace() {
        return signs().stream().collect(Collectors.groupingBy(Sign::where, LinkedHashMap::new, Collectors.toList()));
    }

    public static Optional<Sign> sign(String id) {
        return Optional.ofNullable(SIGNS.get(id));
    }

    public static List<FaultLink> faultLinks() {
        return LINKS;
    }
}
