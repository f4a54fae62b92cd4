package org.candlebench.app.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.Fixtures;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.market.Moment;
import org.candlebench.app.market.Traits;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulatedMarketTest {

    @ParameterizedTest
    @EnumSource(SampleFile.class)
    void theBundledSamplesAreWhatTheGeneratorMakes(SampleFile sample) throws IOException {
        try (InputStream bundled = sample.open()) {
            assertThat(new String(bundled.readAllBytes(), StandardCharsets.UTF_8).equals(sample.generate()))
                    .as("run sample-data/remake")
                    .isTrue();
        }
    }

    @Test
    void theBundledMarketIsWhatTheGeneratorMakesAndItsStocksMoveTogether(@TempDir Path parent) throws IOException {
        Path folder = SampleMarket.copyTo(parent);
        for (String file : SampleMarket.files()) {
            assertThat(Files.readString(folder.resolve(file)).equals(SampleMarket.generate(file)))
                    .as("run sample-data/remake")
                    .isTrue();
        }
        double[] one = CandleReader.read(folder.resolve("SIM-B.csv"), ReadOptions.AUTOMATIC)
                .candles()
                .close();
        double[] other = CandleReader.read(folder.resolve("SIM-D.csv"), ReadOptions.AUTOMATIC)
                .candles()
                .close();
        assertThat(IntStream.range(1, 1300)
                                .filter(bar -> (one[bar] > one[bar - 1]) == (other[bar] > other[bar - 1]))
                                .count()
                        / 1299.0)
                .isBetween(0.58, 0.8);
    }

    @Test
    void theSampleStockLooksLikeAMarket() {
        Candles stock = Fixtures.of(SampleFile.STOCK);
        double[] range = IntStream.range(0, stock.size())
                .mapToDouble(bar -> stock.high()[bar] / stock.low()[bar] - 1)
                .toArray();
        assertThat(correlation(range, stock.volume()))
                .as("volume follows range")
                .isGreaterThan(0.4);
        assertThat(correlation(Arrays.copyOf(range, range.length - 1), Arrays.copyOfRange(range, 1, range.length)))
                .as("wild days come in spells")
                .isGreaterThan(0.25);
        assertThat(IntStream.range(1, stock.size())
                        .filter(bar -> stock.open()[bar] != stock.close()[bar - 1])
                        .count())
                .as("opening gaps")
                .isGreaterThan(stock.size() / 2);
    }

    @Test
    void theSameSeedGivesTheSameMarketAndAnotherDoesNot() {
        Candles history = Fixtures.stock(300);
        assertThat(play(history, 7, 50)).isEqualTo(play(history, 7, 50)).isNotEqualTo(play(history, 8, 50));
    }

    @Test
    void itTakesItsHoursStepVolatilityAndVolumeFromTheData() {
        // Half-hour bars from 09:30 to 16:00 at -05:00 on weekdays, in quarters, that move by about 0.1 percent.
        long[] times = Stream.iterate(OffsetDateTime.parse("2024-01-01T00:00-05:00"), time -> time.plusMinutes(30))
                .filter(SimulatedMarketTest::isOpen)
                .limit(400)
                .mapToLong(time -> time.toInstant().toEpochMilli())
                .toArray();
        Random random = new Random(1);
        double[] close = DoubleStream.iterate(4000, price -> price + Math.rint(16 * random.nextGaussian()) / 4)
                .limit(401)
                .toArray();
        double[] open = Arrays.copyOf(close, 400);
        double[] next = Arrays.copyOfRange(close, 1, 401);
        Candles history = Candles.of(
                        open,
                        IntStream.range(0, 400)
                                .mapToDouble(i -> Math.max(open[i], next[i]) + 1)
                                .toArray(),
                        IntStream.range(0, 400)
                                .mapToDouble(i -> Math.min(open[i], next[i]))
                                .toArray(),
                        next,
                        DoubleStream.generate(() -> 5000).limit(400).toArray())
                .withTimes(times)
                .withOffsets(IntStream.generate(() -> -5 * 3600).limit(400).toArray());

        Map<Moment, Bar> bars = play(history, 1, 2000);

        assertThat(bars.keySet())
                .allMatch(moment -> isOpen(OffsetDateTime.parse(moment.toString())) && moment.time() > times[399]);
        assertThat(bars.values())
                .allMatch(bar -> bar.close() % 0.25 == 0
                        && bar.high() >= Math.max(bar.open(), bar.close())
                        && bar.low() <= Math.min(bar.open(), bar.close()));
        assertThat(bars.values().iterator().next().open()).isEqualTo(next[399]);
        assertThat(Math.sqrt(bars.values().stream()
                        .mapToDouble(bar -> Math.pow(bar.close() / bar.open() - 1, 2))
                        .average()
                        .orElseThrow()))
                .isBetween(0.0007, 0.0014);
        assertThat(bars.values().stream().mapToDouble(Bar::volume).average().orElseThrow())
                .isBetween(3500.0, 6500.0);
    }

    @Test
    void itCarriesOnFromOneBarFromALineAndFromNegativePrices() {
        for (Candles history : List.of(
                Fixtures.stock(1), Fixtures.of(SampleFile.BREADTH), Candles.ofLine(new double[] {-5, -5, -5}))) {
            Collection<Bar> bars = play(history, 1, 100).values();
            assertThat(bars).allMatch(bar -> Double.isFinite(bar.high() - bar.low()));
            assertThat(bars.stream().map(Bar::close).distinct().count()).isGreaterThan(5);
        }
    }

    private static boolean isOpen(OffsetDateTime time) {
        int minute = time.getHour() * 60 + time.getMinute();
        return time.getDayOfWeek().getValue() <= 5 && minute >= 570 && minute < 960;
    }

    private static Map<Moment, Bar> play(Candles history, long seed, int bars) {
        TickSource feed = SimulatedMarket.continuing(history, Traits.of(history), seed);
        Map<Moment, Bar> played = new LinkedHashMap<>();
        for (int tick = 0; tick < bars * feed.ticksPerBar(); tick++) {
            played.put(feed.upcoming().orElseThrow(), feed.tick());
        }
        return played;
    }

    private static double correlation(double[] a, double[] b) {
        ToDoubleBiFunction<double[], double[]> covariance = (x, y) -> IntStream.range(0, x.length)
                        .mapToDouble(i -> x[i] * y[i])
                        .average()
                        .orElseThrow()
                - DoubleStream.of(x).average().orElseThrow()
                        * DoubleStream.of(y).average().orElseThrow();
        return covariance.applyAsDouble(a, b)
                / Math.sqrt(covariance.applyAsDouble(a, a) * covariance.applyAsDouble(b, b));
    }
}
