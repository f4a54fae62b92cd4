package org.candlebench.app.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.candlebench.app.files.options.Market;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.output.AtomicFile;
import org.candlebench.app.text.Version;
import org.candlebench.app.ui.Display;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.ui.shell.Launch;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.ErrorLog;
import org.candlebench.app.workspace.Home;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.sweep.Metric;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The top of the command line. By itself it opens the window. */
@Command(
        name = "candlebench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Release.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        synopsisSubcommandLabel = "| COMMAND",
        description = "Opens candle files and workspaces in the window. The commands need no display.")
public final class Commands implements Callable<Integer> {
    private static final Map<String, Function<Streams, Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("convert", ConvertCommand::new);
        COMMANDS.put("compute", ComputeCommand::new);
        COMMANDS.put("batch", BatchCommand::new);
        COMMANDS.put("backtest", BacktestCommand::new);
        COMMANDS.put("sweep", SweepCommand::new);
        COMMANDS.put("walk-forward", WalkForwardCommand::new);
        COMMANDS.put("scan", ScanCommand::new);
        COMMANDS.put("render", RenderCommand::new);
        COMMANDS.put("check", CheckCommand::new);
        COMMANDS.put("indicators", IndicatorsCommand::new);
        COMMANDS.put("engines", EnginesCommand::new);
    }

    private final Streams streams;

    @Parameters(paramLabel = "FILE", description = "Candle files, folders or workspaces to open.")
    private List<Path> files = List.of();

    @Option(names = "--live", description = "Start the simulated market at once.")
    private boolean live;

    @Option(names = "--follow", description = "Keep reading the files as they grow.")
    private boolean follow;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    private Commands(Streams streams) {
        this.streams = streams;
    }

    /** Runs a command line and returns its exit code. */
    public static int run(String[] arguments, Streams streams) {
        Commands top = new Commands(streams);
        if (Stream.of(arguments).anyMatch(argument -> argument.startsWith("-") || COMMANDS.containsKey(argument))) {
            return parseAndRun(top, arguments, streams);
        }
        // Plain file names need no parser, and the window opens sooner without loading one.
        try {
            top.files = Stream.of(arguments).map(Path::of).toList();
            return top.call();
        } catch (InvalidPathException wrong) {
            return report(streams, Failure.WRONG_CALL, wrong.getMessage() + ".");
        } catch (RuntimeException failure) {
            return explain(failure, streams);
        }
    }

    private static int parseAndRun(Commands top, String[] arguments, Streams streams) {
        CommandLine line = new CommandLine(top);
        // Describing a command to picocli takes time at every start, so only those that can be meant are described.
        boolean listsAll = Stream.of(arguments).anyMatch(argument -> argument.matches("--help|-[hV]*h[hV]*"));
        COMMANDS.forEach((name, command) -> {
            if (listsAll || List.of(arguments).contains(name)) {
                line.addSubcommand(name, command.apply(streams));
            }
        });
        line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Timeframe.class, converter(Timeframe::parse))
                .registerConverter(Metric.class, converter(SweepCommand::metric))
                .registerConverter(ZoneId.class, converter(Market::parseZone))
                .registerConverter(LocalTime.class, converter(Market::parseSession))
                .registerConverter(Role.class, converter(Role::parse))
                .registerConverter(Charset.class, converter(FileOptions::charset))
                .setOut(new PrintWriter(new OutputStreamWriter(streams.out(), StandardCharsets.UTF_8), true))
                .setParameterExceptionHandler((wrong, unused) -> report(
                        streams,
                        Failure.WRONG_CALL,
                        String.valueOf(wrong.getMessage()).replaceAll("\\.$", "") + ". See '"
                                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'."))
                .setExecutionStrategy(Commands::execute)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, streams));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            return report(
                    streams,
                    Failure.FAILED,
                    "Java ran out of memory; ask for less, or allow more with JAVA_TOOL_OPTIONS=-Xmx8g.");
        }
    }

    private static int execute(CommandLine.ParseResult parsed) {
        if (parsed.hasSubcommand()
                && !parsed.isUsageHelpRequested()
                && !parsed.isVersionHelpRequested()
                && !parsed.matchedArgs().isEmpty()) {
            throw new CommandLine.ParameterException(
                    parsed.subcommand().commandSpec().commandLine(),
                    "The command must come first, before its files and options");
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    @Override
    public Integer call() {
        if (!files.isEmpty() && files.get(0).toString().matches("[a-z]+(-[a-z]+)?") && !Files.exists(files.get(0))) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    "'" + files.get(0) + "' is neither a command nor a file. See 'candlebench --help'.");
        }
        if (fileOptions.hasTick()) {
            throw new Failure(
                    Failure.WRONG_CALL, "--tick is for the commands; the window judges the price step from the file.");
        }
        if (follow && (live || files.isEmpty() || files.contains(Path.of("-")))) {
            throw new Failure(Failure.WRONG_CALL, "In the window, --follow needs a file's name, and excludes --live.");
        }
        LiveModel.Mode feed = live ? LiveModel.Mode.SIMULATED : follow ? LiveModel.Mode.FOLLOWING : LiveModel.Mode.OFF;
        List<DataSource> sources = files.stream()
                .map(file -> DataSource.of(
                        file.toString().equals("-") ? fileOptions.keepStandardInput(streams) : file,
                        fileOptions.readOptions()))
                .map(source -> fileOptions.takesAll(source.path().orElseThrow()) ? source.asList() : source)
                .toList();
        Display.openWindow(new Launch(sources, fileOptions.timeframe().orElse(null), feed));
        return 0;
    }

    private static int explain(Exception failure, Streams streams) {
        if (failure instanceof Failure known) {
            return report(streams, known.exitCode(), String.valueOf(known.getMessage()));
        }
        if (failure instanceof IndicatorException refused && refused.place().isPresent()) {
            // In the form that editors can follow to the line.
            streams.err().println(refused.getMessage());
            return Failure.FAILED;
        }
        if (failure instanceof IndicatorException || failure instanceof Display.Unavailable) {
            return report(streams, Failure.FAILED, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof IOException unwritten) {
            // A reader such as head has seen enough, and that is no failure.
            boolean readerLeft = String.valueOf(failure.getMessage())
                    .matches("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*");
            return readerLeft
                    ? 0
                    : report(
                            streams,
                            Failure.FAILED,
                            "The result could not be written: " + AtomicFile.reason(unwritten) + ".");
        }
        String where = new ErrorLog(Home.ofUser())
                .write(failure)
                .map(log -> "; the details are in " + log)
                .orElse("");
        return report(
                streams, Failure.FAILED, "An unexpected error stopped the command (" + failure + ")" + where + ".");
    }

    private static int report(Streams streams, int exitCode, String sentence) {
        streams.err().println("candlebench: " + sentence);
        return exitCode;
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (IllegalArgumentException | IndicatorException | Failure wrong) {
                throw new CommandLine.TypeConversionException(wrong.getMessage());
            }
        };
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Candlebench " + Version.number()};
        }
    }
}
