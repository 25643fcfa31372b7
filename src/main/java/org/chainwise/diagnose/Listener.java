package org.chainwise.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the signs that a text reports or denies. */
final class Listener {
    /** Words that may stand between two terms of a phrase, and of one that asks for its order. */
    private static final int GAP = 6;

    private static final int CLOSE_GAP = 3;
    /** How many words a "no" reaches ahead. */
    private static final int REACH = 3;

    private static final Vocabulary WORDS = Vocabulary.STANDARD;

    private final Sentence sentence;
    private final BitSet subjects;
    private final BitSet negating;
    private final List<Hit> hits = new ArrayList<>();

    /** A sign, whether it is said to be there, and the words that say so. */
    record Mention(String sign, boolean present, String quote) {}

    private record Hit(Vocabulary.Phrase phrase, BitSet span) {}

    private Listener(Sentence sentence) {
        this.sentence = sentence;
        this.negating = union(WORDS.negators.in(sentence).stream());
        this.subjects = union(WORDS.subjects.in(sentence).stream());
    }

    /** In the order of the text. A sign that is both reported and denied counts as reported. */
    static Collection<Mention> hear(String text) {
        Map<String, Mention> mentions = new LinkedHashMap<>();
        for (Sentence sentence : Sentence.split(text, WORDS::stemOf)) {
            new Listener(sentence)
                    .mentions()
                    .forEach(mention -> mentions.merge(
                            mention.sign(), mention, (old, next) -> old.present() || !next.present() ? old : next));
        }
        return mentions.values();
    }

    private List<Mention> mentions() {
        for (Vocabulary.Phrase phrase : WORDS.phrases) {
            List<List<BitSet>> places =
                    phrase.terms().stream().map(term -> term.in(sentence)).toList();
            if (places.stream().noneMatch(List::isEmpty)) {
                places.get(0).forEach(first -> extend(phrase, places, 1, first, first));
            }
        }
        List<Hit> kept = hits.stream()
                .distinct()
                .filter(hit -> hits.stream().noneMatch(other -> inside(hit.span(), other.span())))
                .toList();
        BitSet negators = union(Stream.of(negating));
        negators.andNot(union(Stream.concat(
                WORDS.notDenials.in(sentence).stream(), kept.stream().map(Hit::span))));
        List<Mention> mentions = new ArrayList<>();
        kept.stream()
                .sorted(Comparator.comparingInt(hit -> hit.span().nextSetBit(0)))
                .forEach(hit -> {
                    int negator = hit.span().stream()
                            .map(at -> negatorBefore(at, negators))
                            .max()
                            .orElse(-1);
                    BitSet quoted = union(Stream.of(hit.span()));
                    if (negator >= 0) {
                        quoted.set(negator);
                    }
                    // "Not fine" does not say what is wrong.
                    if (hit.phrase().present() || negator < 0) {
                        mentions.add(new Mention(
                                hit.phrase().sign(), hit.phrase().present() && negator < 0, sentence.quote(quoted)));
                    }
                });
        return mentions;
    }

    /** Takes the nearest place that fits for each further term. */
    private void extend(Vocabulary.Phrase phrase, List<List<BitSet>> places, int term, BitSet taken, BitSet previous) {
        if (term == places.size()) {
            hits.add(new Hit(phrase, taken));
            return;
        }
        places.get(term).stream()
                .filter(next -> !next.intersects(taken) && follows(phrase.ordered(), taken, previous, next))
                .sorted(Comparator.comparingInt(next -> Math.abs(next.nextSetBit(0) - previous.nextSetBit(0))))
                .limit(2)
                .forEach(next -> extend(phrase, places, term + 1, union(Stream.of(taken, next)), next));
    }

    private boolean follows(boolean ordered, BitSet taken, BitSet previous, BitSet next) {
        int start = next.nextSetBit(0);
        if (start < previous.length()) {
            int nearest = taken.nextSetBit(start);
            return !ordered && nearest - next.length() <= GAP && sentence.clause(start) == sentence.clause(nearest);
        }
        int from = previous.length();
        if (start - from > (ordered ? CLOSE_GAP : GAP)) {
            return false;
        }
        if (sentence.clause(start) == sentence.clause(from - 1)) {
            return true;
        }
        // A subject carries over a comma or an "and", as in "pins dry and scored", until another subject comes.
        return ordered
                ? start - from <= 1 && !subjects.get(start) && !subjects.get(from)
                : taken.intersects(subjects)
                        && IntStream.rangeClosed(from, start + 1)
                                .noneMatch(at -> (subjects.get(at) || (at < start && negating.get(at)))
                                        && sentence.clause(at) > sentence.clause(from - 1));
    }

    /** The "no" that reaches this word, or −1. An "or" carries it on, as in "no rust or cracks". */
    private int negatorBefore(int word, BitSet negators) {
        int reach = REACH;
        boolean listing = false;
        for (int at = word - 1;
                at >= 0 && reach > 0 && (listing || sentence.clause(at) == sentence.clause(word));
                at--) {
            if (negators.get(at)) {
                return at;
            }
            boolean or = sentence.words().get(at).typed().equals("or");
            listing |= or;
            reach = or ? REACH + 1 : reach - 1;
        }
        return -1;
    }

    private static boolean inside(BitSet part, BitSet whole) {
        return part.cardinality() < whole.cardinality() && part.stream().allMatch(whole::get);
    }

    private static BitSet union(Stream<BitSet> spans) {
        return spans.collect(BitSet::new, BitSet::or, BitSet::or);
    }
}
