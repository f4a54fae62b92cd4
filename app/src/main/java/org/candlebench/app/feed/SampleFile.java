package org.candlebench.app.feed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.candlebench.app.market.Moment;
import org.candlebench.app.market.TradingHours;
import org.candlebench.app.market.Traits;
import org.candlebench.app.output.Csv;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Timeframe;

/** The simulated files that come with the app, and how they are made. {@code sample-data/remake} runs {@link #main}. */
public enum SampleFile {
    STOCK("simulated-stock-daily.csv", "Simulated stock"),
    COIN("simulated-coin-hourly.csv", "Simulated coin"),
    CURRENCY("simulated-currency-5min.csv", "Simulated currency pair"),
    BREADTH("simulated-breadth-daily.csv", "Simulated breadth");

    private static final int ISSUES = 3000;

    private final String file;
    private final String title;

    SampleFile(String file, String title) {
        this.file = file;
        this.title = title;
    }

    public static void main(String[] arguments) throws IOException {
        for (SampleFile sample : values()) {
            Files.writeString(Path.of(arguments[0], sample.file), sample.generate());
        }
        Path folder = Files.createDirectories(Path.of(arguments[0], SampleMarket.FOLDER));
        for (String file : SampleMarket.files()) {
            Files.writeString(folder.resolve(file), SampleMarket.generate(file));
        }
    }

    public String file() {
        return file;
    }

    public String title() {
        return title;
    }

    /** The copy that is bundled with the app. */
    public InputStream open() {
        return bundled(file);
    }

    static InputStream bundled(String file) {
        return Objects.requireNonNull(SampleFile.class.getResourceAsStream("/org/candlebench/samples/" + file), file);
    }

    String generate() {
        return switch (this) {
            case STOCK -> candles(stock(), 4000);
            case COIN ->
                candles(market("1h", false, 0.006, 0, 3e-5, 900, 1, "2023-12-31T23:00:00Z", 31_000, 12), 17_544);
            case CURRENCY ->
                candles(market("5m", true, 0.00028, 0.0012, 0, 420, 5, "2025-09-05T23:55:00Z", 1.1045, 13), 17_280);
            case BREADTH -> breadth(stock(), 4000);
        };
    }

    private static TickSource stock() {
        return market("1d", true, 0.013, 0.006, 4e-4, 4_200_000, 2, "2010-01-01T00:00:00Z", 42, 11);
    }

    static TickSource market(
            String timeframe,
            boolean weekdays,
            double volatility,
            double gap,
            double drift,
            double volume,
            int decimals,
            String last,
            double price,
            long seed) {
        Timeframe length = Timeframe.parse(timeframe);
        Traits traits = new Traits(length, decimals, 1 / StrictMath.pow(10, decimals), false);
        TradingHours hours = weekdays ? TradingHours.weekdays(length) : TradingHours.always(length);
        return new SimulatedMarket(
                new MarketProfile(volatility, gap, drift, volume, traits, hours, false),
                new Moment(Instant.parse(last).toEpochMilli(), 0),
                price,
                seed);
    }

    static String candles(TickSource feed, int bars) {
        return table(
                "time,open,high,low,close,volume",
                feed,
                bars,
                bar -> DoubleStream.of(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume()));
    }

    /** The breadth of a market that the simulated stock moves with. */
    private static String breadth(TickSource feed, int bars) {
        Random random = new Random(14);
        return table("time,advances,declines", feed, bars, bar -> {
            double lean = StrictMath.tanh(28 * (bar.close() / bar.open() - 1) + 0.15 * random.nextGaussian());
            double changed = ISSUES - 80 - random.nextInt(90);
            double advances = Math.rint(changed * (1 + 0.9 * lean) / 2);
            return DoubleStream.of(advances, changed - advances);
        });
    }

    private static String table(String header, TickSource feed, int bars, Function<Bar, DoubleStream> cells) {
        StringBuilder text = new StringBuilder("# Simulated by Candlebench. These are not real prices.\n")
                .append(header)
                .append('\n');
        for (int i = 0; i < bars; i++) {
            Optional<Moment> moment = feed.upcoming();
            Bar bar = feed.tick();
            while (feed.upcoming().equals(moment)) {
                bar = feed.tick();
            }
            text.append(moment.orElseThrow());
            cells.apply(bar).forEach(value -> text.append(',').append(Csv.number(value)));
            text.append('\n');
        }
        return text.toString();
    }
}
