package org.candlebench.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.candlebench.app.ui.ChartPicture;
import org.candlebench.app.ui.Display;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.ThemeName;
import org.candlebench.indicators.DataCheck;
import org.candlebench.indicators.candles.Candles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draws the window's chart as a PNG, with no display.")
final class RenderCommand implements Callable<Integer> {
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,5})[xX]([0-9]{1,5})");
    private static final int LEAST_SIDE = 200;
    private static final int MOST_SIDE = 4096;

    private final Streams streams;

    @Parameters(paramLabel = "FILE", description = "A candle file, or - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PICTURE.png",
            description = "Where the picture goes.")
    private Path output = Path.of("");

    @Option(
            names = "--indicator",
            paramLabel = "NAME[,name=value...]",
            description = "A study to draw; repeat it for more.")
    private List<String> indicators = List.of();

    @Option(names = "--last", paramLabel = "BARS", description = "How many of the latest bars to show. Default: 200.")
    private int last = 200;

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels. Default: 1600x900.")
    private String size = "1600x900";

    @Option(names = "--theme", paramLabel = "dark|light", description = "Default: dark.")
    private ThemeName theme = ThemeName.DARK;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    RenderCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()
                || IntStream.of(1, 2)
                        .map(side -> Integer.parseInt(sides.group(side)))
                        .anyMatch(pixels -> pixels < LEAST_SIDE || pixels > MOST_SIDE)) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    "--size must be a width and a height from " + LEAST_SIDE + " to " + MOST_SIDE
                            + ", such as 1600x900, not '" + size + "'.");
        }
        if (last < 1) {
            throw new Failure(Failure.WRONG_CALL, "--last must be 1 or more, not " + last + ".");
        }
        Content content = Content.EMPTY;
        for (String indicator : indicators) {
            List<String> words = List.of(indicator.split(",", -1));
            content = content.adding(IndicatorWords.indicator(words.get(0), words.subList(1, words.size()), streams));
        }
        PictureFile picture = new PictureFile(output, file);
        Candles candles = fileOptions.read(file, streams);
        content.studies().forEach(study -> new DataCheck(candles).require(study.indicator()));
        String title = file.toString().equals("-")
                ? ""
                : DataSource.of(file, fileOptions.readOptions()).title();
        picture.write(Display.drawChart(new ChartPicture(
                title,
                candles,
                content,
                last,
                Integer.parseInt(sides.group(1)),
                Integer.parseInt(sides.group(2)),
                theme)));
        return 0;
    }
}
