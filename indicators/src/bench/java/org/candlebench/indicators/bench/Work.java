package org.candlebench.indicators.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Overfitting;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.candlebench.indicators.sweep.WalkForward;

/** What is measured. Scores use the default rule, with its fee and hold-out. */
public enum Work {
    BULLS_BY_WINDOW(Kind.SCORES, 100_000, "tulip", "bulls_v_bears period=5:104:1 normalized_bars_back=20:416:4"),
    BULLS_BY_THRESHOLD(Kind.SCORES, 100_000, "tulip", "bulls_v_bears period=5:104:1 threshold_level=0:99:1"),
    BULLS_BY_WINDOW_ACCOUNT(
            Kind.ACCOUNTS, 100_000, "tulip", "bulls_v_bears period=5:104:1 normalized_bars_back=20:416:4"),
    BULLS_BY_THRESHOLD_ACCOUNT(Kind.ACCOUNTS, 100_000, "tulip", "bulls_v_bears period=5:104:1 threshold_level=0:99:1"),
    BULLS_TENTH_OF_BARS(Kind.SCORES, 10_000, "", "bulls_v_bears period=5:104:1 normalized_bars_back=20:416:4"),
    BULLS_TENTH_OF_CELLS(Kind.SCORES, 100_000, "", "bulls_v_bears period=5:95:10 normalized_bars_back=20:416:4"),
    BULLS_WITH_GAPS(Kind.SCORES, 100_000, "", "bulls_v_bears period=5:104:1 normalized_bars_back=20:416:4"),
    BULLS_SCORES(Kind.SCORES, 100_000, "scalar", "bulls_v_bears period=5:100:5 normalized_bars_back=20:410:10"),
    BULLS_RAW_SCORES(
            Kind.SCORES,
            100_000,
            "scalar",
            "bulls_v_bears calculation_method=raw period=5:100:5 raw_rolling_period=10:205:5"),
    FVG_BAR_COUNT_SCORES(
            Kind.SCORES, 100_000, "scalar", "fvg_positioning_average lookback=5:200:5 atr_multiplier=0:0.95:0.05"),
    FVG_GAP_COUNT_SCORES(
            Kind.SCORES,
            100_000,
            "scalar",
            "fvg_positioning_average lookback_type=fvg_count lookback=1:40:1 atr_multiplier=0:0.95:0.05"),
    STOCHASTIC_SCORES(Kind.SCORES, 100_000, "scalar", "stochastic_distance lookback_length=10:400:10 length1=2:40:2"),
    DAILY_FACTOR_SCORES(Kind.SCORES, 100_000, "scalar", "daily_factor threshold_level=0:1:0.01"),
    AD_10K(Kind.SINGLE, 10_000, "tulip talib ta4j scalar", "ad"),
    AD_100K(Kind.SINGLE, 100_000, "tulip talib ta4j scalar", "ad"),
    ADVANCE_DECLINE_SINGLE(Kind.SINGLE, 100_000, "scalar", "advance_decline_line"),
    DAILY_FACTOR_SINGLE(Kind.SINGLE, 100_000, "scalar", "daily_factor"),
    GAPO_SINGLE(Kind.SINGLE, 100_000, "scalar", "gapo"),
    GAPO_BATCH(Kind.BATCH, 100_000, "tulip scalar", "gapo length=5:252:1"),
    BULLS_SINGLE(Kind.SINGLE, 100_000, "scalar", "bulls_v_bears"),
    BULLS_BATCH(Kind.BATCH, 100_000, "scalar", "bulls_v_bears period=10:40:10 normalized_bars_back=50:250:50"),
    STOCHASTIC_SINGLE(Kind.SINGLE, 100_000, "scalar", "stochastic_distance"),
    STOCHASTIC_BATCH(Kind.BATCH, 100_000, "scalar", "stochastic_distance lookback_length=10:400:10"),
    FVG_SINGLE(Kind.SINGLE, 100_000, "scalar", "fvg_positioning_average"),
    FVG_BATCH(Kind.BATCH, 100_000, "scalar", "fvg_positioning_average lookback=5:200:5"),
    SCRIPT_RSI(Kind.SINGLE, 1_000_000, "", "rsi"),
    SCRIPT_CROSS(Kind.ACCOUNTS, 100_000, "tulip pinets", "cross.pine fast_length=5:104:1 slow_length=20:317:3"),
    SCRIPT_RATCHET(Kind.ACCOUNTS, 100_000, "tulip pinets", "ratchet.pine length=5:104:1 factor=1:5.95:0.05");

    static final int THREADS = 2;
    static final Path PINE = Path.of("indicators/src/bench/pine");

    private enum Kind {
        SCORES,
        ACCOUNTS,
        BATCH,
        SINGLE
    }

    private final Kind kind;
    private final int bars;
    private final String peers;
    private final String command;

    Work(Kind kind, int bars, String peers, String command) {
        this.kind = kind;
        this.bars = bars;
        this.peers = peers;
        this.command = command;
    }

    boolean isSweep() {
        return kind == Kind.SCORES || kind == Kind.ACCOUNTS;
    }

