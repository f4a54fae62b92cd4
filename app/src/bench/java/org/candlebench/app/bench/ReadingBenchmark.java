package org.candlebench.app.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.indicators.candles.Candles;

/** Times one read in a new process, as a user meets it, and prints the milliseconds and a checksum. */
public final class ReadingBenchmark {
    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Figures.file(Integer.parseInt(arguments[0]));
        long start = System.nanoTime();
        Candles candles = CandleReader.read(file, ReadOptions.AUTOMATIC).candles();
        double millis = Figures.millisSince(start);
        long cents = DoubleStream.of(candles.close())
                .mapToLong(close -> Math.round(close * 100))
                .sum();
        Figures.print("%.0f %d/%d/%d", millis, candles.size(), cents, candles.time(candles.size() - 1) / 1000);
    }
}
