package org.candlebench.app.files.tables;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.candlebench.app.files.cells.Words;
import org.candlebench.app.files.report.Limits;
import org.jspecify.annotations.Nullable;

/** What stands apart from the rows in JSON: the names of their columns, and a list with the time of each. */
final class JsonLabels {
    private static final int MOST_HOLDERS = 10_000;
    private static final Set<String> NAME_KEYS = Set.of("name", "field", "key", "id", "label", "title", "text");

    /** A list whose entries each go with one row. */
    static final class Index {
        final String name;
        final long tokensBefore;
        private final int depth;
        private long size;

        Index(String name, long tokensBefore, int depth) {
            this.name = name;
            this.tokensBefore = tokensBefore;
            this.depth = depth;
        }
    }

    // Both are kept by the path of the object that holds them.
    private final Map<String, List<String>> headers = new HashMap<>();
    private final Map<String, Index> indexes = new HashMap<>();

    private @Nullable Index index;
    private @Nullable List<String> header;
    private int headerDepth;
    private boolean entryNamed;

    /** Takes every token in turn. New labels are looked for only {@code outsideRows}. */
    void take(JsonParser parser, long tokensBefore, boolean outsideRows) throws IOException {
        JsonToken token = parser.currentToken();
        JsonStreamContext here = parser.getParsingContext();
        int depth = here.getNestingDepth();
        index = index != null && depth < index.depth ? null : index;
        header = depth < headerDepth ? null : header;
        boolean startsEntry = token.isScalarValue() || token.isStructStart();
        int entryDepth = token.isStructStart() ? depth - 1 : depth;
        if (index != null && startsEntry && entryDepth == index.depth) {
            index.size++;
        }
        if (header != null) {
            takeName(parser, header, startsEntry && entryDepth == headerDepth);
        } else if (outsideRows && headers.size() + indexes.size() < MOST_HOLDERS) {
            if (token == JsonToken.START_ARRAY && here.getParent().inObject()) {
                begin(here.getParent(), tokensBefore + 1, depth);
            } else if (token == JsonToken.VALUE_STRING
                    && JsonKeys.namesColumns(JsonKeys.in(here))
                    && parser.getText().contains(",")) {
                keep(here, List.of(parser.getText().split(",", Limits.COLUMNS + 1)));
            }
        }
    }

    /** The names nearest to the rows at a path. */
    List<String> headerFor(String path) {
        for (String holder = path; !holder.isEmpty(); ) {
            holder = parent(holder);
            List<String> names = headers.get(holder);
            if (names != null && !names.isEmpty()) {
                return names;
            }
        }
        return List.of();
    }

    /** The list right beside the rows at a path, if it has an entry for each. */
    @Nullable
    Index indexFor(String path, long rows) {
        Index beside = path.isEmpty() ? null : indexes.get(parent(path));
        return beside != null && beside.size == rows && !path.equals(parent(path) + "/" + beside.name) ? beside : null;
    }

    private void begin(JsonStreamContext holder, long tokensBefore, int depth) {
        String key = JsonKeys.in(holder);
        if (JsonKeys.namesColumns(key)) {
            header = new ArrayList<>();
            headerDepth = depth;
            keep(holder, header);
        } else if (index == null && JsonKeys.namesTimes(key)) {
            index = new Index(key, tokensBefore, depth);
            indexes.merge(
                    parent(holder.pathAsPointer().toString()),
                    index,
                    (first, later) -> key.equals(JsonKeys.INDEX) ? later : first);
        }
    }

    /** Names within a "schema" or "meta" serve the rows further out as well, unless those have their own. */
    private void keep(JsonStreamContext holder, List<String> names) {
        String path = parent(holder.pathAsPointer().toString());
        headers.put(path, names);
        while (!path.isEmpty()) {
            path = parent(path);
            headers.putIfAbsent(path, names);
        }
    }

    /** An entry is a name, a list of its parts, or an object that describes the column. */
    private void takeName(JsonParser parser, List<String> names, boolean startsEntry) throws IOException {
        if (names.size() > Limits.COLUMNS) {
            return;
        }
        if (startsEntry) {
            names.add("");
            entryNamed = false;
        }
        JsonStreamContext here = parser.getParsingContext();
        if (!parser.currentToken().isScalarValue() || here.getNestingDepth() > headerDepth + 1) {
            return;
        }
        int last = names.size() - 1;
        String key = Words.key(JsonKeys.in(here));
        if (here.inArray() && names.get(last).length() < Limits.COLUMNS) {
            names.set(last, (names.get(last) + " " + parser.getText()).strip());
        } else if (NAME_KEYS.contains(key) && !entryNamed) {
            names.set(last, parser.getText());
            entryNamed = key.equals("name");
        }
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
}
