package org.candlebench.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrackTest {

    @Test
    void theExtremesOfAnySpanAreThoseOfItsValuesSoNoSpikeIsLost() {
        Random random = new Random(1);
        for (int history : new int[] {0, 1, 15, 16, 257, 5000}) {
            double[] values = DoubleStream.generate(
                            () -> random.nextInt(9) == 0 ? Double.NaN : Math.pow(random.nextGaussian(), 9))
                    .limit(history + 4500L)
                    .toArray();
            Track.Builder builder = new Track.Builder(Arrays.copyOf(values, history));
            IntStream.range(history, values.length - 1).forEach(i -> builder.add(values[i]));
            Track track = builder.snapshot(values[values.length - 1]);
            builder.add(1e300);
            for (int round = 0; round < 400; round++) {
                int from = random.nextInt(values.length);
                int to = Math.min(values.length, from + random.nextInt(1 << random.nextInt(15)));
                DoubleSummaryStatistics expected =
                        Arrays.stream(values, from, to).filter(Double::isFinite).summaryStatistics();
                Extent extent = track.extremes(from, to, new Extent());
                assertThat(List.of(extent.low(), extent.high())).containsExactly(expected.getMin(), expected.getMax());
            }
        }
    }
}
