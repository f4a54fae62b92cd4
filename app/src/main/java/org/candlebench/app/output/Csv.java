package org.candlebench.app.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes CSV: a point as the decimal mark, numbers that read back to the same double, and an empty cell for NaN. */
public final class Csv {
    private static final String STARTS_FORMULA = "=+-@\t\r\n＝＋－＠";

    private static final Pattern HARMLESS = Pattern.compile("(-?[0-9.]+([eE][+-]?[0-9]+)?|[\\w/.][\\w /.:-]*)?");

    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private boolean started;

    public Csv(Writer out) {
        this.out = out;
    }

    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        // Jackson gives the shortest digits on every JDK; Double.toString does so only from 19.
        String text = NumberOutput.toString(value, true);
        boolean ordinary = Math.abs(value) > 1e-12 && Math.abs(value) < 1e15;
        return ordinary && text.indexOf('E') > 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    public Csv add(double value) {
        return plain(number(value));
    }

    /** Adds text of the program's own that needs no quoting. */
    public Csv plain(Object text) {
        row.append(started ? "," : "").append(text);
        started = true;
        return this;
    }

    /** Adds text that may come from a user, in a form that no spreadsheet takes for a formula. */
    public Csv text(String text) {
        return plain(asText(text));
    }

    private static String asText(String text) {
        String visible = text.stripLeading();
        boolean risky = !visible.isEmpty()
                && (STARTS_FORMULA.indexOf(visible.charAt(0)) >= 0 || STARTS_FORMULA.indexOf(text.charAt(0)) >= 0);
        // Always quoted, because a spreadsheet may split on semicolons or tabs and so start a new cell within the text.
        return '"'
                + (risky ? "'" + text : text).replace("\"", "\"\"").replaceAll("([;\\t]\\s*)([=+@-])", "$1'$2")
                + '"';
    }

    /** Adds a name or a value that may come from a user. It stays bare if it is a number or a plain word. */
    public Csv name(Object name) {
        return plain(asName(name.toString()));
    }

    /** The cell that {@link #name} adds. */
    public static String asName(String name) {
        return HARMLESS.matcher(name).matches() ? name : asText(name);
    }

    public void header(Stream<?> names) throws IOException {
        names.forEach(this::name);
        endRow();
    }

    public void endRow() throws IOException {
        out.append(row.append('\n'));
        row.setLength(0);
        started = false;
    }
}
