package org.chainwise.knowledge;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.chainwise.model.Words;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Edits between two words, a swap of neighbours counting as one; more than {@code most} is given as most + 1. */
    public static int edits(String one, String other, int most) {
        int edits = new DamerauLevenshteinDistance(most).apply(one, other);
        return edits < 0 ? most + 1 : edits;
    }

    /** The candidate that differs in no more than about a third of its letters. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = Words.squeezed(word);
        int most = Math.min(4, (typed.length() + 1) / 3);
        ToDoubleFunction<String> distance = candidate -> edits(typed, Words.squeezed(candidate), most);
        return candidates.stream()
                .filter(candidate -> distance.applyAsDouble(candidate) <= most)
                .min(Comparator.comparingDouble(distance));
    }

    /** The nearest spelling, or else up to three candidates that share a word; as a sentence to append, or empty. */
    public static String suggestion(String word, Collection<String> candidates) {
        List<String> parts = Arrays.stream(word.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"))
                .filter(part -> part.length() > 2)
                .limit(8)
                .toList();
        return didYouMean(nearest(word, candidates)
                .map(List::of)
                .orElseGet(() -> candidates.stream()
                        .filter(candidate -> parts.stream()
                                .anyMatch(part -> nearest(part, List.of(candidate.split("[ _-]")))
                                        .isPresent()))
                        .limit(3)
                        .toList()));
    }

    public static String didYouMean(List<String> candidates) {
        return candidates.isEmpty()
                ? ""
                : candidates.stream().collect(Collectors.joining("' or '", " Did you mean '", "'?"));
    }
}
