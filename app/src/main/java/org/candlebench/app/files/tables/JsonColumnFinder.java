package org.candlebench.app.files.tables;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.candlebench.app.files.cells.ColumnName;
import org.candlebench.app.files.report.Limits;
import org.candlebench.indicators.engine.Progress;

/**
 * Gathers the lists and maps of plain values in JSON into tables. They are handed outwards until an object has one of
 * times and another of numbers, so prices may lie deeper than their times.
 */
final class JsonColumnFinder {
    /** Keys that say nothing of a list, whose name then stands beside or above it. */
    private static final Set<String> BLAND = Set.of("values", "data");

    private final JsonParser parser;
    private final String file;
    private final Progress progress;
    private final List<JsonColumnTable> tables = new ArrayList<>();
    /** The last that was seen since the last table. */
    private String symbol = "";

    private JsonColumnFinder(JsonParser parser, String file, Progress progress) {
        this.parser = parser;
        this.file = file;
        this.progress = progress;
    }

    static List<JsonColumnTable> all(JsonParser parser, String file, Progress progress) throws IOException {
        JsonColumnFinder finder = new JsonColumnFinder(parser, file, progress);
        while (parser.nextToken() != null) {
            finder.gather(finder.read("", "", false), "");
        }
        return finder.tables;
    }

    /** The columns within the current value that are in no table yet. {@code keyed} says that it has a key of its own. */
    private List<JsonColumn> read(String owner, String key, boolean keyed) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return readObject(owner, key);
        }
        return parser.currentToken() == JsonToken.START_ARRAY ? readArray(owner, key, keyed) : List.of();
    }

    private List<JsonColumn> readArray(String owner, String key, boolean keyed) throws IOException {
        TextList cells = new TextList();
        List<JsonColumn> loose = new ArrayList<>();
        boolean plain = keyed;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken().isStructStart()) {
                plain = false;
                keep(read(owner, key, false), loose);
            } else if (plain) {
                cells.add(parser.getText());
            }
        }
        return plain ? List.of(new JsonColumn(owner, key, cells, null)) : loose;
    }

    private List<JsonColumn> readObject(String owner, String key) throws IOException {
        List<JsonColumn> loose = new ArrayList<>();
        TextList labels = new TextList();
        TextList cells = new TextList();
        String title = key;
        boolean labelled = false;
        for (int i = 0; parser.nextToken() == JsonToken.FIELD_NAME; i++) {
            String inner = parser.currentName();
            labelled = i == 0 ? JsonKeys.labelsRow(inner) : labelled;
            if (parser.nextToken().isStructStart()) {
                keep(read(key, inner, !labelled && !JsonKeys.namesColumns(inner)), loose);
            } else if (labelled) {
                labels.add(inner);
                cells.add(parser.getText());
            } else if (inner.equals("name") && parser.currentToken() == JsonToken.VALUE_STRING) {
                title = parser.getText();
            } else if (parser.currentToken() == JsonToken.VALUE_STRING && JsonKeys.namesSymbol(inner)) {
                symbol = parser.getText();
            }
        }
        if (labels.size() > 0 && loose.isEmpty()) {
            return List.of(
                    new JsonColumn(owner, JsonKeys.isTime(cells.get(0)) ? key : nameOfValues(key), cells, labels));
        }
        String name = title;
        loose.replaceAll(
                column -> BLAND.contains(column.name()) && column.owner().equals(key)
                        ? new JsonColumn(
                                owner, column.holdsTimes() ? name : nameOfValues(name), column.cells(), column.labels())
                        : column);
        return gather(loose, key);
    }

    /** A key such as "Time Series" speaks of the whole, and must not make a column of times of its values. */
    private static String nameOfValues(String key) {
        return key.isEmpty() || ColumnName.of(key).meaning().isTime() ? "value" : key;
    }

    /** Rows with a list in each are no table of columns, and need not all be kept to find that out. */
    private static void keep(List<JsonColumn> found, List<JsonColumn> loose) {
        if (loose.size() <= Limits.COLUMNS) {
            loose.addAll(found);
        }
    }

    /** Makes a table if it can, and returns what is left for the objects further out. */
    private List<JsonColumn> gather(List<JsonColumn> loose, String key) {
        List<JsonColumn> maps =
                loose.stream().filter(column -> column.labels() != null).toList();
        List<JsonColumn> lists =
                loose.stream().filter(column -> column.labels() == null).toList();
        boolean made = makeTable(lists, key) || (!maps.isEmpty() && makeTable(JsonColumn.aligned(maps), key));
        return made ? List.of() : lists;
    }

    private boolean makeTable(List<JsonColumn> columns, String key) {
        for (JsonColumn times : columns) {
            if (times.holdsTimes() && tables.size() < JsonOutline.MOST_TABLES && hasValuesFor(times, columns)) {
                String path = parser.getParsingContext().inRoot()
                        ? ""
                        : parser.getParsingContext().pathAsPointer().toString();
                String place = parser.getParsingContext().inArray() ? key + " " + (tables.size() + 1) : key;
                String name = (file + " " + (symbol.isEmpty() ? place : symbol)).strip();
                tables.add(new JsonColumnTable(name, path, times, columns, progress));
                symbol = "";
                return true;
            }
        }
        return false;
    }

    private static boolean hasValuesFor(JsonColumn times, List<JsonColumn> columns) {
        return columns.stream()
                .anyMatch(column -> !column.equals(times)
                        && (column.size() == times.size() || column.isClose())
                        && !JsonKeys.namesTimes(column.name())
                        && column.holdsNumbers());
    }
}
