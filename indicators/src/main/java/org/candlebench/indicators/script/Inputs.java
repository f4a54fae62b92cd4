package org.candlebench.indicators.script;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.internal.pine.builtin.Calendar;
import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.program.Program;
import org.candlebench.indicators.internal.pine.runtime.Fault;
import org.candlebench.indicators.internal.strategy.Strategy;

/** A script's inputs as parameters. */
final class Inputs {
    private static final Pattern DATE_PART = Pattern.compile(
            "(?i).*(year|month|date|hour|minute|(from|to|start|stop|end|thru|finish).?day|width|transp|offset|size).*|.*\\bday\\b.*");
    private static final int MOST_VALUES = 50;

    private final List<Program.Input> inputs;
    private final List<Parameter<?>> parameters = new ArrayList<>();

    Inputs(Program program, Description.Builder about) {
        inputs = program.inputs();
        IntPredicate matters = program.isStrategy() ? Strategy.tradingInputs(program) : input -> true;
        for (Program.Input input : inputs) {
            String title =
                    Plots.oneLine(input.arguments().getOrDefault("title", "").toString());
            String label = title.codePoints().anyMatch(Character::isLetter) ? title : input.name();
            String explanation =
                    input.arguments().getOrDefault("tooltip", label).toString();
            parameters.add(declare(
                            input,
                            about,
                            matters.test(parameters.size())
                                    && !DATE_PART
                                            .matcher(input.name() + " " + title)
                                            .matches())
                    .explained(label, explanation));
        }
    }

    Evaluator evaluator(Indicator<?> settings) {
        return new Evaluator(IntStream.range(0, inputs.size())
                .mapToObj(i -> machineValue(inputs.get(i).kind(), settings.get(parameters.get(i))))
                .toList());
    }

    private static Object machineValue(String kind, Object value) {
        if (value instanceof String text) {
            return kind.equals("time")
                    ? (Object) Calendar.parse(text)
                    : kind.equals("color")
                            ? (Object) (double) Integer.toUnsignedLong(
                                    Integer.rotateRight(Integer.parseUnsignedInt((text + "ff").substring(1, 9), 16), 8))
                            : text;
        }
        return value instanceof Boolean flag ? (flag ? 1.0 : 0.0) : ((Number) value).doubleValue();
    }

    private static Parameter.Builder<?> declare(Program.Input input, Description.Builder about, boolean worthTuning) {
        String name = input.name();
        Object fallback = input.fallback();
        List<?> options = input.kind().equals("source")
                ? Program.SOURCES
                : input.arguments().get("options") instanceof List<?> listed ? listed : List.of();
        if (fallback instanceof String text) {
            if (!options.isEmpty()) {
                return about.choice(name, text, withDefault(options, String.class, text));
            }
            return input.kind().equals("timeframe")
                    ? about.text(
                            name,
                            text,
                            "a timeframe such as 60, D or W, or nothing for the chart's",
                            typed -> typed.matches("(?i)([1-9][0-9]{0,4})?[SHDWM]?"))
                    : about.text(name, text, "text of up to 40,960 characters", typed -> typed.length() <= 40_960);
        }
        double number = (Double) fallback;
        return switch (input.kind()) {
            case "bool" -> about.choice(name, number != 0, List.of(false, true));
            case "color" ->
                about.text(
                        name,
                        "#%08x"
                                .formatted(Integer.rotateLeft((int) (long) number, 8))
                                .replaceFirst("ff$", ""),
                        "a colour as #rrggbb or #rrggbbaa",
                        typed -> typed.matches("#(\\p{XDigit}{2}){3,4}"));
            case "time" ->
                about.text(
                        name,
                        Instant.ofEpochMilli((long) number).toString(),
                        "a time such as 2024-03-01 or 2024-03-01T09:30:00Z",
                        Inputs::isTime);
            default -> number(input, about, number, options, worthTuning);
        };
    }

    private static Parameter.Builder<?> number(
            Program.Input input, Description.Builder about, double fallback, List<?> options, boolean worthTuning) {
        if (!options.isEmpty()) {
            return about.choice(input.name(), fallback, withDefault(options, Double.class, fallback));
        }
        boolean whole = input.kind().equals("int") && fallback == (int) fallback;
        double least = Math.min(
                fallback, input.arguments().get("minval") instanceof Double limit ? limit : Double.NEGATIVE_INFINITY);
        double most = Math.max(
                fallback, input.arguments().get("maxval") instanceof Double limit ? limit : Double.POSITIVE_INFINITY);
        Parameter.Builder<?> builder =
                whole ? about.whole(input.name(), (int) fallback) : about.decimal(input.name(), fallback);
        double[] range = usual(fallback, whole ? Math.ceil(least) : least, whole ? Math.floor(most) : most, whole);
        builder.between(least, most).usually(range[0], range[1], range[2]);
        return worthTuning && fallback != 0 && !(whole && fallback >= 1900) ? builder.preferredAxis() : builder;
    }

    /** Up to three times the default on its side of zero, within the limits, in round steps. */
    private static double[] usual(double fallback, double least, double most, boolean whole) {
        double size = fallback == 0 ? (whole ? 10 : 2.5) : Math.abs(fallback);
        boolean isYear = whole && fallback >= 1900 && fallback <= 2100;
        double low = Math.max(least, isYear ? fallback - 20 : fallback < 0 ? -3 * size : 0);
        double high = Math.min(most, isYear ? fallback + 20 : fallback < 0 ? 0 : Math.max(whole ? 10 : 0, 3 * size));
        if (!(high - low > 1e-100 && high - low < 1e100)) {
            return new double[] {fallback, fallback, 1};
        }
        double rough = Math.max(whole ? 1 : 0, (high - low) / MOST_VALUES);
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen((int) Math.floor(Math.log10(rough))))
                .filter(each -> each.doubleValue() >= rough * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
        // A length or a factor of 0 is seldom meant, nor a length of 1.
        double first =
                fallback > 0 && !isYear ? Math.max(low, Math.min(fallback, whole ? 2 : step.doubleValue())) : low;
        double start = step.multiply(BigDecimal.valueOf(Math.ceil(first / step.doubleValue() - 1e-9)))
                .doubleValue();
        double end = step.multiply(BigDecimal.valueOf(Math.floor(high / step.doubleValue() + 1e-9)))
                .doubleValue();
        return start < end && start >= least && end <= most && (!whole || Math.max(-start, end) < Integer.MAX_VALUE)
                ? new double[] {start, end, step.doubleValue()}
                : new double[] {fallback, fallback, 1};
    }

    private static <T> List<T> withDefault(List<?> options, Class<T> type, T fallback) {
        return Stream.concat(options.stream().filter(type::isInstance).map(type::cast), Stream.of(fallback))
                .distinct()
                .toList();
    }

    private static boolean isTime(String text) {
        try {
            return Double.isFinite(Calendar.parse(text));
        } catch (Fault notATime) {
            return false;
        }
    }
}
