package org.candlebench.app.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.candlebench.app.files.bars.Faults;
import org.candlebench.app.files.bars.ParsedBars;
import org.candlebench.app.files.bars.Repairs;
import org.candlebench.app.files.bars.TableParser;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.layout.DateOrders;
import org.candlebench.app.files.layout.DecimalEvidence;
import org.candlebench.app.files.layout.Epochs;
import org.candlebench.app.files.layout.Header;
import org.candlebench.app.files.layout.Layout;
import org.candlebench.app.files.layout.PriceOrder;
import org.candlebench.app.files.layout.SymbolChoice;
import org.candlebench.app.files.layout.SymbolColumn;
import org.candlebench.app.files.layout.TableHead;
import org.candlebench.app.files.layout.TimeColumns;
import org.candlebench.app.files.layout.TimeFormat;
import org.candlebench.app.files.layout.ValueColumns;
import org.candlebench.app.files.options.DateOrder;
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
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** Reads one candle file, once. It never writes to it. */
public final class CandleReader {
    private static final int PREVIEW_ROWS = 12;

    private final Path file;
    private final ReadOptions options;
    private final Progress progress;
    private final Findings findings = new Findings();
    private final SymbolChoice symbol;
    private final long now = System.currentTimeMillis();

    public CandleReader(Path file, ReadOptions options, Progress progress) {
        this.file = file;
        this.options = options;
        this.progress = progress;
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
            throw explain(failure);
        }
    }

    /**
     * Reads the candles.
     *
     * @throws CandleFileException if the file is unusable, or allows two readings
     * @throws CancellationException if the progress asked to stop
     */
    public CandleFile read() {
        if (Files.isDirectory(file)) {
            throw new CandleFileException("is a folder, not a file");
        }
        try (Container container = new Container(options.encoding(), progress)) {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe, as from the shell's <(...), can be read only once.
                return read(Files.newInputStream(file), options);
            }
            List<Table> tables = container.tables(file);
            Table table = choose(tables);
            List<Notice> notices = new ArrayList<>();
            Candles candles = read(table, notices);
            int index = tables.indexOf(table);
            return new CandleFile(
                    candles,
                    List.copyOf(notices),
                    findings.roles.contains(Role.ADVANCES),
                    lines -> excerpts(index, lines));
        } catch (CandleFileException refused) {
            refused.sawRows = !findings.firstRows.isEmpty();
            throw refused;
        } catch (IOException failure) {
            throw explain(failure);
        } catch (UncheckedIOException failure) {
            throw explain(Objects.requireNonNull(failure.getCause()));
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

    private Candles read(Table table, List<Notice> notices) throws IOException {
        Layout layout = layout(table, notices);
        String wanted = symbol.wanted().orElse(null);
        if (wanted != null && layout.symbol < 0) {
            layout.symbol = SymbolColumn.holding(wanted, table, layout);
            if (layout.symbol < 0) {
                throw new CandleFileException("has no column with the symbol " + CandleFileException.quote(wanted));
            }
        }
        findings.roles = layout.roles();
        TableParser parser = new TableParser();
        ParsedBars bars = parse(parser, table, layout, wanted);
        resolveTimes(bars, layout.time, parser.faults);
        parser.faults.refuseIfMany(bars.size);
        if (bars.size == 0) {
            throw new CandleFileException("has no row with all of its prices");
        }
        Repairs repairs = new Repairs(bars);
        repairs.sort();
        if (repairs.anyRepeats() && layout.symbol < 0) {
            layout.symbol = SymbolColumn.explainingRepeats(table, layout, repairs.tooManyRepeats());
            if (layout.symbol >= 0) {
                findings.roles = layout.roles();
                // With the column known this finds several symbols, and asks which.
                parse(new TableParser(), table, layout, null);
            }
        }
        settleColumns(bars, layout);
        notices.addAll(layout.notices);
        parser.faults.report(notices, options.keepGaps());
        repairs.report(notices);
        return bars.toCandles();
    }

    private ParsedBars parse(TableParser parser, Table table, Layout layout, @Nullable String wanted)
            throws IOException {
        ParsedBars bars = parser.parse(table, layout, wanted, options.keepGaps());
        if (parser.symbols.size() > 1 || wanted != null) {
            symbol.pick(List.copyOf(parser.symbols));
        }
        return bars;
    }

    private Layout layout(Table table, List<Notice> notices) throws IOException {
        findings.encoding = table.encoding().orElse(null);
        TableHead sample = TableHead.of(table);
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

    /** Turns the stamps into milliseconds since 1970 UTC, and drops the rows that have no such date. */
    private void resolveTimes(ParsedBars bars, TimeFormat format, Faults faults) {
        if (format.kind() == TimeFormat.Kind.EPOCH) {
            Epochs.resolve(bars.times);
            return;
        }
        List<DateOrder> orders =
                options.dateOrder() != null ? List.of(options.dateOrder()) : DateOrders.fitting(bars.times, now);
        findings.dateOrder = orders.isEmpty() ? null : orders.get(0);
        if (orders.size() > 1) {
            String example = findings.firstRows.get(0).get(format.date().get(0));
            throw new CandleFileException(
                    "has dates such as " + CandleFileException.quote(example) + " that could be read as "
                            + orders.stream().map(DateOrder::toString).collect(Collectors.joining(" or ")),
                    Question.DATE_ORDER);
        }
        DateOrder order = orders.isEmpty() ? DateOrder.DMY : orders.get(0);
        int invalid = 0;
        for (int i = 0; i < bars.size; i++) {
            long local = Stamps.resolve(bars.times[i], order, now);
            bars.times[i] = local == Stamps.INVALID ? local : local - bars.offsets[i] * 1000L;
            if (local == Stamps.INVALID) {
                faults.unreadable(bars.lines[i], "a date that does not exist when read as " + order);
                invalid++;
            }
        }
        if (invalid > 0) {
            bars.select(IntStream.range(0, bars.size)
                    .filter(i -> bars.times[i] != Stamps.INVALID)
                    .toArray());
        }
    }

    /** Decides what only the whole file can show: the order of unnamed prices, and whether there is any real volume. */
    private void settleColumns(ParsedBars bars, Layout layout) {
        if (layout.knownPrices != null) {
            double[][] columns = Arrays.copyOf(bars.values, 4);
            int[] places = layout.prices.clone();
            PriceOrder fit = PriceOrder.of(columns, layout.knownPrices);
            for (int role = 0; role < 4; role++) {
                bars.values[role] = columns[fit.order().get(role)];
                layout.prices[role] = places[fit.order().get(role)];
            }
            String order = layout.roles().stream()
                    .filter(Role.PRICES::contains)
                    .map(Role::toString)
                    .collect(Collectors.joining(", "));
            layout.notices.add(Notice.of(
                    fit.level()
                            ? "Neither names nor values show the order of the prices, so it was taken as " + order
                            : "The prices have no known names; their values show them to be " + order));
        }
        if (layout.tickVolume >= 0
                && DoubleStream.of(bars.values[ParsedBars.VOLUME]).noneMatch(volume -> volume > 0)) {
            bars.values[ParsedBars.VOLUME] = bars.values[ParsedBars.TICK_VOLUME];
            layout.volume = layout.tickVolume;
            layout.notices.add(Notice.of("The real volume is all 0, so the tick volume was taken"));
        }
        findings.roles = layout.roles();
    }

    private Map<Integer, String> excerpts(int table, Set<Integer> lines) {
        Map<Integer, String> texts = new TreeMap<>();
        try (Container container = new Container(options.encoding(), Progress.NONE)) {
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

    private static CandleFileException explain(IOException failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            return new CandleFileException("does not exist");
        } else if (failure instanceof AccessDeniedException) {
            return new CandleFileException("cannot be read, because permission is denied");
        } else if (failure instanceof StreamConstraintsException) {
            return new CandleFileException(
                    detail.contains("depth")
                            ? "is JSON nested more than 20 deep, the most that can be read"
                            : "is JSON with a value too long to read");
        } else if (failure instanceof JsonProcessingException json) {
            return new CandleFileException("is JSON that is damaged or cut off"
                    + (json.getLocation() == null
                            ? ""
                            : " at line " + json.getLocation().getLineNr() + ", column "
                                    + json.getLocation().getColumnNr()));
        } else if (failure instanceof ZipException || failure instanceof EOFException) {
            return new CandleFileException("is a packed file that is damaged, encrypted or cut off (" + detail + ")");
        }
        return new CandleFileException("cannot be read ("
                + (failure instanceof FileSystemException system ? system.getReason() : detail) + ")");
    }
}
