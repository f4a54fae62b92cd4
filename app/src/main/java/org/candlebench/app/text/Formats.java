package org.candlebench.app.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.candlebench.app.market.Moment;
import org.candlebench.app.market.PriceStep;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.BasketScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Score;

/** Numbers and times for the screen. The same in every locale, as in the files that traders compare them with. */
public final class Formats {
    public static final String NONE = "–";

    private static final int MOST_SETTINGS = 7;
    private static final int MOST_DECIMALS = 18;
    private static final String[] SUFFIXES = {"", "K", "M", "B", "T"};
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MINUTES =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy  HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy  HH:mm:ss", Locale.ENGLISH);

    private Formats() {}

    /** With grouped digits and exactly so many decimals. It runs for every label of every frame, so it avoids Formatter. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NONE : value > 0 ? "∞" : "-∞";
        }
        if (Math.abs(value) >= 1e18) {
            return String.format(Locale.ROOT, "%.4g", value);
        }
        StringBuilder text = new StringBuilder(BigDecimal.valueOf(value)
                .setScale(Math.max(0, Math.min(MOST_DECIMALS, decimals)), RoundingMode.HALF_UP)
                .toPlainString());
        int end = decimals > 0 ? text.indexOf(".") : text.length();
        for (int at = end - 3; at > (text.charAt(0) == '-' ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** With at least so many decimals, and any more that the value has within nine digits. */
    public static String exact(double value, int leastDecimals) {
        return fixed(
                value,
                Double.isFinite(value)
                        ? Math.max(
                                leastDecimals,
                                new BigDecimal(value)
                                        .round(new MathContext(9))
                                        .stripTrailingZeros()
                                        .scale())
                        : 0);
    }

