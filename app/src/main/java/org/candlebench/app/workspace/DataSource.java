package org.candlebench.app.workspace;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** Where a tab's candles come from: a file or a bundled sample, never both. */
public record DataSource(@Nullable Path file, @Nullable SampleFile sample, ReadOptions options) {

    public static DataSource of(Path file, ReadOptions options) {
        return new DataSource(file.toAbsolutePath().normalize(), null, options);
    }

    public static DataSource of(SampleFile sample) {
        return new DataSource(null, sample, ReadOptions.AUTOMATIC);
    }

    public Optional<Path> path() {
        return Optional.ofNullable(file);
    }

    public String title() {
        String name = sample != null
                ? sample.title()
                : String.valueOf(Objects.requireNonNull(file).getFileName());
        return options.symbol() == null ? name : options.symbol() + " · " + name;
    }

    /** Reads the candles; see {@link CandleReader#read}. */
    public CandleFile read(Progress progress) {
        return sample != null
                ? CandleReader.read(sample.open(), options)
                : new CandleReader(Objects.requireNonNull(file), options, progress).read();
    }
}
