package org.candlebench.indicators.internal.pine.builtin;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.candlebench.indicators.internal.pine.runtime.Machine;
import org.candlebench.indicators.internal.pine.runtime.State;

/** The {@code math} family. */
public final class Maths {
    private Maths() {}

    @Row("number math.abs(number): The number without its sign.")
    public static double abs(double number) {
        return Math.abs(number);
    }

    @Row("float math.sign(number): 1, 0 or -1.")
    public static double sign(double number) {
        return Math.signum(number);
    }

    @Row("int math.ceil(number): The next whole number up.")
    public static double ceil(double number) {
        return Math.ceil(number);
    }

    @Row("int math.floor(number): The next whole number down.")
    public static double floor(double number) {
        return Math.floor(number);
    }

    @Row("int math.round(number): The nearest whole number; a half goes away from zero.")
    public static double round(double number) {
        return Math.copySign(Math.floor(Math.abs(number) + 0.5), number) + 0.0;
    }

    @Row("float math.round(number, precision): The number to so many decimals.")
    public static double round(double number, int precision) {
        double scale = Math.pow(10, Math.max(0, Math.min(16, precision)));
        // 1.005 is stored as a little less.
        return round(number * scale + Math.copySign(Math.ulp(number * scale), number)) / scale;
    }

    @Row("float math.round_to_mintick(number): The nearest multiple of the price step.")
    public static double roundToTick(Machine machine, double number) {
        double ticksPerUnit = 1 / machine.chart().instrument().tick();
        return round(number * ticksPerUnit + Math.copySign(1e-7, number)) / ticksPerUnit;
    }

    @Row("float math.sqrt(number): The square root.")
    public static double sqrt(double number) {
        return Math.sqrt(number);
    }

    @Row("float math.pow(base, exponent): The base to a power.")
    public static double pow(double base, double exponent) {
        return finite(Math.pow(base, exponent));
    }

    @Row("float math.exp(number): e to a power.")
    public static double exp(double number) {
        return finite(Math.exp(number));
    }

    @Row("float math.log(number): The natural logarithm.")
    public static double log(double number) {
        return finite(Math.log(number));
    }

    @Row("float math.log10(number): The logarithm to the base 10.")
    public static double log10(double number) {
        return finite(Math.log10(number));
    }

    @Row("float math.sin(angle): The sine, of radians.")
    public static double sin(double angle) {
        return Math.sin(angle);
    }

    @Row("float math.cos(angle): The cosine, of radians.")
    public static double cos(double angle) {
        return Math.cos(angle);
    }

    @Row("float math.tan(angle): The tangent, of radians.")
    public static double tan(double angle) {
        return Math.tan(angle);
    }

    @Row("float math.asin(angle): The inverse sine, in radians.")
    public static double asin(double ratio) {
        return Math.asin(ratio);
    }

    @Row("float math.acos(angle): The inverse cosine, in radians.")
    public static double acos(double ratio) {
        return Math.acos(ratio);
    }

    @Row("float math.atan(angle): The inverse tangent, in radians.")
    public static double atan(double ratio) {
        return Math.atan(ratio);
    }

    @Row("number math.max(number0, number1): The largest of two or more numbers; na if any is.")
    public static double max(double one, double other) {
        return Math.max(one, other);
    }

    @Row("number math.min(number0, number1): The smallest of two or more numbers; na if any is.")
    public static double min(double one, double other) {
        return Math.min(one, other);
    }

    @Row("number math.max(float numbers)")
    public static double maxOfMany(Object... numbers) {
        return unboxed(numbers).reduce(Math::max).orElseThrow();
    }

    @Row("number math.min(float numbers)")
    public static double minOfMany(Object... numbers) {
        return unboxed(numbers).reduce(Math::min).orElseThrow();
    }

    @Row("float math.avg(number0, number1): The mean of two or more numbers.")
    public static double mean(double one, double other) {
        return (one + other) / 2;
    }

    @Row("float math.avg(float numbers)")
    public static double meanOfMany(Object... numbers) {
        return unboxed(numbers).reduce(0, Double::sum) / numbers.length;
    }

    public static final class Random extends State {
        private long draws;

        @Row("float math.random(min = 0, max = 1, seed = 0): A pseudo-random number, the same on every run.")
        public double next(double min, double max, int seed) {
            return min + (max - min) * new SplittableRandom(((long) seed << 40) + draws++).nextDouble();
        }
    }

    private static double finite(double number) {
        return Double.isFinite(number) ? number : Double.NaN;
    }

    private static DoubleStream unboxed(Object[] numbers) {
        return Stream.of(numbers).mapToDouble(Double.class::cast);
    }
}
