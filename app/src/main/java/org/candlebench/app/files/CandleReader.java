package org.candlebench.app.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.candlebench.app.files.layout.Header;
import org.candlebench.app.files.layout.SymbolChoice;
import org.candlebench.app.files.layout.TableHead;
import org.candlebench.app.files.layout.TimeColumns;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.CandleFileException.Question;
import org.candlebench.app.files.report.Findings;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.Container;
import org.candlebench.app.files.tables.Table;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** Reads one candle file, once. It never writes to it. */
public final class CandleReader {
    private interface Reading<T> {
        T of(List<Table> tables) throws IOException;
    }

    private final Path file;
    private final ReadOptions options;
    private final Progress progress;
    private final Findings findings = new Findings();
    private final SymbolChoice symbol;
    private final TableReader.Manner manner;
    private final long length;
    private @Nullable TableReader last;

    public CandleReader(Path file, ReadOptions options, Progress progress) {
        this(file, options, progress, TableReader.Manner.ALONE, Long.MAX_VALUE);
    }

    /** Of plain text, it reads the first {@code length} bytes. */
    CandleReader(Path file, ReadOptions options, Progress progress, TableReader.Manner manner, long length) {
        this.file = file;
        this.options = options;
        this.progress = progress;
        this.manner = manner;
        this.length = length;
        symbol = new SymbolChoice(options.symbol(), findings);
    }

    public static CandleFile read(Path file, ReadOptions options) {
        return new CandleReader(file, options, Progress.NONE).read();
    }

    /** Reads a stream to its end, and closes it. The steps need to start over, so it goes through a temporary file. */
    public static CandleFile read(InputStream stream, ReadOptions options) {
        try (stream) {
            Path copy = Files.createTempFile("candlebench-", ".tmp");
            try (OutputStream out = Files.newOutputStream(copy)) {
                stream.transferTo(out);
                out.flush();
                return read(copy, options);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException failure) {
            throw Failures.explain(failure);
        }
    }

    /**
     * Reads the candles.
     *
     * @throws CandleFileException if the file is unusable, or allows two readings
     * @throws CancellationException if the progress asked to stop
     */
    public CandleFile read() {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            // A pipe, as from the shell's <(...), can be read only once.
            try {
                return read(Files.newInputStream(file), options);
            } catch (IOException failure) {
                throw Failures.explain(failure);
            }
        }
        return opening(tables -> {
            Table table = choose(tables);
            return readerOf(table, tables.indexOf(table), options, findings, symbol)
                    .read();
        });
    }

    /** Reads every series of the file, where {@link #read} would ask for one. */
    void readEach(Consumer<Series> sink) {
        opening(tables -> {
            List<Table> withData = new ArrayList<>();
            for (Table table : tables) {
                if (tables.size() > 1 && hasData(table)) {
                    withData.add(table);
                }
            }
            for (Table table : withData.size() > 1 ? withData : List.of(choose(tables))) {
                readEach(
                        table,
                        tables.indexOf(table),
                        options,
                        withData.size() > 1 ? SymbolReader.stem(table.name()) : null,
                        sink);
            }
            return tables;
        });
    }

    private <T> T opening(Reading<T> reading) {
        if (Files.isDirectory(file)) {
            throw new CandleFileException("is a folder, not a file");
        }
        try (Container container = new Container(options.encoding(), progress)) {
            return reading.of(container.tables(file, length));
        } catch (CandleFileException refused) {
            refused.sawRows = !findings.firstRows.isEmpty();
            throw refused;
        } catch (IOException failure) {
            throw Failures.explain(failure);
        } catch (UncheckedIOException failure) {
            throw Failures.explain(Objects.requireNonNull(failure.getCause()));
        } catch (OutOfMemoryError full) {
            throw Limits.outOfMemory();
        }
    }

    /** What was worked out, also when {@link #read} has failed. */
    public Findings findings() {
        return findings;
    }

    private Table choose(List<Table> tables) throws IOException {
        List<Table> withData = new ArrayList<>();
        for (Table table : tables) {
            // Two are enough to know that there is a choice.
            if (tables.size() == 1 || withData.size() > 1 || hasData(table)) {
                withData.add(table);
            }
        }
        if (withData.size() <= 1) {
            return withData.isEmpty()
                    ? tables.stream().findFirst().orElseThrow(() -> new CandleFileException("has no rows"))
                    : withData.get(0);
        }
        List<String> names = withData.stream().map(Table::name).toList();
        return withData.get(names.indexOf(symbol.pick(names)));
    }

    private static boolean hasData(Table table) throws IOException {
        try {
            TableHead sample = TableHead.of(table);
            new TimeColumns(sample, Header.of(sample), List.of()).find(table.dayZero());
            return true;
        } catch (CandleFileException none) {
            return false;
        }
    }

    /** What read the last table. */
    Optional<TableReader> last() {
        return Optional.ofNullable(last);
    }

    private void readEach(Table table, int index, ReadOptions answers, @Nullable String name, Consumer<Series> sink)
            throws IOException {
        Findings found = new Findings();
        TableReader reader = readerOf(table, index, answers, found, new SymbolChoice(answers.symbol(), found));
        try {
            sink.accept(new Series(name, reader.read(), null));
        } catch (CandleFileException refused) {
            if (answers.symbol() != null || !refused.question().equals(Optional.of(Question.SYMBOL))) {
                sink.accept(new Series(name, null, refused));
            } else if (reader.mixesSymbols()) {
                reader.split(sink);
            } else {
                for (String each : found.symbols) {
                    readEach(table, index, answers.withSymbol(each), each, sink);
                }
            }
        }
    }

    private TableReader readerOf(Table table, int index, ReadOptions answers, Findings found, SymbolChoice choice) {
        // The excerpts keep no more than they need, as a list of symbols holds on to thousands of them.
        Path path = file;
        Charset encoding = options.encoding();
        last = new TableReader(table, answers, manner, found, choice, lines -> excerpts(path, encoding, index, lines));
        return last;
    }

    private static Map<Integer, String> excerpts(Path file, @Nullable Charset encoding, int table, Set<Integer> lines) {
        Map<Integer, String> texts = new TreeMap<>();
        try (Container container = new Container(encoding, Progress.NONE)) {
            container.tables(file).get(table).visit(row -> {
                if (lines.contains(row.line())) {
                    texts.put(row.line(), String.join(" | ", row.cells()));
                }
                return texts.size() < lines.size();
            });
        } catch (IOException | RuntimeException changedOrGone) {
            return Map.of();
        }
        return texts;
    }
}
