package org.candlebench.app.files.tables;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.candlebench.app.files.cells.Cells;
import org.jspecify.annotations.Nullable;

/** Where rows begin in a JSON document, and whether it may hold columns instead. */
final class JsonOutline {
    static final int MOST_TABLES = 10_000;

    /** The first row of a list that lies at {@code depth}. */
    static final class Start {
        final String name;
        final String path;
        final long tokensBefore;
        private final int depth;
        /** Not counted in a list that is the whole document. */
        long rows = 1;

        Start(String name, String path, long tokensBefore, int depth) {
            this.name = name;
            this.path = path;
            this.tokensBefore = tokensBefore;
            this.depth = depth;
        }
    }

    final List<Start> starts = new ArrayList<>();
    final JsonLabels labels = new JsonLabels();
    /** Whether some list starts with a time, or some map of plain values with a row's label. */
    boolean mayHaveColumns;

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
        table = table != null && here.getNestingDepth() < table.depth ? null : table;
        inner = inner != null && here.getNestingDepth() < inner.depth ? null : inner;
        boolean outsideRows = table == null || inFirstRow;
        labels.take(parser, tokensBefore, outsideRows);
        if (parser.currentToken().isScalarValue() && outsideRows) {
            noteValue(parser, here);
        }
        if (!parser.currentToken().isStructStart()) {
            return true;
        }
        if (parent.inRoot() && parent.getCurrentIndex() > 0) {
            starts.clear();
            starts.add(new Start("", "", 0, 0));
            return false;
        }
        if (table == null) {
            if (startsRows(parent, here) && starts.size() < MOST_TABLES) {
                enter(start(parent, tokensBefore));
            }
        } else if (parent.getNestingDepth() == table.depth) {
            inFirstRow = false;
            table.rows++;
            return !(parent.inArray() && parent.getParent().inRoot());
        } else if (inFirstRow && inner != null && parent.getNestingDepth() == inner.depth) {
            starts.remove(starts.size() - 1);
            inner.rows++;
            enter(inner);
            inFirstRow = false;
        } else if (inFirstRow && startsRows(parent, here)) {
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
                ? JsonKeys.in(holder)
                : symbol.isEmpty() ? JsonKeys.in(holder) + " " + (series.getCurrentIndex() + 1) : symbol;
        symbol = "";
        String path = holder.inRoot() ? "" : holder.pathAsPointer().toString();
        return new Start(name.strip(), path, list.inArray() ? tokensBefore : tokensBefore - 1, list.getNestingDepth());
    }

    private void noteValue(JsonParser parser, JsonStreamContext here) throws IOException {
        if (here.inObject()
                && parser.currentToken() == JsonToken.VALUE_STRING
                && JsonKeys.namesSymbol(JsonKeys.in(here))) {
            symbol = parser.getText();
        }
        if (here.getCurrentIndex() == 0 && !mayHaveColumns) {
            mayHaveColumns = here.inObject()
                    ? JsonKeys.labelsRow(JsonKeys.in(here))
                    : here.inArray()
                            && here.getParent().inObject()
                            && !JsonKeys.labelsRow(JsonKeys.in(here.getParent()))
                            && (JsonKeys.isTime(parser.getText())
                                    || (JsonKeys.namesTimes(JsonKeys.in(here.getParent()))
                                            && Cells.mayBeTime(parser.getText())));
        }
    }

    /** A small number over a list is rather a timeframe than a row's label. */
    private static boolean startsRows(JsonStreamContext parent, JsonStreamContext row) {
        return parent.getCurrentIndex() == 0
                && (parent.inArray()
                        || (parent.inObject()
                                && (row.inObject()
                                        ? JsonKeys.labelsRow(JsonKeys.in(parent))
                                        : JsonKeys.isTime(JsonKeys.in(parent)))));
    }
}
