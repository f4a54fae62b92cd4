package org.candlebench.app.ui.chart.paint;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.app.session.Extent;

/** Maps a pane's values to its height. */
public record ValueScale(double low, double high, boolean log, double height) {
    private static final double LEAST_GAP = 34;
    private static final List<double[]> LOG_STEPS = List.of(
            new double[] {1, 1.2, 1.4, 1.7, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8},
            new double[] {1, 1.5, 2, 3, 4, 5, 7},
            new double[] {1, 2, 3, 5},
            new double[] {1, 2, 5},
            new double[] {1, 3},
            new double[] {1});

    /** Fits an extent, with so many pixels free above and below it. */
    public static ValueScale fitting(Extent extent, boolean log, double height, double above, double below) {
        double low = extent.isEmpty() ? 1 : extent.low();
        double high = extent.isEmpty() ? 2 : extent.high();
        boolean logarithmic = log && low > 0;
        if (high - low <= 1e-12 * Math.abs(high)) {
            double room = high == 0 ? 1 : 0.01 * Math.abs(high);
            low -= room;
            high += room;
        }
        double used = Math.max(height / 3, height - above - below);
        double top = (height - used) * above / (above + below);
        ValueScale tight = new ValueScale(low, high, logarithmic, used);
        return new ValueScale(tight.value(height - top), tight.value(-top), logarithmic, height);
    }

    public double y(double value) {
        return height * (place(high) - place(value)) / (place(high) - place(low));
    }

    public double value(double y) {
        double place = place(high) - y / height * (place(high) - place(low));
        return log ? Math.exp(place) : place;
    }

    /** The round step between labels, which is never finer than {@code least}. */
    public double step(double least) {
        double rough = Math.max(least, (high - low) * Math.min(LEAST_GAP, Math.max(20, height / 5)) / height);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power
                * DoubleStream.of(1, 2, 2.5, 5, 10)
                        .filter(factor ->
                                factor * power >= rough * (1 - 1e-9) && (factor != 2.5 || power >= 10 * least))
                        .findFirst()
                        .orElse(10);
    }

    public double[] ticks(double least) {
        if (log && high / low > 2.5) {
            return logTicks();
        }
        double step = step(least);
        double first = Math.ceil(low / step);
        return IntStream.range(0, 100)
                .mapToDouble(i -> (first + i) * step + 0.0)
                .takeWhile(tick -> tick <= high)
                .toArray();
    }

    private double[] logTicks() {
        double decade = height / Math.log10(high / low);
        double[] steps = LOG_STEPS.stream()
                .filter(each -> each.length == 1 || decade / each.length >= LEAST_GAP)
                .findFirst()
                .orElseThrow();
        int every = (int) Math.ceil(LEAST_GAP / decade);
        return IntStream.rangeClosed((int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
                .filter(power -> power % every == 0)
                .boxed()
                .flatMapToDouble(power -> DoubleStream.of(steps).map(step -> step * Math.pow(10, power)))
                .filter(tick -> tick >= low && tick <= high)
                .toArray();
    }

    private double place(double value) {
        return log ? Math.log(value) : value;
    }
}
