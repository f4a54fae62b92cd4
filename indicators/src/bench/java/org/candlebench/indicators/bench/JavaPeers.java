package org.candlebench.indicators.bench;

import com.tictactec.ta.lib.Core;
import com.tictactec.ta.lib.MInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.Supplier;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.indicators.volume.AccumulationDistributionIndicator;
import org.ta4j.core.num.DoubleNum;

/** The Accumulation/Distribution Line in the other Java libraries. */
final class JavaPeers {
    private JavaPeers() {}

    static Supplier<double[][]> taLib(Candles candles) {
        Core core = new Core();
        double[][] answer = {new double[candles.size()]};
        return () -> {
            core.ad(
                    0,
                    candles.size() - 1,
                    candles.high(),
                    candles.low(),
                    candles.close(),
                    candles.volume(),
                    new MInteger(),
                    new MInteger(),
                    answer[0]);
            return answer;
        };
    }

    static Supplier<double[][]> ta4j(Candles candles) {
        BarSeries series =
                new BaseBarSeriesBuilder().withNumTypeOf(DoubleNum.class).build();
        for (int i = 0; i < candles.size(); i++) {
            Bar bar = candles.bar(i);
            series.addBar(
                    Instant.ofEpochMilli(candles.time(i)).atZone(ZoneOffset.UTC),
                    bar.open(),
                    bar.high(),
                    bar.low(),
                    bar.close(),
                    bar.volume());
        }
        // ta4j's line leaves the first bar out.
        double first =
                AccumulationDistribution.defaults().stream().update(candles, 0).get(AccumulationDistribution.VALUES);
        double[][] answer = {new double[candles.size()]};
        return () -> {
            AccumulationDistributionIndicator line = new AccumulationDistributionIndicator(series);
            Arrays.setAll(answer[0], bar -> first + line.getValue(bar).doubleValue());
            return answer;
        };
    }
}
