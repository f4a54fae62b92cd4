package org.candlebench.indicators.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.TradingRule;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks whose names match a pattern. Times are medians, each side in a process of its own. */
public final class Report {
    private final Path folder;

    private Report(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws Exception {
        Report report = new Report(Path.of(arguments[0]));
        Predicate<String> wanted = Pattern.compile(arguments[1]).asPredicate();
        System.out.println(
                "Java " + Runtime.version() + ", simd: " + Engine.SIMD.status().detail());
        for (Work work : Work.values()) {
            if (wanted.test(work.name())) {
                report.compare(work);
            }
        }
        if (wanted.test("GUARDS")) {
            for (Work work : List.of(Work.BULLS_BY_WINDOW, Work.BULLS_BY_THRESHOLD, Work.SCRIPT_CROSS)) {
                double plain = time(work, "simd");
                System.out.printf(
                        Locale.ROOT,
                        "%-23s plain %.1f ms, walk-forward %.2f x, over-fitting %.0f ms%n",
                        work,
                        plain * 1e3,
                        time(work, "walk") / plain,
                        time(work, "overfitting") * 1e3);
            }
        }
        if (wanted.test("STREAMS")) {
            for (Indicator<?> indicator : Catalogue.all()) {
                String name = indicator.description().name();
                RunResult result = new Runner(options(StreamBenchmark.class)
                                .param("indicator", name)
                                .addProfiler(GCProfiler.class)
                                .build())
                        .runSingle();
                System.out.printf(
                        Locale.ROOT,
                        "Stream %-27s %5.1f ns, %.2f bytes%n",
                        name,
                        median(result) * 1e9,
                        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
            }
        }
        if (wanted.test("FRESH_PROCESS")) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(
                    List.of("-Xmx512m", "-cp", System.getProperty("java.class.path"), FreshProcess.class.getName()));
            System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
        }
    }

    private void compare(Work work) throws Exception {
        double[][] answer = work.prepare("simd").get();
        double simd = time(work, "simd");
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%-23s simd %10.4f ms", work, simd * 1e3));
        for (String peer : work.peers()) {
            double seconds;
            if (peer.equals("tulip")) {
                seconds = tulip(work, answer);
            } else if (peer.equals("pinets")) {
                seconds = pinets(work);
            } else {
                requireSame(
                        work,
                        peer,
                        answer,
                        Stream.of(work.prepare(peer).get())
                                .flatMapToDouble(DoubleStream::of)
                                .toArray());
                seconds = time(work, peer);
            }
            line.append(String.format(Locale.ROOT, " | %s %.4f ms, %.2f x", peer, seconds * 1e3, seconds / simd));
        }
        System.out.println(line);
    }

    private double tulip(Work work, double[][] expected) throws IOException, InterruptedException {
        Candles candles = work.candles();
        ByteBuffer bytes =
                ByteBuffer.allocate(5 * Double.BYTES * candles.size()).order(ByteOrder.nativeOrder());
        DoubleBuffer doubles = bytes.asDoubleBuffer();
        Stream.of(Field.values()).forEach(field -> doubles.put(candles.column(field)));
        Path input = Files.write(folder.resolve("candles.bin"), bytes.array());
        Path output = folder.resolve("answer.bin");
        Process peer = new ProcessBuilder(
                        folder.resolve("peer").toString(),
                        work.name(),
                        input.toString(),
                        output.toString(),
                        "" + Work.THREADS)
                .start();
        String seconds = new String(peer.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        if (peer.waitFor() != 0) {
            throw new IOException("The C peer ended with status " + peer.exitValue());
        }
        DoubleBuffer written = ByteBuffer.wrap(Files.readAllBytes(output))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
        double[] answer = new double[written.remaining()];
        written.get(answer);
        Files.delete(output);
        requireSame(work, "tulip", expected, answer);
        return Double.parseDouble(seconds);
    }

    /** A whole sweep would take hours, so one cell is timed and scaled. It reads the bars that the C peer was given. */
    private double pinets(Work work) throws IOException {
        Script script = Script.of(work.grid().base()).orElseThrow();
        Process peer = new ProcessBuilder(
                        "node",
                        folder.resolve("pinets.mjs").toString(),
                        Work.PINE.resolve(script.name()).toString(),
                        folder.resolve("candles.bin").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] answer = new String(peer.getInputStream().readAllBytes(), StandardCharsets.US_ASCII)
                .strip()
                .split(" ");
        long ours = Backtest.of(script.indicator(), work.candles(), TradingRule.defaults()).account().trades().stream()
                .filter(trade -> !trade.isOpen())
                .count();
        System.out.println(work + " at its defaults closes " + ours + " trades, and on PineTS " + answer[1]);
        return Double.parseDouble(answer[0]) * work.grid().size() / Work.THREADS;
    }

    /** Scores must agree within 1e-9, and a series within 1e-10 of its largest value. */
    private static void requireSame(Work work, String peer, double[][] ours, double[] theirs) {
        int at = 0;
        for (double[] row : ours) {
            double slack = work.isSweep()
                    ? 1e-9
                    : 1e-10
                            * DoubleStream.of(row)
                                    .filter(Double::isFinite)
                                    .map(Math::abs)
                                    .max()
                                    .orElse(0);
            for (double value : row) {
                if (Double.compare(value, theirs[at]) != 0 && !(Math.abs(value - theirs[at]) <= slack)) {
                    throw new IllegalStateException(
                            work + ": " + peer + " has " + theirs[at] + " at " + at + ", and simd has " + value);
                }
                at++;
            }
        }
    }

    private static double time(Work work, String side) throws Exception {
        return median(new Runner(options(EngineBenchmark.class)
                        .param("work", work.name())
                        .param("side", side)
                        .build())
                .runSingle());
    }

    private static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(5)
                .warmupTime(TimeValue.milliseconds(700))
                .measurementIterations(7)
                .measurementTime(TimeValue.milliseconds(400))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
