package org.candlebench.app.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.candlebench.app.output.AtomicFile;

/** What the benchmarks share. */
public final class Figures {
    private Figures() {}

    public static double median(double[] values) {
        return percentile(values, 50);
    }

    public static double percentile(double[] values, int percent) {
        return DoubleStream.of(values)
                .sorted()
                .skip((values.length - 1L) * percent / 100)
                .findFirst()
                .orElseThrow();
    }

    public static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    public static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format + "%n", values);
    }

    /** A simulated file of minute bars, which is written on first use. */
    public static Path file(int bars) throws IOException {
        Path file = Path.of(System.getProperty("bench.folder"), "simulated-" + bars + ".csv");
        return written(file, bars, 60, 1);
    }

    /** A folder of simulated files of daily bars. */
    static Path folder(int symbols, int bars) throws IOException {
        Path folder = Files.createDirectories(
                Path.of(System.getProperty("bench.folder"), "simulated-" + symbols + "x" + bars));
        for (int symbol = 0; symbol < symbols; symbol++) {
            written(folder.resolve("S" + symbol + ".csv"), bars, 86_400, symbol);
        }
        return folder;
    }

    private static Path written(Path file, int bars, long seconds, long seed) throws IOException {
        if (!Files.exists(file)) {
            AtomicFile.write(file, stream -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
                writeBars(out, bars, seconds, seed);
                out.flush();
            });
        }
        return file;
    }

    private static void writeBars(Writer out, int bars, long seconds, long seed) throws IOException {
        Random random = new Random(seed);
        out.write("time,open,high,low,close,volume\n");
        long close = 3_000_000;
        for (int bar = 0; bar < bars; bar++) {
            long open = close;
            close += Math.round(1500 * random.nextGaussian() + (3_000_000 - open) * 1e-5);
            out.write(Instant.ofEpochSecond(946_684_800L + seconds * bar) + "," + open / 100.0 + ","
                    + (Math.max(open, close) + random.nextInt(900)) / 100.0 + ","
                    + (Math.min(open, close) - random.nextInt(900)) / 100.0 + "," + close / 100.0 + ","
                    + random.nextInt(1_000_000) / 1000.0 + "\n");
        }
    }
}
