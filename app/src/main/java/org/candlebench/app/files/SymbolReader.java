package org.candlebench.app.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.candlebench.app.files.bars.TableParser;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.market.Cancelling;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.sweep.Basket;

/** Reads every symbol of a folder or a file. A symbol is a file, named without its ending, or a series within a file of several. */
public final class SymbolReader {

    private static final Candles NO_BARS = Candles.ofLine(new double[0]);

    private final ReadOptions options;
    private final UnaryOperator<Candles> prepare;
    private final Progress progress;
    private final Basket.Builder basket = Basket.builder();
    private final Map<String, SymbolList.Origin> origins = new HashMap<>();
    private final List<SymbolList.Unread> unread = new ArrayList<>();

    private SymbolReader(ReadOptions options, UnaryOperator<Candles> prepare, Progress progress) {
        this.options = options;
        this.prepare = prepare;
        this.progress = progress;
    }

    /**
     * Hidden files are passed over.
     *
     * @param prepare makes of each symbol's bars those that are kept
     * @throws CandleFileException if no symbol can be read
     * @throws CancellationException if the progress asked to stop
     */
    public static SymbolList read(Path path, ReadOptions options, UnaryOperator<Candles> prepare, Progress progress) {
        SymbolReader reader = new SymbolReader(options, prepare, progress);
        try {
            if (Files.isDirectory(path)) {
                reader.readFolder(path);
            } else {
                reader.readFile(path, options, List.of(), progress, series -> reader.take(path, series));
            }
        } catch (IOException failure) {
            throw Failures.explain(failure);
        } catch (IndicatorException noRoom) {
            throw new CandleFileException(
                    "cannot be opened: " + noRoom.getMessage().replaceAll("\\.$", ""));
        }
        if (reader.origins.isEmpty()) {
            throw reader.unread.stream()
                    .findFirst()
                    .map(first -> first.file().equals(path)
                            ? first.reason()
                            : new CandleFileException(
                                    "has no file that can be read; " + first.label() + " "
                                            + first.reason().getMessage(),
                                    first.reason().question().orElse(null)))
                    .orElse(new CandleFileException("is an empty folder"));
        }
        return new SymbolList(reader.basket.build(), Map.copyOf(reader.origins), List.copyOf(reader.unread));
    }

    /** The first file of a folder; anything else stays as it is. */
    public static Path firstFile(Path path) {
        try {
            return Files.isDirectory(path)
                    ? entriesOf(path).stream()
                            .filter(Files::isRegularFile)
                            .findFirst()
                            .orElse(path)
                    : path;
        } catch (IOException unreadable) {
            return path;
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** A file's name without its folders and endings. What follows a symbol's own dot, as in BRK.B, is no ending. */
    static String stem(String name) {
        return name.replaceFirst("^.*/", "")
                .replaceFirst(
                        "(?i)(?<=.)(\\.(csv|tsv|txt|dat|prn|asc|json|jsonl|ndjson|xlsx|parquet|pq|feather|arrows?|ipc|hst|gz|zip))+$",
                        "");
    }

    /** Files are read side by side and taken in order, so that names do not depend on which finished first. */
    private void readFolder(Path folder) throws IOException {
        List<Path> files = entriesOf(folder);
        Progress stop = Cancelling.when(progress::cancelled);
        List<?> first = List.of();
        int start = 0;
        for (; start < files.size() && first.isEmpty(); start++) {
            Path file = files.get(start);
            first = readInFolder(file, first, stop, series -> take(file, series));
        }
        List<?> familiar = first;
        ExecutorService pool = Executors.newFixedThreadPool(TableParser.THREADS, TableParser.DAEMONS);
        try {
            Deque<CompletableFuture<List<Series>>> running = new ArrayDeque<>();
            for (int taken = start; taken < files.size(); taken++) {
                while (running.size() < 2 * TableParser.THREADS && taken + running.size() < files.size()) {
                    Path next = files.get(taken + running.size());
                    running.add(CompletableFuture.supplyAsync(
                            () -> {
                                List<Series> found = new ArrayList<>();
                                readInFolder(next, familiar, stop, found::add);
                                return found;
                            },
                            pool));
                }
                Path file = files.get(taken);
                TableParser.await(running.remove()).forEach(series -> take(file, series));
                progress.advanced((taken + 1.0) / files.size());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** An answer that was meant for one file must not lose another that reads well without it. */
    private List<?> readInFolder(Path file, List<?> familiar, Progress watcher, Consumer<Series> sink) {
        ReadOptions plain = ReadOptions.AUTOMATIC
                .withKeepGaps(options.keepGaps())
                .withAdjusted(options.adjusted())
                .withMarket(usual -> options.market());
        List<Series> found = new ArrayList<>();
        List<?> layout = readFile(file, options, familiar, watcher, found::add);
        List<Series> unaided = new ArrayList<>();
        if (!options.equals(plain) && found.stream().allMatch(series -> series.read() == null)) {
            readFile(file, plain, familiar, watcher, unaided::add);
        }
        (unaided.stream().anyMatch(series -> series.read() != null) ? unaided : found).forEach(sink);
        return layout;
    }

    /** Returns the file's layout. */
    private List<?> readFile(
            Path file, ReadOptions answers, List<?> familiar, Progress watcher, Consumer<Series> sink) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                throw new CandleFileException("is not a plain file");
            }
            CandleReader reader =
                    new CandleReader(file, answers, watcher, new TableReader.Manner(familiar, false), Long.MAX_VALUE);
            reader.readEach(sink);
            return reader.last().<List<?>>map(TableReader::decisions).orElse(List.of());
        } catch (CandleFileException refused) {
            sink.accept(new Series(null, null, refused));
            return List.of();
        }
    }

    private void take(Path file, Series series) {
        String fileName = String.valueOf(file.getFileName());
        CandleFile read = series.read();
        if (read == null) {
            unread.add(new SymbolList.Unread(
                    file, SymbolList.label(file, series.name()), Objects.requireNonNull(series.refusal())));
            return;
        }
        String plain = series.name() == null ? stem(fileName) : series.name();
        String name = plain;
        for (int copy = 1; origins.containsKey(name); copy++) {
            name = plain + " (" + fileName + (copy == 1 ? "" : " " + copy) + ")";
        }
        basket.add(name, prepare.apply(read.candles()));
        origins.put(name, new SymbolList.Origin(file, series.name(), read.withCandles(NO_BARS)));
    }
}
