package org.candlebench.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;
import org.candlebench.indicators.internal.engine.Tasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    private static final Candles BARS = Markets.PLAIN.candles(300, 1);

    @ParameterizedTest
    @CsvSource({"0.1:0.3:0.1, 0.1 0.2 0.3", "1:20:7, 1 8 15", "4:4:0, 4", "4:4:-1, 4", "-1:1:1, -1 0 1"})
    void rangesUseDecimalArithmetic(String text, String expected) {
        Range range = Range.parse(text);
        assertThat(IntStream.range(0, range.size()).mapToDouble(range::get).toArray())
                .containsExactly(Stream.of(expected.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void theLastParameterVariesFastestWhateverTheOrderGiven() {
        Grid<?> grid = BullsVBears.defaults()
                .grid()
                .vary(BullsVBears.MA_TYPE, "sma,wma")
                .vary(BullsVBears.PERIOD, 5, 6, 1);
        assertThat(IntStream.range(0, grid.size())
                        .mapToObj(grid::combination)
                        .map(cell -> cell.text(BullsVBears.PERIOD) + cell.text(BullsVBears.MA_TYPE)))
                .containsExactly("5sma", "5wma", "6sma", "6wma");
    }

    @Test
    void aRowIsFoundByItsParameters() {
        Batch<BullsVBears.Result> batch = BullsVBears.defaults()
                .grid()
                .vary(BullsVBears.PERIOD, 10, 30, 10)
                .compute(BARS, Execution.on(Engine.SIMD), BullsVBears.MA);
        BullsVBears twenty = BullsVBears.defaults().withPeriod(20);
        assertThat(batch.rows()).isEqualTo(3);
        assertThat(batch.columns()).isEqualTo(300);
        assertThat(batch.row(twenty).orElseThrow().ma())
                .containsExactly(twenty.compute(BARS).ma());
        assertThat(batch.row(twenty.withThresholdLevel(5))).isEmpty();
        assertThat(batch.row(twenty.withPeriod(21))).isEmpty();
        assertThatThrownBy(() -> batch.row(0).value()).hasMessageContaining("not among those asked for");
    }

    @Test
    void aRowThatCannotRunIsEmptyAndSaysWhy() {
        Batch<GopalakrishnanRangeIndex.Result> batch = GopalakrishnanRangeIndex.defaults()
                .grid()
                .vary(GopalakrishnanRangeIndex.LENGTH, List.of(300, 301))
                .compute(BARS);
        assertThat(batch.failure(0)).isEmpty();
        assertThat(batch.failure(1).orElseThrow()).hasMessageContaining("301");
        assertThat(Arrays.stream(batch.row(1).values()).allMatch(Double::isNaN)).isTrue();
    }

    @Test
    void oneRowOfAGridIsSharedOutBetweenAllThreads() {
        Grid<?> row = BullsVBears.defaults().grid().vary(BullsVBears.THRESHOLD_LEVEL, 0, 99, 1);
        Tasks tasks = new Tasks(row, List.of(BullsVBears.PERIOD), 256, 8);
        assertThat(tasks.count()).isEqualTo(8);
        assertThat(IntStream.range(0, 8)
                        .flatMap(task -> IntStream.of(tasks.cells(task)))
                        .toArray())
                .containsExactly(IntStream.range(0, 100).toArray());
    }
}
