package org.candlebench.app.files.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.candlebench.app.files.cells.Cells;
import org.candlebench.app.files.cells.ColumnName;
import org.candlebench.app.files.cells.ColumnName.Meaning;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.report.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A list or map of plain values in JSON.
 *
 * @param owner the key of the object that holds it
 * @param labels a map's keys
 */
record JsonColumn(
        String owner, String name, TextList cells, @Nullable TextList labels) {
    private static final int LOOKED_AT = 20;

    /** Turns maps into lists with an entry for every label, after a list of those labels. */
    static List<JsonColumn> aligned(List<JsonColumn> maps) {
        Limits.checkColumns(maps.size());
        TextList first = maps.get(0).keys();
        boolean alike = maps.stream().allMatch(map -> map.keys().isSameAs(first));
        Map<String, Integer> rows = new LinkedHashMap<>();
        TextList labels = alike ? first : new TextList();
        if (!alike) {
            maps.forEach(map -> IntStream.range(0, map.size())
                    .forEach(i -> rows.putIfAbsent(map.keys().get(i), rows.size())));
            rows.keySet().forEach(labels::add);
        }
        List<JsonColumn> lists = new ArrayList<>();
        lists.add(new JsonColumn("", JsonKeys.columnOf(first.get(0)), labels, null));
        maps.forEach(map -> lists.add(new JsonColumn(map.owner, map.name, alike ? map.cells : map.spread(rows), null)));
        return lists;
    }

    int size() {
        return cells.size();
    }

    Meaning meaning() {
        return ColumnName.of(JsonKeys.singular(name)).meaning();
    }

    boolean isClose() {
        return List.of(Meaning.CLOSE, Meaning.LAST, Meaning.PRICE).contains(meaning());
    }

    boolean isPriceOrVolume() {
        return isClose()
                || List.of(Meaning.OPEN, Meaning.HIGH, Meaning.LOW, Meaning.VOLUME)
                        .contains(meaning());
    }

    boolean holdsNumbers() {
        return starts(Numbers::isNumber);
    }

    /** Large numbers with no telling name are times only if they run one way, as a volume does not. */
    boolean holdsTimes() {
        if (JsonKeys.namesTimes(name) && !name.equals(JsonKeys.INDEX)) {
            return starts(Cells::mayBeTime);
        }
        return starts(JsonKeys::isDate) || (!isPriceOrVolume() && starts(JsonKeys::isTime) && runsOneWay());
    }

    private boolean runsOneWay() {
        return IntStream.range(1, Math.min(size(), LOOKED_AT))
                                .map(i -> Double.compare(number(i), number(i - 1)))
                                .filter(step -> step != 0)
                                .distinct()
                                .count()
                        <= 1
                || name.equals(JsonKeys.INDEX);
    }

    private double number(int index) {
        return Numbers.parse(cells.get(index), DecimalMark.POINT);
    }

    /** Whether a test holds for most of the first values. */
    private boolean starts(Predicate<String> test) {
        List<String> first = IntStream.range(0, size())
                .mapToObj(cells::get)
                .filter(cell -> !Numbers.isMissing(cell))
                .limit(LOOKED_AT)
                .toList();
        return 2 * first.stream().filter(test).count() > first.size();
    }

    private TextList keys() {
        return Objects.requireNonNull(labels);
    }

    private TextList spread(Map<String, Integer> rows) {
        int[] places = new int[rows.size()];
        for (int i = 0; i < size(); i++) {
            places[Objects.requireNonNull(rows.get(keys().get(i)))] = i + 1;
        }
        TextList spread = new TextList();
        IntStream.of(places).forEach(place -> spread.add(place == 0 ? "" : cells.get(place - 1)));
        return spread;
    }
}
