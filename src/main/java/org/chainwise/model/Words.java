package org.chainwise.model;

import java.util.Locale;

/** How enum constants and keys are spelt for people and in files. */
public final class Words {
    private Words() {}

    /** {@code SELF_LUBRICATING} is written {@code self-lubricating}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that {@link #of} spells so. */
    public static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Lower-case letters and digits only, so that case, spacing and punctuation do not tell names apart. */
    public static String squeezed(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** {@code centre_distance} reads "Centre distance". */
    public static String label(String key) {
        return capitalised(key.replace('_', ' ').replace('-', ' '));
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "1 link", "2 links". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
