package org.candlebench.app.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.util.stream.IntStream;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.ThemeName;

/** Starts a launcher and watches the screen until a candle's colour is on it. */
public final class StartBenchmark {
    private static final Rectangle ACROSS_THE_PRICE_PANE = new Rectangle(100, 330, 1000, 1);

    private StartBenchmark() {}

    public static void main(String[] launcher) throws AWTException, IOException, InterruptedException {
        Robot screen = new Robot();
        int candle = 0xff000000
                | Integer.parseInt(Palette.of(ThemeName.DARK).up().toString().substring(2, 8), 16);
        double[] times = new double[7];
        for (int run = 0; run < times.length; run++) {
            long start = System.nanoTime();
            Process app = new ProcessBuilder(launcher)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            while (IntStream.of(
                            screen.createScreenCapture(ACROSS_THE_PRICE_PANE).getRGB(0, 0, 1000, 1, null, 0, 1000))
                    .noneMatch(pixel -> pixel == candle)) {
                if (!app.isAlive() || Figures.millisSince(start) > 60_000) {
                    app.destroy();
                    throw new IllegalStateException("No chart was painted");
                }
                Thread.sleep(20);
            }
            times[run] = Figures.millisSince(start);
            app.destroy();
            app.waitFor();
            Thread.sleep(500);
        }
        Figures.print("Start to first painted chart: %.0f ms", Figures.median(times));
        System.exit(0);
    }
}
