package org.candlebench.indicators.sweep;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.candles.Timeframe;

/** Simulated daily markets with no edge but the one that is planted. A day's noise is 1 percent. */
enum Walk {
    NORMAL,
    /** Student's t with 3 degrees of freedom. */
    FAT_TAILS,
    /** GARCH(1, 1). */
    CLUSTERED;

    /**
     * {@code drift} is by the year of 252 bars. {@code edge} is a further drift, as a share of the noise, that changes sign about
     * every 50 bars.
     */
    Candles candles(int bars, double drift, double edge, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] columns = new double[4][bars];
        double price = 100;
        double trend = edge;
        double variance = 1;
        for (int bar = 0; bar < bars; bar++) {
            trend = random.nextInt(50) == 0 ? -trend : trend;
            double noise = Math.sqrt(variance) * random.nextGaussian();
            if (this == FAT_TAILS) {
                noise /= Math.sqrt(DoubleStream.generate(random::nextGaussian)
                        .limit(3)
                        .map(x -> x * x)
                        .sum());
            }
            variance = this == CLUSTERED ? 0.02 + 0.1 * noise * noise + 0.88 * variance : 1;
            columns[0][bar] = price;
            price *= 1 + drift / 252 + 0.01 * (trend + Math.max(-50, Math.min(50, noise)));
            columns[1][bar] = Math.max(columns[0][bar], price) * (1 + 0.004 * random.nextDouble());
            columns[2][bar] = Math.min(columns[0][bar], price) * (1 - 0.004 * random.nextDouble());
            columns[3][bar] = price;
        }
        return Candles.of(columns[0], columns[1], columns[2], columns[3]);
    }

    /** With highs and lows as a Brownian bridge has them. Made-up ones would give a stop or a target a real edge. */
    static Candles withTrueExtremes(Candles bars, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        IntFunction<double[]> extreme = side -> IntStream.range(0, bars.size())
                .mapToDouble(bar -> {
                    double move = Math.log(bars.close()[bar] / bars.open()[bar]);
                    return bars.open()[bar]
                            * Math.exp((move + side * Math.sqrt(move * move + 2e-4 * random.nextExponential())) / 2);
                })
                .toArray();
        return Candles.of(bars.open(), extreme.apply(1), extreme.apply(-1), bars.close())
                .withInstrument(new Instrument("", Timeframe.parse("1d"), 1e-9));
    }
}
