package org.candlebench.indicators;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers {@code start + i * step} up to and including {@code end}, in decimal arithmetic: {@code 0.1:0.3:0.1} is
 * 0.1, 0.2 and 0.3. Equal ends give one number whatever the step.
 */
public final class Range {
    /** Beyond the exponents of a double; decimal arithmetic on 1e999999999 would never end. */
    private static final int MAX_SCALE = 400;

    private final BigDecimal start;
    private final BigDecimal end;
    private final BigDecimal step;
    private final int size;

    private Range(BigDecimal start, BigDecimal end, BigDecimal step) {
        this.start = start;
        this.end = end;
        this.step = step;
        int order = start.compareTo(end);
        if (order > 0) {
            throw refusal(toString(), "its start must not be above its end");
        }
        if (order < 0 && step.signum() <= 0) {
            throw refusal(toString(), "its step must be above 0");
        }
        BigDecimal steps = order == 0 ? BigDecimal.ZERO : end.subtract(start).divideToIntegralValue(step);
        if (steps.doubleValue() >= Grid.MAX_SIZE) {
            throw refusal(toString(), "it has more than the 1,000,000 values that a grid may hold");
        }
        size = steps.intValue() + 1;
    }

    public static Range of(double start, double end, double step) {
        return parse(start + ":" + end + ":" + step);
    }

    /** Reads {@code start:end:step}. */
    public static Range parse(String text) {
        List<Optional<BigDecimal>> parts =
                Stream.of(text.split(":", -1)).map(Range::number).toList();
        if (parts.size() != 3 || parts.contains(Optional.empty())) {
            throw refusal(text, "write three numbers as start:end:step, such as 5:50:5");
        }
        return new Range(
                parts.get(0).orElseThrow(),
                parts.get(1).orElseThrow(),
                parts.get(2).orElseThrow());
    }

    public double start() {
        return start.doubleValue();
    }

    public double end() {
        return end.doubleValue();
    }

    public double step() {
        return step.doubleValue();
    }

    public int size() {
        return size;
    }

    public double get(int index) {
        return start.add(step.multiply(BigDecimal.valueOf(Objects.checkIndex(index, size))))
                .doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The range as {@link #parse} reads it. */
    @Override
    public String toString() {
        return plain(start()) + ":" + plain(end()) + ":" + plain(step());
    }

    static Optional<BigDecimal> number(String text) {
        try {
            return Optional.of(new BigDecimal(text.strip()))
                    .filter(number -> Math.abs((long) number.scale()) <= MAX_SCALE);
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    static String plain(double number) {
        // A table prints every cell's parameters, and most are whole.
        if (number == (int) number) {
            return Integer.toString((int) number);
        }
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    private static IndicatorException refusal(String range, String reason) {
        return new IndicatorException(
                IndicatorException.Kind.BAD_RANGE, "'" + range + "' is not a usable range: " + reason + ".");
    }
}
