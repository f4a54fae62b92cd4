package org.candlebench.app.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.candlebench.app.files.bars.Faults;
import org.candlebench.app.files.bars.ParsedBars;
import org.candlebench.app.files.bars.Repairs;
import org.candlebench.app.files.bars.TableParser;
import org.candlebench.app.files.layout.DecimalEvidence;
import org.candlebench.app.files.layout.Header;
import org.candlebench.app.files.layout.Layout;
import org.candlebench.app.files.layout.SymbolChoice;
import org.candlebench.app.files.layout.SymbolColumn;
import org.candlebench.app.files.layout.TableHead;
import org.candlebench.app.files.layout.TimeColumns;
import org.candlebench.app.files.layout.TimeFormat;
import org.candlebench.app.files.layout.ValueColumns;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.CandleFileException.Question;
import org.candlebench.app.files.report.Findings;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.report.Notice;
import org.candlebench.app.files.tables.Container;
import org.candlebench.app.files.tables.Table;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** Reads one candle file, once. It never writes to it. */
public final class CandleReader {
    private static final int PREVIEW_ROWS = 12;
    private static final int ROWS_OF_A_GLANCE = 20;
    private static final String NO_PRICES = "has no row with all of its prices";

    /** One series of a file, or why it cannot be read. Its name is null if it is the only one. */
    record Series(
            @Nullable String name,
            @Nullable CandleFile read,
            @Nullable CandleFileException refusal) {}

    private interface Reading<T> {
        T of(List<Table> tables) throws IOException;
    }

    private final Path file;
    private final ReadOptions options;
    private final Progress progress;
    private final Findings findings = new Findings();
    private final SymbolChoice symbol;
    private final Settling settling;

    /** Known once the rows have turned out to be of several symbols. */
    private @Nullable Layout mixed;

    /** The {@link Layout#decisions} of a file beside this one, and afterwards its own. */
    List<?> familiar = List.of();

    /** Whether other files are being read at the same time. */
    boolean oneOfMany;

