package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.SymbolList;
import org.candlebench.app.files.SymbolReader;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.market.Traits;
import org.candlebench.app.output.AtomicFile;
import org.candlebench.app.workspace.Home;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.sweep.Basket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that go with any FILE. */
final class FileOptions {
    @Option(names = "--symbol", paramLabel = "S", description = "The series to take from a file that holds several.")
    private @Nullable String symbol;

    @Option(names = "--all-symbols", description = "Take a file of several series as a folder is taken.")
    private boolean allSymbols;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "The order of the numbers in a date.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The file's columns in order: time, open, high, low, close, volume, symbol, advances, declines, or - to pass one over.")
    private List<Role> columns = List.of();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, such as windows-1251 or GBK.")
    private @Nullable Charset encoding;

    @Option(names = "--keep-gaps", description = "Keep a row with missing prices, with those fields empty.")
    private boolean keepGaps;

    @Option(names = "--adjusted", description = "Take the prices adjusted for dividends and splits.")
    private boolean adjusted;

    @Option(names = "--timeframe", paramLabel = "5m|1h|1d|1w|1M", description = "Merge the bars to this length first.")
    private @Nullable Timeframe timeframe;

    @Option(
            names = "--tick",
            paramLabel = "STEP",
            description = "The price step that scripts count in. Default: judged from the prices.")
    private @Nullable Double tick;

    static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not an encoding that Java knows; try UTF-8, UTF-16LE, windows-1252 or GBK",
                    unknown);
        }
    }

    ReadOptions readOptions() {
        return new ReadOptions(symbol, dateOrder, decimal, columns, encoding, keepGaps, adjusted);
    }

    Optional<Timeframe> timeframe() {
        return Optional.ofNullable(timeframe);
    }

    /** Reads a file, or standard input for "-", and prints its notices. */
    Candles read(Path file, Streams streams) {
        if (allSymbols) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    "This command takes one series; --all-symbols is for sweep, scan, batch and the window.");
        }
        return withTick(readBars(file, streams));
    }

    boolean takesAll(Path path) {
        return allSymbols || Files.isDirectory(path);
    }

    /** Reads every symbol of a folder or a file, and prints their notices and what was left out. */
    Basket readAll(Path path, Streams streams) {
        if (symbol != null) {
            throw new Failure(
                    Failure.WRONG_CALL, "--symbol picks one series of one file, and this call takes them all.");
        }
        if (path.toString().equals("-")) {
            throw new Failure(
                    Failure.WRONG_CALL, "Many symbols are read from a folder or a file, not from standard input.");
        }
        SymbolList list;
        try (ProgressLine progress = new ProgressLine("Reading", streams)) {
            list = SymbolReader.read(
                    path, readOptions(), bars -> withTick(timeframe == null ? bars : timeframe.merge(bars)), progress);
        } catch (CandleFileException refused) {
            throw new Failure(Failure.FAILED, refused.sentenceWithOption(path.toString()));
        }
        IntStream.range(0, list.basket().size())
                .mapToObj(list::origin)
                .forEach(origin ->
                        origin.notices().forEach(notice -> streams.err().println(origin.label() + ": " + notice)));
        list.unread()
                .forEach(left ->
                        streams.err().println("Left out: " + left.reason().sentenceWithOption(left.label())));
        return list.basket();
    }

    private Candles withTick(Candles bars) {
        Double step = tick;
        return step == null
                ? bars
                : Failure.checkingCall(() ->
                        bars.withInstrument(new Instrument("", bars.instrument().timeframe(), step)));
    }

    boolean hasTick() {
        return tick != null;
    }

    private Candles readBars(Path file, Streams streams) {
        boolean piped = file.toString().equals("-");
        String name = piped ? "Standard input" : file.toString();
        CandleFile read;
        try (ProgressLine progress = new ProgressLine("Reading", streams)) {
            read = piped
                    ? CandleReader.read(streams.in(), readOptions())
                    : new CandleReader(file, readOptions(), progress).read();
        } catch (CandleFileException refused) {
            throw new Failure(Failure.FAILED, refused.sentenceWithOption(name));
        }
        read.notices().forEach(notice -> streams.err().println(name + ": " + notice));
        if (timeframe == null) {
            return read.candles();
        }
        Timeframe own = Traits.of(read.candles()).timeframe();
        if (timeframe.millis() < own.millis()) {
            streams.err()
                    .println(name + ": Its bars are " + own + " apart, so --timeframe " + timeframe
                            + " cannot make them shorter.");
        }
        return timeframe.merge(read.candles());
    }

    /** The window reads its files more than once, so standard input has to become one. */
    Path keepStandardInput(Streams streams) {
        try {
            Path folder = Files.createDirectories(Home.ofUser().folder().resolve("piped"));
            Path file = Files.createTempFile(folder, "input-", ".csv");
            Files.copy(streams.in(), file, StandardCopyOption.REPLACE_EXISTING);
            return file;
        } catch (IOException failure) {
            throw new Failure(
                    Failure.FAILED,
                    "Standard input could not be kept for the window: " + AtomicFile.reason(failure) + ".");
        }
    }
}
