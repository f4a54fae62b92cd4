package org.candlebench.indicators.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.candlebench.indicators.Batch;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptTest {

    private static final Candles BARS = Markets.TICKS.candles(400, 5);

    static List<Script> bundled() {
        return Script.bundled();
    }

    static List<Indicator<?>> catalogue() {
        return Catalogue.all();
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void aBundledScriptStreamsAndPeeksAsItRuns(Script script) {
        Scripts.assertStreamsAlike(script.indicator(), BARS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "moving_average | ma | x = ta.sma(close, 9)",
                "rsi | rsi | x = ta.rsi(close, 14)",
                "macd | histogram | m = ta.ema(close, 12) - ta.ema(close, 26) ; x = m - ta.ema(m, 9)",
                "bollinger | upper | x = ta.sma(close, 20) + 2 * ta.stdev(close, 20)",
                "atr | atr | x = ta.rma(ta.tr(true), 14)",
                "stochastic | d | x = ta.sma(ta.stoch(close, high, low, 14), 3)",
                "adx | adx | [a, b, x] = ta.dmi(14, 14)",
                "supertrend | supertrend | [x, d] = ta.supertrend(3, 10)",
                "donchian | basis | x = (ta.highest(20) + ta.lowest(20)) / 2",
                "vwap | vwap | x = ta.vwap(hlc3)",
                "obv | obv | x = ta.obv",
                "cci | cci | x = ta.cci(hlc3, 20)",
                "mfi | mfi | x = ta.mfi(hlc3, 14)"
            })
    void aClassicStudyHasTradingViewsDefinitionAndDefaults(String name, String output, String definition) {
        Indicator<?> classic = Script.find(name).orElseThrow().indicator();
        assertThat(classic.compute(Scripts.HOURLY).get(classic.description().output(output)))
                .containsExactly(Scripts.x(Scripts.plotting(6, definition), Scripts.HOURLY), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void ourOwnIndicatorsGiveTheSameValuesInAScript(Indicator<?> own) {
        List<Output> outputs = own.description().outputs();
        String names = outputs.stream().map(output -> "v" + output.index()).collect(Collectors.joining(", "));
        Indicator<?> scripted = Script.compile(
                        "own",
                        "//@version=6\nindicator(\"T\")\n" + (outputs.size() > 1 ? "[" + names + "]" : names) + " = cb."
                                + own.description().name() + "()\n"
                                + outputs.stream()
                                        .map(output -> "plot(v" + output.index() + ")\n")
                                        .collect(Collectors.joining()))
                .indicator();
        Outputs theirs = own.compute(BARS, Engine.SCALAR);
        Outputs ours = scripted.compute(BARS);
        outputs.forEach(
                output -> assertThat(ours.get(scripted.description().outputs().get(output.index())))
                        .isEqualTo(theirs.get(output)));
        Scripts.assertStreamsAlike(scripted, BARS);
    }

    @Test
    void inputsAreParametersAndABatchHasARowForEachValue() {
        Indicator<?> script = Scripts.plotting(
                        6,
                        "back = input.int(1, \"Bars back\", minval = 0) ; flip = input.bool(false) ; from = input.source(close) ; x = (flip ? -1 : 1) * from[back]")
                .indicator();
        Description about = script.description();
        assertThat(about.parameters()).extracting(Parameter::name).containsExactly("back", "flip", "from");
        assertThatThrownBy(() -> script.withText(about.parameter("back"), "-1")).hasMessageContaining("0 or more");
        Batch<?> batch = script.withText(about.parameter("flip"), "true")
                .withText(about.parameter("from"), "high")
                .grid()
                .vary(about.parameter("back"), "0:3:1")
                .compute(BARS, Execution.on(Engine.AUTO));
        for (int back = 0; back <= 3; back++) {
            assertThat(batch.row(back).get(about.output("x"))[50]).isEqualTo(-BARS.high()[50 - back]);
        }
    }

    @Test
    void aGraphicHasItsFixedArgumentsAndItsSeries() {
        Script script = Script.compile("fill", """
                //@version=6
                indicator("T", overlay = true)
                a = plot(high, "top", close > open ? #00ff00 : na, linewidth = input.int(3))
                b = plot(low, "foot", style = plot.style_stepline)
                fill(a, b, color.new(#ff0000, 100))
                """);
        List<Graphic> graphics = script.graphics(script.indicator());
        assertThat(graphics).extracting(Graphic::function).containsExactly("plot", "plot", "fill");
        assertThat(graphics.get(0).number("linewidth")).contains(3.0);
        assertThat(graphics.get(2).number("color")).contains((double) 0x00ff0000);
        assertThat(graphics.get(2).edge("plot2").orElseThrow().text("style")).contains("plot.style_stepline");
        Output colour = graphics.get(0).series("color").orElseThrow();
        double[] colours =
                script.indicator().compute(Scripts.HOURLY, Engine.AUTO, colour).get(colour);
        for (int bar = 0; bar < colours.length; bar++) {
            assertThat((Object) colours[bar])
                    .isEqualTo(
                            Scripts.HOURLY.close()[bar] > Scripts.HOURLY.open()[bar]
                                    ? (double) 0xff00ff00L
                                    : Double.NaN);
        }
    }
}
