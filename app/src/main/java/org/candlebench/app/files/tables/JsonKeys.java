package org.candlebench.app.files.tables;

import com.fasterxml.jackson.core.JsonStreamContext;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.candlebench.app.files.cells.ColumnName;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.cells.TimeText;
import org.candlebench.app.files.cells.Words;

/** What the keys in JSON say about their values. */
final class JsonKeys {
    static final String INDEX = "index";

    private static final Set<String> HEADERS =
            Set.of("columns", "columnnames", "colnames", "cols", "fields", "fieldnames", "header", "headers", "names");
    private static final Pattern EPOCH = Pattern.compile("-?[0-9]{8,19}(\\.[0-9]+)?");
    private static final Pattern COUNT = Pattern.compile("[0-9]{1,7}");

    private JsonKeys() {}

    static String in(JsonStreamContext context) {
        return Objects.requireNonNullElse(context.getCurrentName(), "");
    }

    static boolean namesColumns(String key) {
        return HEADERS.contains(Words.key(key));
    }

    static boolean namesSymbol(String key) {
        return Words.has("symbol", Words.key(key));
    }

    /** "data" is a date in several languages, but seldom in JSON. */
    static boolean namesTimes(String key) {
        return key.equals(INDEX)
                || (!key.equalsIgnoreCase("data")
                        && ColumnName.of(singular(key)).meaning().isTime());
    }

    /** A list is often named in the plural, as in "closes". */
    static String singular(String key) {
        String one = key.replaceFirst("(?<=..)[sS]$", "");
        return !ColumnName.of(key).isKnown() && ColumnName.of(one).isKnown() ? one : key;
    }

    static boolean isDate(String text) {
        return new TimeText().read(text) && !Numbers.isNumber(text);
    }

    static boolean isTime(String text) {
        return EPOCH.matcher(text).matches() || isDate(text);
    }

    /** Whether a key stands for a row: by its time, or by its number. */
    static boolean labelsRow(String key) {
        return COUNT.matcher(key).matches() || isTime(key);
    }

    /** The name for a column of such keys. A number may be no time, so it must give way to a column named as one. */
    static String columnOf(String key) {
        return isDate(key) ? "date" : INDEX;
    }
}
