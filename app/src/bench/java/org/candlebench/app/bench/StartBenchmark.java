package org.candlebench.app.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.ThemeName;

/** Starts a launcher and watches the screen until the window's colour, and then a candle's, is on it. */
public final class StartBenchmark {
    private static final Rectangle ACROSS_THE_PRICE_PANE = new Rectangle(100, 440, 1000, 1);

    private StartBenchmark() {}

    public static void main(String[] launcher) throws AWTException, IOException, InterruptedException {
        Palette palette = Palette.of(ThemeName.DARK);
        Robot screen = new Robot();
        double[] frames = new double[7];
        double[] charts = new double[frames.length];
        for (int run = 0; run < frames.length; run++) {
            long start = System.nanoTime();
            Process app = new ProcessBuilder(launcher)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            frames[run] = await(palette.background(), screen, app, start);
            charts[run] = await(palette.up(), screen, app, start);
            // Long enough for the workspace to be saved, so that the later runs are restarts.
            Thread.sleep(run == 0 ? 3000 : 0);
            app.destroy();
            app.waitFor();
            Thread.sleep(500);
        }
        Figures.print(
                "Start to the first frame: %.0f ms; to the first painted chart: %.0f ms",
                Figures.median(frames), Figures.median(charts));
        System.exit(0);
    }

    private static double await(Color colour, Robot screen, Process app, long start) throws InterruptedException {
        int wanted = 0xff000000 | Integer.parseInt(colour.toString().substring(2, 8), 16);
        while (IntStream.of(screen.createScreenCapture(ACROSS_THE_PRICE_PANE).getRGB(0, 0, 1000, 1, null, 0, 1000))
                .noneMatch(pixel -> pixel == wanted)) {
            if (!app.isAlive() || Figures.millisSince(start) > 60_000) {
                app.destroy();
                throw new IllegalStateException("Nothing was painted");
            }
            Thread.sleep(20);
        }
        return Figures.millisSince(start);
    }
}
