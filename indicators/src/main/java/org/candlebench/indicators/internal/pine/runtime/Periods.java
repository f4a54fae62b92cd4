package org.candlebench.indicators.internal.pine.runtime;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.candlebench.indicators.candles.Timeframe;

/** Pine's way of writing timeframes, and where their bars end. */
public final class Periods {
    private static final Pattern TEXT = Pattern.compile("([1-9][0-9]{0,4})?([SHDWM]?)");

    private Periods() {}

    /** The empty text is the chart's own timeframe. */
    public static Timeframe parse(String text, Timeframe own) {
        Matcher parts = TEXT.matcher(text.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new Fault("'" + text + "' is not a timeframe; write minutes as \"60\", or \"D\", \"W\" or \"M\".");
        }
        int amount = parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
        return text.isEmpty()
                ? own
                : switch (parts.group(2)) {
                    case "S" -> new Timeframe(amount, Timeframe.Unit.SECOND);
                    case "H" -> new Timeframe(amount, Timeframe.Unit.HOUR);
                    case "D" -> new Timeframe(amount, Timeframe.Unit.DAY);
                    case "W" -> new Timeframe(amount, Timeframe.Unit.WEEK);
                    case "M" -> new Timeframe(amount, Timeframe.Unit.MONTH);
                    default -> new Timeframe(amount, Timeframe.Unit.MINUTE);
                };
    }

    /** Hours count as minutes. */
    public static int multiplier(Timeframe timeframe) {
        return timeframe.amount() * (timeframe.unit() == Timeframe.Unit.HOUR ? 60 : 1);
    }

    public static String letter(Timeframe timeframe) {
        return switch (timeframe.unit()) {
            case SECOND -> "S";
            case MINUTE, HOUR -> "";
            case DAY -> "D";
            case WEEK -> "W";
            case MONTH -> "M";
        };
    }

    /** When the bar that opened at a time closes. */
    public static long end(Timeframe timeframe, long start, int offset) {
        return timeframe.unit() == Timeframe.Unit.MONTH
                ? timeframe.periodStart(timeframe.periodStart(start, offset) + timeframe.millis() * 5 / 4, offset)
                : start + timeframe.millis();
    }
}
