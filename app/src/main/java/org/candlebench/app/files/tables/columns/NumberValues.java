package org.candlebench.app.files.tables.columns;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.candlebench.app.files.options.DecimalMark;

/** Numbers, which are turned into text only to be shown or to find the layout. */
public final class NumberValues implements Values {
    /** A float times one of these is still exact as a double. */
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    /** From here on, floats skip whole numbers. */
    private static final float SPARSE = 1 << 24;

    private final double[] numbers;
    private final IntFunction<String> texts;

    private NumberValues(double[] numbers, IntFunction<String> texts) {
        this.numbers = numbers;
        this.texts = texts;
    }

    /** What is not finite is missing, as it is in text. */
    public static Values reals(int count, IntToDoubleFunction real) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            double number = real.applyAsDouble(i);
            numbers[i] = Double.isFinite(number) ? number : Double.NaN;
        }
        return new NumberValues(numbers, i -> plain(numbers[i]));
    }

    /** The text keeps every digit, as a date and time written as one number needs them. */
    public static Values wholes(int count, IntToLongFunction whole, boolean signed) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            long number = whole.applyAsLong(i);
            numbers[i] = signed || number >= 0 ? (double) number : (double) number + 0x1p64;
        }
        return new NumberValues(
                numbers,
                i -> signed ? Long.toString(whole.applyAsLong(i)) : Long.toUnsignedString(whole.applyAsLong(i)));
    }

    /** The shortest decimal that stands for a float: 1.1, and not 1.100000023841858. */
    static double shortest(float number) {
        if (Math.abs(number) < SPARSE) {
            for (double power : POWERS_OF_TEN) {
                double decimal = Math.rint(number * power) / power;
                if ((float) decimal == number) {
                    return decimal;
                }
            }
        }
        // Before Java 19, Float.toString may give more digits than are needed.
        return Double.parseDouble(NumberOutput.toString(number, true));
    }

    static double scaled(long digits, int scale) {
        return scale >= 0 && scale < POWERS_OF_TEN.length && digits > -(1L << 53) && digits < (1L << 53)
                ? (double) digits / POWERS_OF_TEN[scale]
                : BigDecimal.valueOf(digits, scale).doubleValue();
    }

    @Override
    public String text(int index) {
        return texts.apply(index);
    }

    @Override
    public double number(int index, DecimalMark decimal) {
        return numbers[index];
    }

    @Override
    public boolean isBlank(int index) {
        return Double.isNaN(numbers[index]);
    }

    @Override
    public boolean isText() {
        return false;
    }

    private static String plain(double number) {
        if (Double.isNaN(number)) {
            return "";
        }
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        return Math.abs(decimal.scale()) < 25 ? decimal.toPlainString() : decimal.toString();
    }
}
