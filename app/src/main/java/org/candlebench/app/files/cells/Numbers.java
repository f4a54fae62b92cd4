package org.candlebench.app.files.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.candlebench.app.files.options.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Reads the numbers in cells. */
public final class Numbers {
    /** A cell that is neither a number nor a way of saying that there is none. That is NaN. */
    public static final double UNREADABLE = Double.POSITIVE_INFINITY;

    private static final int LONGEST = 400;
    private static final int LONGEST_PLAIN = 40;
    /** Spaces that do not part two runs of digits, signs of currency, and what spreadsheets wrap text in. */
    private static final Pattern PADDING =
            Pattern.compile("(?<![0-9,.\\s])\\s+|\\s+(?![0-9\\s])|[\\p{Sc}\\p{Cf}]|^\\s*(?:'|=\")|\"$");
    /** One space or apostrophe before exactly three digits. Any other gap means that the cell holds two numbers. */
    private static final Pattern GROUP_GAP = Pattern.compile("(?<=[0-9])[ '’](?=[0-9]{3}(?![0-9]))");

    private static final Pattern PARTS = Pattern.compile(
            "(?<before>[-+(]?)(?<prefix>\\p{L}*)(?:(?<=\\p{L})\\.)?(?<sign>[-+]?)(?<digits>[0-9.,]*[0-9][.,]?)(?:[eE](?<exponent>[-+]?[0-9]{1,3}))?(?<suffix>\\p{L}*)\\.?(?<after>[-)]?)");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9][0-9]{0,2}(?:(?:[.,][0-9]{2,3})*[.,][0-9]{3})|[1-9][0-9]{0,3}(?:[.,][0-9]{4}){2,}");
    private static final Pattern DASHES = Pattern.compile("[-–—.?/]*");

    private Numbers() {}

    /** The cell's number, NaN if it says there is none, or {@link #UNREADABLE}. */
    public static double parse(String cell, DecimalMark decimal) {
        if (isPlain(cell, decimal.mark)) {
            return JavaDoubleParser.parseDouble(decimal == DecimalMark.POINT ? cell : cell.replace(',', '.'));
        }
        // A folder has hundreds of heads to look at, in which these two cases fill most cells.
        if ((isPlain(cell, decimal.grouping) && cell.indexOf(decimal.grouping) != cell.length() - 4)
                || hasPartedDigits(cell)) {
            return UNREADABLE;
        }
        Matcher parts = parts(cell);
        if (parts == null) {
            return isMissing(cell) ? Double.NaN : UNREADABLE;
        }
        String digits = parts.group("digits");
        int mark = digits.indexOf(decimal.mark);
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String fraction = mark < 0 ? "" : digits.substring(mark + 1);
        boolean grouped = whole.indexOf(decimal.grouping) >= 0;
        if (fraction.indexOf('.') >= 0
                || fraction.indexOf(',') >= 0
                || (grouped && !GROUPED.matcher(whole).matches())) {
            return UNREADABLE;
        }
        int exponent = Integer.parseInt(Objects.requireNonNullElse(parts.group("exponent"), "0"))
                + Objects.requireNonNullElse(Words.number("times", Words.key(parts.group("suffix"))), 0);
        boolean negative = (parts.group("before") + parts.group("sign") + parts.group("after")).matches(".*-.*|\\(\\)");
        double value = JavaDoubleParser.parseDouble(
                whole.replace(String.valueOf(decimal.grouping), "") + "." + fraction + "e" + exponent);
        return Double.isFinite(value) ? (negative ? -value : value) : UNREADABLE;
    }

    /** Whether the cell is a number under either decimal mark. */
    public static boolean isNumber(String cell) {
        return Double.isFinite(parse(cell, DecimalMark.POINT)) || Double.isFinite(parse(cell, DecimalMark.COMMA));
    }

    /** Whether over half of one column's values lie within a share of the other's. */
    public static boolean areMostlyNear(double[] these, double[] those, double share) {
        return 2
                        * IntStream.range(0, these.length)
                                .filter(i -> Math.abs(these[i] - those[i]) < share * Math.abs(those[i]))
                                .count()
                > these.length;
    }

    public static boolean isMissing(String cell) {
        if (isPlain(cell, '.') || hasPartedDigits(cell)) {
            return false;
        }
        String text = cell.strip();
        return DASHES.matcher(text).matches() || Words.has("missing", Words.key(text));
    }

    /** A number's digits and marks, without sign, currency or suffix; empty if the cell is no number. */
    public static String digits(String cell) {
        if (isPlain(cell, '.')) {
            return cell.startsWith("-") ? cell.substring(1) : cell;
        }
        Matcher parts = parts(cell);
        return parts == null ? "" : parts.group("digits");
    }

    private static @Nullable Matcher parts(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        Matcher parts = PARTS.matcher(
                GROUP_GAP.matcher(PADDING.matcher(text).replaceAll("")).replaceAll(""));
        if (!parts.matches()
                || parts.group("before").equals("(") != parts.group("after").equals(")")) {
            return null;
        }
        String prefix = Words.key(parts.group("prefix"));
        String suffix = Words.key(parts.group("suffix"));
        // A single letter is a currency only before its sign, as in R$; else C1 would be a number.
        boolean prefixFits =
                prefix.isEmpty() || (Words.has("currency", prefix) && (prefix.length() > 1 || cell.contains("$")));
        return prefixFits
                        && (suffix.isEmpty() || Words.has("currency", suffix) || Words.number("times", suffix) != null)
                ? parts
                : null;
    }

    /** As in a date or a time of day. */
    private static boolean hasPartedDigits(String cell) {
        for (int i = 1; i < cell.length() - 1; i++) {
            char c = cell.charAt(i);
            if ((c == '-' || c == '/' || c == ':')
                    && Character.isDigit(cell.charAt(i - 1))
                    && Character.isDigit(cell.charAt(i + 1))) {
                return true;
            }
        }
        return false;
    }

    /** Digits with at most a minus and one mark: nearly every cell, so this path uses no pattern. */
    private static boolean isPlain(String cell, char mark) {
        int digits = 0;
        int marks = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c == mark) {
                marks++;
            } else if (c != '-' || i > 0) {
                return false;
            }
        }
        return digits > 0 && digits <= LONGEST_PLAIN && marks <= 1;
    }
}
