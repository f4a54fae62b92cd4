package org.candlebench.app.files.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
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

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .maxStringLength(Limits.LINE_LENGTH)
                    .build())
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private final String name;
    private final Bytes bytes;
    private final Charset charset;
    /** How many tokens come before the first row. */
    private final long skip;

    private final List<String> header;

    private JsonTable(String name, Bytes bytes, Charset charset, long skip, List<String> header) {
        this.name = name;
        this.bytes = bytes;
        this.charset = charset;
        this.skip = skip;
        this.header = header;
    }

    /** Goes through the document once to find where rows begin. */
    static List<Table> all(String file, Bytes bytes, Charset charset) throws IOException {
        List<Table> tables;
        try (JsonParser parser = parser(bytes, charset)) {
            JsonOutline outline = JsonOutline.of(parser);
            tables = outline.starts.stream()
                    .<Table>map(start -> new JsonTable(
                            (file + " " + start.name()).strip(), bytes, charset, start.tokensBefore(), outline.header))
                    .toList();
        }
        if (tables.isEmpty()) {
            throw new CandleFileException("is JSON with no array of rows in it; it starts "
                    + CandleFileException.quote(new String(bytes.head(200), charset)));
        }
        return tables;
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
        JsonParser parser = parser(bytes, charset);
        for (long token = 0; token < skip; token++) {
            parser.nextToken();
        }
        return new Rows(parser);
    }

    private static JsonParser parser(Bytes bytes, Charset charset) throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(bytes.open(), charset));
        int first = reader.read();
        if (first != '\uFEFF' && first >= 0) {
            reader.unread(first);
        }
        return JSON.createParser(reader);
    }

    private final class Rows implements Blocks {
        private final JsonParser parser;
        private final Map<String, Integer> columns = new LinkedHashMap<>();
        private final List<String> cells = new ArrayList<>();
        private int count;
        private boolean ended;

        Rows(JsonParser parser) {
            this.parser = parser;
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
                block.add(0, new Row(0, (columns.isEmpty() ? header : columns.keySet()).toArray(String[]::new)));
            }
            return block.isEmpty() ? null : block.iterator();
        }

        @Override
        public void close() throws IOException {
            parser.close();
        }

        private Row readRow() throws IOException {
            cells.clear();
            cells.addAll(Collections.nCopies(columns.size(), ""));
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                put("date", parser.currentName());
                parser.nextToken();
            }
            readValue("");
            return new Row(count, cells.toArray(String[]::new));
        }

        private void readValue(String key) throws IOException {
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String inner = key.isEmpty() ? parser.currentName() : key + " " + parser.currentName();
                    parser.nextToken();
                    readValue(inner);
                }
            } else if (parser.currentToken() == JsonToken.START_ARRAY) {
                for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
                    if (i > LONGEST_LIST && !key.isEmpty()) {
                        throw new CandleFileException(
                                "is JSON with a list for each column, and only JSON with rows can be read");
                    }
                    readValue(key.isEmpty() ? "" : key + " " + i);
                }
            } else {
                put(key, parser.getText());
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
