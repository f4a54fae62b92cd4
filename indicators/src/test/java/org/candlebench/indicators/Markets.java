package org.candlebench.indicators;

import java.util.SplittableRandom;
import org.candlebench.indicators.candles.Candles;

/** Seeded candles, from ordinary to hostile. */
public enum Markets {
    PLAIN(100, 0, 0, 0),
    TICKS(100, 0.25, 0, 0.02),
    GAPS(100, 0, 0.004, 0),
    RIDDLED(100, 0.01, 0.1, 0.01),
    FLAT_RUNS(100, 0.01, 0.001, 0.1),
    TINY(1e-8, 0, 0.001, 0.01),
    HUGE(1e9, 0, 0.001, 0.01),
    AROUND_ZERO(0, 0.01, 0.001, 0.01);

    private static final double[] SPOILERS = {Double.NaN, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    private final double start;
    private final double tick;
    private final double spoilt;
    private final double flat;

    Markets(double start, double tick, double spoilt, double flat) {
        this.start = start;
        this.tick = tick;
        this.spoilt = spoilt;
        this.flat = flat;
    }

    public Candles candles(int bars, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] columns = new double[5][bars];
        double price = start;
        int flatBars = 0;
        for (int bar = 0; bar < bars; bar++) {
            if (flatBars == 0 && random.nextDouble() < flat) {
                flatBars = random.nextInt(10) == 0 ? random.nextInt(1, 150) : 1;
            }
            double step = flatBars > 0 ? 0 : start == 0 ? 0.3 : Math.abs(price) * 0.008;
            flatBars = Math.max(0, flatBars - 1);
            double open = price + step * random.nextGaussian() / 3;
            price = open + step * random.nextGaussian();
            columns[0][bar] = rounded(open);
            columns[1][bar] = rounded(Math.max(open, price) + step * random.nextDouble() / 2);
            columns[2][bar] = rounded(Math.min(open, price) - step * random.nextDouble() / 2);
            columns[3][bar] = rounded(price);
            columns[4][bar] = random.nextInt(100_000);
            if (random.nextDouble() < spoilt) {
                columns[random.nextInt(5)][bar] = SPOILERS[random.nextInt(SPOILERS.length)];
            }
        }
        return Candles.of(columns[0], columns[1], columns[2], columns[3], columns[4]);
    }

    private double rounded(double price) {
        return tick == 0 ? price : Math.rint(price / tick) * tick;
    }
}
