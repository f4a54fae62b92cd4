package org.candlebench.app.files.tables;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.cells.TimeText;
import org.candlebench.app.files.cells.Words;
import org.candlebench.app.files.report.Limits;
import org.jspecify.annotations.Nullable;

/** Where rows begin in a JSON document, and the names of their columns if those stand apart. */
final class JsonOutline {
    private static final int MOST_TABLES = 10_000;
    private static final Set<String> HEADER_KEYS = Set.of("columns", "columnnames", "fields", "header", "headers");

    /** The first row of a list that lies at {@code depth}. */
    record Start(String name, long tokensBefore, int depth) {}

    final List<Start> starts = new ArrayList<>();
    final List<String> header = new ArrayList<>();

    /** The list of rows that the parser is in. */
    private @Nullable Start table;
    /** A list within that table's first row. If it has several entries, they are the rows and the table only wraps them. */
    private @Nullable Start inner;

    private boolean inFirstRow;
    private String symbol = "";

    private JsonOutline() {}

    static JsonOutline of(JsonParser parser) throws IOException {
        JsonOutline outline = new JsonOutline();
        long tokens = 0;
        while (parser.nextToken() != null && outline.take(parser, tokens)) {
            tokens++;
        }
        return outline;
    }

    /** False once the rest of the document can change nothing. */
    private boolean take(JsonParser parser, long tokensBefore) throws IOException {
        JsonStreamContext here = parser.getParsingContext();
        JsonStreamContext parent = here.getParent();
        table = table != null && here.getNestingDepth() < table.depth() ? null : table;
        inner = inner != null && here.getNestingDepth() < inner.depth() ? null : inner;
        if (parser.currentToken() == JsonToken.VALUE_STRING && (table == null || inFirstRow)) {
            noteText(here, parser.getText());
        }
        if (!parser.currentToken().isStructStart()) {
            return true;
        }
        if (parent.inRoot() && parent.getCurrentIndex() > 0) {
            starts.clear();
            starts.add(new Start("", 0, 0));
            return false;
        }
        if (table == null) {
            if (startsRows(parent) && starts.size() < MOST_TABLES) {
                enter(start(parent, tokensBefore));
            }
        } else if (parent.getNestingDepth() == table.depth()) {
            inFirstRow = false;
            return !(parent.inArray() && parent.getParent().inRoot());
        } else if (inFirstRow && inner != null && parent.getNestingDepth() == inner.depth()) {
            starts.remove(starts.size() - 1);
            enter(inner);
            inFirstRow = false;
        } else if (inFirstRow && startsRows(parent)) {
            inner = start(parent, tokensBefore);
        }
        return true;
    }

    private void enter(Start rows) {
        starts.add(rows);
        table = rows;
        inner = null;
        inFirstRow = true;
    }

    private Start start(JsonStreamContext list, long tokensBefore) {
        JsonStreamContext holder = list.getParent();
        // In a list of series each has the same keys, so only its symbol or its place tells it from the others.
        JsonStreamContext series = holder.inObject() ? holder.getParent() : holder;
        String name = !series.inArray()
                ? keyIn(holder)
                : symbol.isEmpty() ? keyIn(holder) + " " + (series.getCurrentIndex() + 1) : symbol;
        symbol = "";
        return new Start(name.strip(), list.inArray() ? tokensBefore : tokensBefore - 1, list.getNestingDepth());
    }

    private void noteText(JsonStreamContext here, String text) {
        if (here.inObject() && Words.has("symbol", Words.key(keyIn(here)))) {
            symbol = text;
        } else if (here.inArray()
                && header.size() <= Limits.COLUMNS
                && HEADER_KEYS.contains(Words.key(keyIn(here.getParent())))) {
            header.add(text);
        }
    }

    private static String keyIn(JsonStreamContext context) {
        return Objects.requireNonNullElse(context.getCurrentName(), "");
    }

    private static boolean startsRows(JsonStreamContext parent) {
        return parent.getCurrentIndex() == 0
                && (parent.inArray()
                        || (parent.inObject()
                                && new TimeText().read(parent.getCurrentName())
                                && !Numbers.isNumber(parent.getCurrentName())));
    }
}
