package org.candlebench.app.files.tables;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Rows in JSON: an array of arrays or of objects at any depth, an object with a row for each date, or one object to a line.
 * Nested objects are flattened, so that {@code {"mid": {"o": 1}}} has the column "mid o".
 */
final class JsonTable implements Table {
    private static final int BLOCK_ROWS = 2000;
    /** A row has no longer list of values; a column does. */
    private static final int LONGEST_LIST = 20;

    private final String name;
    private final JsonDocument document;
    /** How many tokens come before the first row. */
    private final long skip;

    private final List<String> header;
    private final JsonLabels.@Nullable Index index;

    JsonTable(String name, JsonDocument document, long skip, List<String> header, JsonLabels.@Nullable Index index) {
        this.name = name;
        this.document = document;
        this.skip = skip;
        this.header = header;
        this.index = index;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean presumesPoint() {
        return true;
    }

    @Override
    public Blocks open() throws IOException {
        return new Rows(document.parser(skip), index == null ? null : document.parser(index.tokensBefore));
    }

    private final class Rows implements Blocks {
        private final JsonParser parser;
        /** Goes through the index, in step with the rows. */
        private final @Nullable JsonParser labels;

        private final Map<String, Integer> columns = new LinkedHashMap<>();
        private final List<String> cells = new ArrayList<>();
        private int count;
        private boolean ended;
        private int firstWidth;
        private String labelColumn = "";

        Rows(JsonParser parser, @Nullable JsonParser labels) {
            this.parser = parser;
            this.labels = labels;
        }

        @Override
        public @Nullable Iterator<Row> next() throws IOException {
            boolean first = count == 0;
            List<Row> block = new ArrayList<>();
            while (!ended && block.size() < BLOCK_ROWS) {
                JsonToken token = parser.nextToken();
                ended = token == null || token.isStructEnd();
                if (!ended) {
                    Limits.checkLines(++count);
                    block.add(readRow());
                }
            }
            if (first) {
                block.add(0, new Row(0, names().toArray(String[]::new)));
            }
            return block.isEmpty() ? null : block.iterator();
        }

        @Override
        public void close() throws IOException {
            try (parser) {
                if (labels != null) {
                    labels.close();
                }
            }
        }

        /** Rows that are lists take the header's names, after those of their labels. */
        private List<String> names() {
            List<String> names = new ArrayList<>(columns.keySet());
            if (names.isEmpty() || names.size() + header.size() == firstWidth) {
                names.addAll(header);
            }
            return names;
        }

        private Row readRow() throws IOException {
            cells.clear();
            cells.addAll(Collections.nCopies(columns.size(), ""));
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                labelColumn = count == 1 ? JsonKeys.columnOf(parser.currentName()) : labelColumn;
                put(labelColumn, parser.currentName());
                parser.nextToken();
            } else if (labels != null && index != null) {
                labelColumn = count == 1 ? JsonKeys.singular(index.name) : labelColumn;
                labels.nextToken();
                readValue(labels, labelColumn);
            }
            readValue(parser, "");
            firstWidth = count == 1 ? cells.size() : firstWidth;
            return new Row(count, cells.toArray(String[]::new));
        }

        private void readValue(JsonParser from, String key) throws IOException {
            if (from.currentToken() == JsonToken.START_OBJECT) {
                while (from.nextToken() == JsonToken.FIELD_NAME) {
                    String inner = key.isEmpty() ? from.currentName() : key + " " + from.currentName();
                    from.nextToken();
                    readValue(from, inner);
                }
            } else if (from.currentToken() == JsonToken.START_ARRAY) {
                for (int i = 0; from.nextToken() != JsonToken.END_ARRAY; i++) {
                    if (i > LONGEST_LIST && !key.isEmpty()) {
                        throw new CandleFileException("is JSON with a list for each column, but with none of times");
                    }
                    readValue(from, key.isEmpty() ? "" : key + " " + i);
                }
            } else {
                put(key, from.getText());
            }
        }

        private void put(String key, String value) {
            int column = key.isEmpty() ? cells.size() : columns.computeIfAbsent(key, added -> columns.size());
            Limits.checkColumns(column + 1);
            if (column < cells.size()) {
                cells.set(column, value);
            } else {
                cells.add(value);
            }
        }
    }
}
