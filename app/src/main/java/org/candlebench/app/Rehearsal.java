package org.candlebench.app;

import java.io.OutputStream;
import java.nio.file.Path;
import org.candlebench.app.cli.Commands;
import org.candlebench.app.cli.Streams;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.ui.Display;
import org.candlebench.app.workspace.Home;

/** Goes through two sweeps and a start of the window with no display, so that a build can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes a scratch folder, which stands in for the user's own. */
    public static void main(String[] arguments) {
        // Under auto the first is scored on the scalar engine, and the second in tiles.
        sweep("period=5:20:5");
        sweep("period=5:54:1 threshold_level=50:99:1");
        Display.rehearseWindow(new Home(Path.of(arguments[0])));
        System.exit(0);
    }

    private static void sweep(String ranges) {
        Commands.run(
                ("sweep bulls_v_bears - " + ranges).split(" ", -1),
                new Streams(SampleFile.STOCK.open(), OutputStream.nullOutputStream(), System.err, false));
    }
}