    public CandleReader(Path file, ReadOptions options, Progress progress) {
        this.file = file;
        this.options = options;
        this.progress = progress;
        settling = new Settling(options, findings);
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
            return read(table, tables.indexOf(table));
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
                CandleReader one = new CandleReader(file, options, progress);
                one.familiar = familiar;
                one.oneOfMany = oneOfMany;
                one.readEach(
                        table,
                        tables.indexOf(table),
                        withData.size() > 1 ? SymbolReader.stem(table.name()) : null,
                        sink);
                familiar = one.familiar;
            }
            return tables;
        });
    }

    private <T> T opening(Reading<T> reading) {
        if (Files.isDirectory(file)) {
            throw new CandleFileException("is a folder, not a file");
        }
        try (Container container = new Container(options.encoding(), progress)) {
            return reading.of(container.tables(file));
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

    private void readEach(Table table, int index, @Nullable String name, Consumer<Series> sink) throws IOException {
        try {
            sink.accept(new Series(name, read(table, index), null));
        } catch (CandleFileException refused) {
            if (options.symbol() != null || !refused.question().equals(Optional.of(Question.SYMBOL))) {
                sink.accept(new Series(name, null, refused));
            } else if (mixed != null) {
                split(table, index, mixed, sink);
            } else {
                for (String each : findings.symbols) {
                    new CandleReader(file, options.withSymbol(each), progress).readEach(table, index, each, sink);
                }
            }
        }
    }

    /** One more pass serves all symbols. */
    private void split(Table table, int index, Layout layout, Consumer<Series> sink) throws IOException {
        TableParser parser = new TableParser(oneOfMany);
        ParsedBars all = parser.parseAll(table, layout, options.keepGaps());
        parser.faults.refuseIfMany(all.size);
        settling.settleColumns(all, layout);
        parser.faults.report(layout.notices, options.keepGaps());
        Set<String> priceless = new LinkedHashSet<>(parser.symbols);
        parser.split(all, (name, bars) -> {
            priceless.removeIf(name::equalsIgnoreCase);
            try {
                Faults faults = new Faults();
                Repairs repairs = inOrder(bars, layout, faults);
                List<Notice> notices = new ArrayList<>(layout.notices);
                faults.report(notices, options.keepGaps());
                repairs.report(notices);
                sink.accept(new Series(name, fileOf(bars, notices, index), null));
            } catch (CandleFileException refused) {
                sink.accept(new Series(name, null, refused));
            }
        });
        priceless.forEach(name -> sink.accept(new Series(name, null, new CandleFileException(NO_PRICES))));
    }

    private Repairs inOrder(ParsedBars bars, Layout layout, Faults faults) {
        settling.resolveTimes(bars, layout.time, faults);
        faults.refuseIfMany(bars.size);
        if (bars.size == 0) {
            throw new CandleFileException(NO_PRICES);
        }
        Repairs repairs = new Repairs(bars);
        repairs.sort();
        return repairs;
    }

    private CandleFile fileOf(ParsedBars bars, List<Notice> notices, int table) {
        // The excerpts keep no more than they need, as a list of symbols holds on to thousands of them.
        Path path = file;
        Charset encoding = options.encoding();
        return new CandleFile(
                bars.toCandles(),
                List.copyOf(notices),
                findings.roles.contains(Role.ADVANCES),
                lines -> excerpts(path, encoding, table, lines));
    }

    private CandleFile read(Table table, int index) throws IOException {
        List<Notice> notices = new ArrayList<>();
        Layout layout = familiarLayout(table, notices);
        String wanted = symbol.wanted().orElse(null);
        if (wanted != null && layout.symbol < 0) {
            layout.symbol = SymbolColumn.holding(wanted, table, layout);
            if (layout.symbol < 0) {
                throw new CandleFileException("has no column with the symbol " + CandleFileException.quote(wanted));
            }
        }
        findings.roles = layout.roles();
        TableParser parser = new TableParser(oneOfMany);
        ParsedBars bars = parse(parser, table, layout, wanted);
        Repairs repairs = inOrder(bars, layout, parser.faults);
        if (repairs.anyRepeats() && layout.symbol < 0) {
            layout.symbol = SymbolColumn.explainingRepeats(table, layout, repairs.tooManyRepeats());
            if (layout.symbol >= 0) {
                findings.roles = layout.roles();
                // With the column known this finds several symbols, and asks which.
                parse(new TableParser(oneOfMany), table, layout, null);
            }
        }
        settling.settleColumns(bars, layout);
        notices.addAll(layout.notices);
        parser.faults.report(notices, options.keepGaps());
        repairs.report(notices);
        return fileOf(bars, notices, index);
    }

    private ParsedBars parse(TableParser parser, Table table, Layout layout, @Nullable String wanted)
            throws IOException {
        ParsedBars bars = parser.parse(table, layout, wanted, options.keepGaps());
        if (parser.symbols.size() > 1 || wanted != null) {
            mixed = layout;
            symbol.pick(List.copyOf(parser.symbols));
        }
        return bars;
    }

    /** Among many files, a few rows do where they lead to the very layout that a full look at another found. */
    private Layout familiarLayout(Table table, List<Notice> notices) throws IOException {
        if (!familiar.isEmpty() && options.symbol() == null) {
            try {
                List<Notice> doubts = new ArrayList<>();
                Layout glanced = layout(table, TableHead.of(table, ROWS_OF_A_GLANCE), doubts);
                if (doubts.isEmpty() && glanced.decisions().equals(familiar)) {
                    return glanced;
                }
            } catch (CandleFileException unclear) {
                // The full look decides, and says why.
            }
        }
        findings.encoding = table.encoding().orElse(null);
        Layout layout = layout(table, TableHead.of(table), notices);
        familiar = layout.decisions();
        return layout;
    }

    private Layout layout(Table table, TableHead sample, List<Notice> notices) throws IOException {
        Header header = Header.of(sample);
        findings.names = header.texts();
        findings.firstRows = sample.rows().stream()
                .limit(PREVIEW_ROWS)
                .map(row -> List.of(row.cells()))
                .toList();
        List<Role> given = options.columns();
        if (given.size() > header.texts().size()) {
            throw new CandleFileException(
                    "has " + header.texts().size() + " columns, not the " + given.size() + " that were named",
                    Question.COLUMNS);
        }
        List<Integer> givenTimes = IntStream.range(0, given.size())
                .filter(column -> given.get(column) == Role.TIME)
                .boxed()
                .toList();
        TimeFormat time = new TimeColumns(sample, header, givenTimes).find(table.dayZero());
        DecimalMark decimal = options.decimal() != null
                ? options.decimal()
                : DecimalEvidence.decide(table, sample, header, time, notices);
        findings.decimal = decimal;
        Layout layout = new Layout(sample, header, time, decimal);
        ValueColumns values = new ValueColumns(sample, header, layout, findings, symbol);
        if (given.isEmpty()) {
            values.find();
        } else {
            ValueColumns.takeFromUser(given, layout);
        }
        values.adjust(options.adjusted());
        return layout;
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
