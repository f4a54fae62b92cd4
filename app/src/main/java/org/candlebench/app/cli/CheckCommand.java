package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.candlebench.app.output.AtomicFile;
import org.candlebench.app.output.Csv;
import org.candlebench.app.text.Texts;
import org.candlebench.app.workspace.ScriptFile;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.script.Script;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Tells for each Pine script whether it runs here, and if not its first obstacle.")
final class CheckCommand implements Callable<Integer> {

    private final Streams streams;

    @Parameters(arity = "1..*", paramLabel = "SCRIPT", description = "Files of Pine Script, version 4, 5 or 6.")
    private List<Path> files = List.of();

    private boolean allRun = true;

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        streams.print(csv -> {
            csv.header(Stream.of("file", "runs", "line", "column", "message"));
            for (Path file : files) {
                check(file, csv.name(file)).endRow();
            }
        });
        return allRun ? 0 : Failure.FAILED;
    }

    private Csv check(Path file, Csv row) {
        try {
            List<String> notices = Texts.notices(Script.compile(file.toString(), ScriptFile.read(file)));
            return row.plain("yes").plain("").plain("").name(String.join(" ", notices));
        } catch (IndicatorException refused) {
            IndicatorException.Place place = refused.place().orElseThrow(() -> refused);
            allRun = false;
            return row.plain("no").add(place.line()).add(place.column()).text(place.problem());
        } catch (IOException unreadable) {
            allRun = false;
            return row.plain("no")
                    .plain("")
                    .plain("")
                    .text("It cannot be read: " + AtomicFile.reason(unreadable) + ".");
        }
    }
}
