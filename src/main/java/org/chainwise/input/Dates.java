package org.chainwise.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a date as people and spreadsheets write it. One that can be read two ways is refused. */
final class Dates {
    private static final Pattern TIME = Pattern.compile("[T ]\\d{1,2}:\\d{2}.*$");
    private static final Pattern PART = Pattern.compile("\\p{L}{3,}|\\d+");
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d{2})(\\d{2})$");

    private Dates() {}

    static LocalDate read(String text) {
        String bare = COMPACT.matcher(TIME.matcher(text).replaceFirst("")).replaceFirst("$1-$2-$3");
        List<Integer> numbers = new ArrayList<>();
        int month = 0;
        for (String part : PART.matcher(bare).results().map(MatchResult::group).toList()) {
            if (!Character.isDigit(part.charAt(0))) {
                month = Math.max(month, monthOf(part));
            } else if (part.length() <= 4) {
                numbers.add(Integer.valueOf(part));
            }
        }
        if (numbers.size() != (month > 0 ? 2 : 3)) {
            throw notADate(text);
        }
        int first = numbers.get(0);
        int last = numbers.get(numbers.size() - 1);
        if (first > 31) {
            return date(text, first, month > 0 ? month : numbers.get(1), last);
        }
        int year = last < 100 ? 2000 + last : last;
        if (month > 0) {
            return date(text, year, month, first);
        }
        int second = numbers.get(1);
        if (first <= 12 && second <= 12 && first != second && !bare.contains(".")) {
            throw new BadValue("'" + text + "' is ambiguous: write " + date(text, year, second, first) + " or "
                    + date(text, year, first, second) + ".");
        }
        return second > 12 ? date(text, year, first, second) : date(text, year, second, first);
    }

    private static int monthOf(String word) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static LocalDate date(String text, int year, int month, int day) {
        if (year < 1900 || year > 2200) {
            throw notADate(text);
        }
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw notADate(text);
        }
    }

    private static BadValue notADate(String text) {
        return new BadValue("'" + text + "' is not a date. Write it like 2026-03-31.");
    }
}
