package org.candlebench.app.files.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's name says that it holds.
 *
 * @param qualifier the rest of the name, such as "bid" in "BidOpen" or "btc" in "Volume BTC"
 */
public record ColumnName(Meaning meaning, String qualifier) {
    public static final String ADJUSTED = "adj";
    public static final ColumnName UNKNOWN = new ColumnName(Meaning.UNKNOWN, "");

    private static final int MOST_WORDS = 8;
    private static final int LONGEST = 120;
    private static final Pattern JOINED_PREFIX =
            Pattern.compile("(?i)^(adj|bid|ask|mid|prev|pre|open|close)(?=open|high|low|close|vol|time|price)");

    /** A table copied from a web page has each tooltip's sentence after the name. */
    private static final Pattern TOOLTIP = Pattern.compile("(?<=\\S)\\s+\\p{Lu}\\p{Ll}*(?: [\\p{Ll}/]+){3,}\\.$");

    /** All but the last four have a list of the same name in {@code words.properties}. Of two in a name, the earlier counts. */
    public enum Meaning {
        TICK_VOLUME,
        VOLUME,
        OPEN,
        HIGH,
        LOW,
        CLOSE,
        LAST,
        ADVANCES,
        DECLINES,
        SYMBOL,
        TIME,
        PRICE,
        YEAR,
        MONTH,
        DAY,
        HOUR,
        MINUTE,
        OPENING_TIME,
        /** Some other moment of the bar, such as its close. */
        LATE_TIME,
        /** Something known not to be one of the bar's values, such as the previous close. */
        OTHER,
        UNKNOWN;

        private boolean names(String key) {
            return compareTo(OPENING_TIME) < 0 && Words.has(name().toLowerCase(Locale.ROOT), key);
        }

        public boolean isTime() {
            return this == TIME
                    || this == OPENING_TIME
                    || this == LATE_TIME
                    || (compareTo(YEAR) >= 0 && compareTo(MINUTE) <= 0);
        }
    }

    public static ColumnName of(String heading) {
        String name = heading.length() > 2 * LONGEST
                ? heading
                : TOOLTIP.matcher(heading).replaceFirst("");
        List<String> words = name.length() > LONGEST
                ? List.of()
                : Words.split(JOINED_PREFIX.matcher(name.strip()).replaceFirst("$1 "));
        if (words.isEmpty() || words.size() > MOST_WORDS) {
            return UNKNOWN;
        }
        for (Meaning meaning : Meaning.values()) {
            if (meaning.names(String.join("", words))) {
                return new ColumnName(meaning, "");
            }
        }
        if (words.stream().anyMatch(word -> word.length() > 1 && Words.has("time", word) && !word.equals("ts"))) {
            return new ColumnName(kindOfTime(words), "");
        }
        if (words.stream()
                .filter(word -> !Words.has("filler", word))
                .map(word -> Words.has("side", word))
                .toList()
                .equals(List.of(true))) {
            return new ColumnName(Meaning.PRICE, qualifier(new ArrayList<>(words), false));
        }
        if (any(words, "other") || (words.contains("id") && !any(words, "symbol"))) {
            return new ColumnName(Meaning.OTHER, "");
        }
        // Longer phrases come first, and single letters last: in "C.Open" the C is a ticker.
        for (int length = Math.min(3, words.size()); length >= 0; length--) {
            ColumnName found = withPhraseOf(length, words);
            if (found.isKnown()) {
                return found;
            }
        }
        if (any(words, "adjusted")) {
            return new ColumnName(Meaning.CLOSE, ADJUSTED);
        }
        return any(words, "opening") ? new ColumnName(Meaning.OPENING_TIME, "") : UNKNOWN;
    }

    /** Such as "close_time" and "EndTime". */
    public static boolean isClosingTime(String heading) {
        List<String> words = Words.split(JOINED_PREFIX.matcher(heading.strip()).replaceFirst("$1 "));
        return Words.has("closing", String.join("", words))
                || (of(heading).meaning == Meaning.LATE_TIME && (any(words, "closing") || any(words, "close")));
    }

    public boolean isKnown() {
        return meaning != Meaning.UNKNOWN;
    }

    /** A length of 0 asks for a single letter. */
    private static ColumnName withPhraseOf(int length, List<String> words) {
        int span = Math.max(1, length);
        for (Meaning meaning : Meaning.values()) {
            for (int from = words.size() - span; from >= 0; from--) {
                String phrase = String.join("", words.subList(from, from + span));
                if (phrase.matches("[a-z]") == (length == 0) && meaning.names(phrase)) {
                    List<String> rest = new ArrayList<>(words);
                    rest.subList(from, from + span).clear();
                    return new ColumnName(meaning, qualifier(rest, from > 0));
                }
            }
        }
        return UNKNOWN;
    }

    private static String qualifier(List<String> rest, boolean leads) {
        // A number in front, as in "1. open", only counts the columns.
        if (leads && rest.get(0).matches("[0-9][a-z]?")) {
            rest.remove(0);
        }
        rest.removeIf(word -> Words.has("filler", word) || Words.has("price", word));
        return any(rest, "adjusted") ? ADJUSTED : String.join(" ", rest);
    }

    private static Meaning kindOfTime(List<String> words) {
        if (any(words, "opening")) {
            return Meaning.OPENING_TIME;
        }
        return Stream.of("late", "close", "high", "low", "last").anyMatch(list -> any(words, list))
                ? Meaning.LATE_TIME
                : Meaning.TIME;
    }

    private static boolean any(List<String> words, String list) {
        return words.stream().anyMatch(word -> Words.has(list, word));
    }
}
