package org.candlebench.app.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.candlebench.app.files.layout.Header;
import org.candlebench.app.files.layout.TableHead;
import org.candlebench.app.files.layout.TimeColumns;
import org.candlebench.app.files.layout.TimeFormat;
import org.candlebench.app.files.tables.Container;
import org.candlebench.app.files.tables.Table;
import org.candlebench.indicators.engine.Progress;

/** What the bars no longer show of a file's times. */
final class ParsedTimes {
    private ParsedTimes() {}

    static boolean firstHasZone(Path file) throws IOException {
        try (Container container = new Container(null, Progress.NONE)) {
            Table table = container.tables(file).get(0);
            TableHead head = TableHead.of(table);
            TimeFormat.Parser parser =
                    new TimeColumns(head, Header.of(head), List.of()).find(table.dayZero()).new Parser();
            parser.read(head.rows().get(0));
            return parser.hasZone();
        }
    }
}
