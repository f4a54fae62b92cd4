package org.candlebench.app.ui.sweep;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.indicators.Grid;

/** Chooses the values that are written along a map's axis. */
final class AxisLabels {
    private static final int MOST_STARTS = 2000;

    private AxisLabels() {}

    /** The place of each label's middle, by its value's index. One that would stick out is moved in, but never off its own value. */
    static Map<Integer, Double> across(Grid.Axis<?> axis, double length) {
        Map<Integer, Double> places = new TreeMap<>();
        chosen(axis, length, width(axis) + 10).forEach(i -> {
            double half = Theme.widthOf(text(axis, i), Theme.SMALL) / 2;
            places.put(i, Math.max(half, Math.min(length - half, (i + 0.5) * length / axis.size())));
        });
        return places;
    }

    /** Every so many values; where there is a choice, those whose labels are roundest. */
    static IntStream chosen(Grid.Axis<?> axis, double length, double gap) {
        double rough = gap * axis.size() / length;
        double power = Math.pow(10, Math.max(0, Math.floor(Math.log10(rough))));
        int every = (int) DoubleStream.of(1, 2, 2.5, 5, 10)
                .map(digit -> digit * power)
                .filter(step -> step >= rough && step == Math.rint(step))
                .findFirst()
                .orElseThrow();
        IntFunction<IntStream> from = first -> IntStream.iterate(first, i -> i < axis.size(), i -> i + every);
        return from.apply(IntStream.range(0, Math.min(MOST_STARTS, Math.min(every, axis.size())))
                .boxed()
                .min(Comparator.comparingDouble(first -> from.apply(first)
                        .mapToDouble(i -> roughness(axis.text(i)))
                        .average()
                        .orElseThrow()))
                .orElse(0));
    }

    static double width(Grid.Axis<?> axis) {
        return IntStream.of(0, 1, axis.size() / 2, axis.size() - 2, axis.size() - 1)
                .mapToDouble(i -> Theme.widthOf(text(axis, i), Theme.SMALL))
                .max()
                .orElseThrow();
    }

    static String text(Grid.Axis<?> axis, int index) {
        return Formats.value(axis.parameter(), axis.text(index));
    }

    /** The place of its last digit that counts, as a negative power of ten. A 5 there counts half. */
    private static double roughness(String number) {
        int point = number.indexOf('.') < 0 ? number.length() : number.indexOf('.');
        int last = number.length() - 1;
        while (last > 0 && (number.charAt(last) == '0' || number.charAt(last) == '.')) {
            last--;
        }
        return number.isEmpty() || number.equals("0")
                ? -9
                : last - point + (last < point ? 1 : 0) - (number.charAt(last) == '5' ? 0.5 : 0);
    }
}