    List<String> peers() {
        return peers.isEmpty() ? List.of() : List.of(peers.split(" "));
    }

    Candles candles() {
        Candles candles = walk(bars);
        for (int bar = 0; this == BULLS_WITH_GAPS && bar < bars; bar += 199) {
            candles.close()[bar] = Double.NaN;
        }
        if (!command.contains(".pine")) {
            return candles;
        }
        // Off the cents, or two averages would now and then be equal on paper, and rounding would decide their cross.
        SplittableRandom random = new SplittableRandom(2);
        Arrays.setAll(
                candles.close(),
                bar -> candles.close()[bar]
                        + (candles.high()[bar] + candles.low()[bar] - 2 * candles.close()[bar])
                                * random.nextDouble()
                                / 100);
        return candles.withInstrument(new Instrument("", Timeframe.parse("1d"), 0.01));
    }

    private static Script script(String name) {
        try {
            return Script.compile(name, Files.readString(PINE.resolve(name)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    Grid<?> grid() {
        String[] words = command.split("[ =]");
        Grid<?> grid = Catalogue.find(words[0])
                .orElseGet(() ->
                        Script.find(words[0]).orElseGet(() -> script(words[0])).indicator())
                .grid();
        for (int i = 1; i < words.length; i += 2) {
            grid = grid.vary(grid.base().description().parameter(words[i]), words[i + 1]);
        }
        return grid;
    }

    /** The work for one side, ready to run; it returns its answer. Outputs go into arrays that exist already. */
    Supplier<double[][]> prepare(String side) {
        Candles candles = candles();
        if (side.equals("talib") || side.equals("ta4j")) {
            return side.equals("talib") ? JavaPeers.taLib(candles) : JavaPeers.ta4j(candles);
        }
        Grid<?> grid = grid();
        if (side.equals("walk") || side.equals("overfitting")) {
            return guard(side, Sweep.of(grid, candles, TradingRule.defaults()));
        }
        Execution execution =
                Execution.on(Engine.valueOf(side.toUpperCase(Locale.ROOT))).withThreads(THREADS);
        if (isSweep()) {
            Sweep sweep = Sweep.of(grid, candles, TradingRule.defaults());
            return () -> rows((kind == Kind.ACCOUNTS ? sweep.withAccount() : sweep).run(execution));
        }
        Map<Output, double[][]> matrix = new LinkedHashMap<>();
        grid.base().description().outputs().forEach(output -> matrix.put(output, new double[grid.size()][bars]));
        Map<Output, double[]> single = matrix.keySet().stream()
                .collect(Collectors.toUnmodifiableMap(output -> output, output -> matrix.get(output)[0]));
        double[][] answer = matrix.values().stream().flatMap(Stream::of).toArray(double[][]::new);
        return () -> {
            if (kind == Kind.SINGLE) {
                grid.base().computeInto(candles, execution.engine(), single);
            } else {
                grid.computeInto(candles, execution, matrix);
            }
            return answer;
        };
    }

    /** A walk-forward is timed with its sweep and its stitched account, and over-fitting from a finished sweep. */
    private static Supplier<double[][]> guard(String side, Sweep sweep) {
        Execution execution = Execution.on(Engine.SIMD).withThreads(THREADS);
        if (side.equals("walk")) {
            return () -> new double[][] {
                WalkForward.of(sweep.withBlocks(10).run(execution), Score.SHARPE, 10, 3, Progress.NONE)
                        .equity()
            };
        }
        Scores scores = sweep.withBlocks(Overfitting.BLOCKS).run(execution);
        return () -> new double[][] {{Overfitting.probability(scores, Score.SHARPE, Progress.NONE)}};
    }

    /** A seeded random walk in cents, with opening gaps. */
    static Candles walk(int bars) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[5][bars];
        double price = 1000;
        for (int bar = 0; bar < bars; bar++) {
            double open = price * (1 + 0.0005 * random.nextGaussian());
            price = open * (1 + 0.002 * random.nextGaussian());
            columns[0][bar] = Math.rint(100 * open) / 100;
            columns[1][bar] = Math.rint(100 * Math.max(open, price) * (1 + 0.0008 * random.nextExponential())) / 100;
            columns[2][bar] = Math.rint(100 * Math.min(open, price) * (1 - 0.0008 * random.nextExponential())) / 100;
            columns[3][bar] = Math.rint(100 * price) / 100;
            columns[4][bar] = random.nextInt(1, 100_000);
        }
        return Candles.of(columns[0], columns[1], columns[2], columns[3], columns[4]);
    }

    /** In the order of the command's columns. */
    private static double[][] rows(Scores scores) {
        double[][] rows = new double[scores.grid().size()][scores.hasAccount() ? 16 : 8];
        Part[] parts = Part.values();
        List<Metric> metrics = Metric.all();
        for (int cell = 0; cell < rows.length; cell++) {
            for (int i = 0; i < rows[cell].length; i++) {
                rows[cell][i] = scores.get(cell, parts[i / 4 % 2], metrics.get(i / 8 * 4 + i % 4));
            }
        }
        return rows;
    }
}