    /** About four digits, with K, M, B or T for large values. */
    public static String brief(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return fixed(value, 0);
        }
        int thousands = thousands(Math.abs(value), 1e4);
        double scaled = value / Math.pow(1000, thousands);
        int decimals = Math.abs(scaled) >= 0.1 ? 2 : 3 - (int) Math.ceil(Math.log10(Math.abs(scaled)));
        return fixed(scaled, thousands == 0 && Math.abs(value) >= 1000 ? 0 : decimals) + SUFFIXES[thousands];
    }

    /** As {@link #brief}, but with enough digits to tell apart values that all lie within a narrow range. */
    public static String within(double value, double range) {
        if (!(range > 0 && Math.abs(value) > 10 * range && Double.isFinite(value))) {
            return brief(value);
        }
        int thousands = thousands(Math.abs(value), 1e4);
        double unit = Math.pow(1000, thousands);
        int decimals = (int) Math.ceil(Math.log10(100 * unit / range));
        return thousands > 0 && decimals >= 3 * thousands - 2 && decimals > 3
                ? fixed(value, 0)
                : fixed(value / unit, Math.min(decimals, 12)) + SUFFIXES[thousands];
    }

    /** One of a row of labels that are {@code step} apart and reach {@code largest}: all in one unit, and no two alike. */
    public static String onScale(double value, double step, double largest) {
        int thousands = thousands(largest, 1e5);
        thousands = decimalsOf(step / Math.pow(1000, thousands)) > 2 ? 0 : thousands;
        double unit = Math.pow(1000, thousands);
        return value == 0 ? "0" : fixed(value / unit, decimalsOf(step / unit)) + SUFFIXES[thousands];
    }

    /** The decimals that a round step such as 0.25 needs. */
    public static int decimalsOf(double step) {
        return Math.max(
                0,
                new BigDecimal(step)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .scale());
    }

    public static String signed(double value, int decimals) {
        return (value > 0 ? "+" : "") + fixed(value, decimals);
    }

    public static String percent(double share, int decimals) {
        return Double.isNaN(share) ? NONE : fixed(100 * share, decimals) + "%";
    }

    public static String signedPercent(double share, int decimals) {
        return (share > 0 ? "+" : "") + percent(share, decimals);
    }

    /** A share gained or lost, with a digit or two however small it is. */
    public static String profit(double share) {
        double size = Math.abs(share);
        return signedPercent(share, size >= 10 ? 0 : size >= 0.001 || size == 0 ? 1 : size >= 0.0001 ? 2 : 4);
    }

    /** Three digits at most, and no trailing zeros. */
    public static String fee(double value) {
        return exact(new BigDecimal(value).round(new MathContext(3)).doubleValue(), 0);
    }

    /** How a fee in price steps was converted. */
    public static String feeInSteps(PriceStep step, double basisPoints) {
        return Texts.of("sweep.fee_in_steps", exact(step.size(), 0), exact(basisPoints, 0), exact(step.price(), 0));
    }

    public static String name(Metric metric) {
        return Texts.named("score", (Enum<?>) metric);
    }

    public static String score(Metric metric, double value) {
        if (metric instanceof AccountScore score) {
            return switch (score) {
                case NET_PROFIT -> profit(value);
                case MAX_DRAWDOWN -> percent(value, 1);
                case WIN_RATE -> percent(value, 0);
                case PROFIT_FACTOR -> fixed(value, 2);
            };
        }
        if (metric instanceof BasketScore) {
            return metric == BasketScore.SYMBOLS ? fixed(value, 0) : percent(value, 0);
        }
        return switch ((Score) metric) {
            case RETURN -> signedPercent(value, 1);
            case SHARPE -> fixed(value, 2);
            case TRADES -> fixed(value, 0);
            case EXPOSURE -> percent(value, 0);
        };
    }

    /** As much of the time as tells bars of this length apart. */
    public static String time(Moment moment, Timeframe timeframe) {
        return (timeframe.millis() >= 86_400_000 ? DATE : timeframe.millis() >= 60_000 ? MINUTES : SECONDS)
                .format(moment.dateTime());
    }

    /** The same for a narrow column, in a form that sorts. */
    public static String shortTime(Moment moment, Timeframe timeframe) {
        String text =
                DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment.dateTime()).replace('T', ' ');
        return text.substring(0, timeframe.millis() >= 86_400_000 ? 10 : timeframe.millis() >= 60_000 ? 16 : 19);
    }

    public static String seconds(double seconds) {
        return seconds < 1
                ? fixed(Math.max(1, seconds * 1000), 0) + " ms"
                : seconds < 120 ? fixed(seconds, seconds < 10 ? 1 : 0) + " s" : fixed(seconds / 60, 0) + " min";
    }

    /** In whole seconds, minutes, hours or days. */
    public static String age(long millis) {
        long seconds = Math.max(0, millis / 1000);
        return seconds < 120
                ? seconds + " s"
                : seconds < 7200
                        ? seconds / 60 + " min"
                        : seconds < 2 * 86_400
                                ? seconds / 3600 + " h"
                                : fixed(Math.floor(seconds / 86_400.0), 0) + " days";
    }

    /** A parameter's value; choices in words, such as "Bar count" or "EMA". */
    public static String value(Parameter<?> parameter, String text) {
        if (parameter.defaultValue() instanceof Boolean) {
            return text.equals("true") ? Texts.of("study.on") : Texts.of("study.off");
        }
        if (!(parameter.defaultValue() instanceof Enum<?>)) {
            return text;
        }
        boolean initials = text.matches("[a-z]ma|.*[0-9]");
        String words = text.replace('_', ' ').replace("fvg", "FVG");
        return initials
                ? text.toUpperCase(Locale.ROOT)
                : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The values of the first numbers and choices that apply, as a legend shows them. */
    public static String settings(Indicator<?> indicator) {
        return indicator.description().parameters().stream()
                .filter(parameter -> parameter.appliesTo(indicator)
                        && (parameter.isNumber()
                                || !(parameter.choices().isEmpty() || parameter.defaultValue() instanceof Boolean)))
                .limit(MOST_SETTINGS)
                .map(parameter -> value(parameter, indicator.text(parameter)))
                .collect(Collectors.joining(" · "));
    }

    private static int thousands(double size, double least) {
        return size < least ? 0 : Math.min(SUFFIXES.length - 1, (int) (Math.log10(size) / 3));
    }

    /** A parameter's choices as it reads them. */
    public static <T> List<String> choices(Parameter<T> parameter) {
        return parameter.choices().stream().map(parameter::format).toList();
    }
}
