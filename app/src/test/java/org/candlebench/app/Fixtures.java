package org.candlebench.app;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.candlebench.app.export.Tables;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.output.Csv;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;

/** Candles for the tests. */
public final class Fixtures {
    private static final Map<SampleFile, Candles> SAMPLES = new ConcurrentHashMap<>();

    private Fixtures() {}

    public static Candles of(SampleFile sample) {
        return SAMPLES.computeIfAbsent(
                sample, each -> DataSource.of(each).read(Progress.NONE).candles());
    }

    public static Candles stock(int bars) {
        return of(SampleFile.STOCK).first(bars);
    }

    public static String csv(Candles candles) {
        StringWriter text = new StringWriter();
        try {
            Tables.candles(candles, new Csv(text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    public static Path write(Path file, Candles candles) throws IOException {
        return Files.writeString(file, csv(candles));
    }
}
