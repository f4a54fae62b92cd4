package org.candlebench.app.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.axes.TimeTicks;
import org.candlebench.app.ui.chart.axes.ValueAxis;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.paint.ValueScale;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.ViewState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxesTest {

    @ParameterizedTest
    @CsvSource({
        "STOCK, 170, Dec 2025 Feb Mar",
        "STOCK, 4000, 2018 2019 2020",
        "STOCK, 40, 7 14 21",
        "COIN, 400, 20 Dec 22 Dec",
        "CURRENCY, 150, 11:00 12:00 13:00",
        "COIN, 100, 12:00 30 Dec 12:00"
    })
    void timeLabelsFallOnCalendarBoundariesAndSuitTheZoom(SampleFile sample, double span, String expected) {
        try (ChartModel model = new ChartModel("", Fixtures.of(sample), Content.EMPTY, ViewState.DEFAULT)) {
            List<TimeTicks.Tick> ticks =
                    TimeTicks.of(model.bars(), new Viewport(model.bars().size(), span), 900);
            assertThat(ticks.stream().map(TimeTicks.Tick::label).collect(Collectors.joining(" ")))
                    .contains(expected);
            assertThat(IntStream.range(1, ticks.size())
                            .mapToDouble(
                                    i -> (ticks.get(i).bar() - ticks.get(i - 1).bar()) / span * 900)
                            .min()
                            .orElseThrow())
                    .isGreaterThan(45);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.00001201, 0.00001234, 8, false",
        "67211.1, 67211.9, 1, false",
        "-40, 62, 2, false",
        "0.05, 70000, 2, true",
        "2900, 3400, 2, true"
    })
    void priceLabelsAreRoundAndNoTwoAlike(double low, double high, int decimals, boolean log) {
        double[] ticks = new ValueScale(low, high, log, 500).ticks(Math.pow(10, -decimals));
        assertThat(DoubleStream.of(ticks).mapToObj(tick -> Formats.fixed(tick, decimals)))
                .hasSizeBetween(4, 16)
                .doesNotHaveDuplicates();
        assertThat(DoubleStream.of(ticks)
                        .allMatch(tick -> Math.abs(Double.parseDouble(
                                                Formats.fixed(tick, decimals).replace(",", ""))
                                        - tick)
                                <= 1e-9 * Math.abs(tick)))
                .isTrue();
    }

    @Test
    void crowdedTagsKeepTheirOrderAndStayInThePane() {
        double tag = ValueAxis.TAG_HEIGHT;
        assertThat(ValueAxis.apart(new double[] {98, 99, 100, 300}, 2, 400))
                .containsExactly(100 - 2 * tag, 100 - tag, 100, 300);
        assertThat(ValueAxis.apart(new double[] {0, 1}, 1, 400)).containsExactly(tag / 2, 1.5 * tag);
    }
}
