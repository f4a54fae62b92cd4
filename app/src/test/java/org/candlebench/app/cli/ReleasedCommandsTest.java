package org.candlebench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' scripts rely on every line here. A later release may add lines, and may change none. */
class ReleasedCommandsTest {
    private static final String CLEAN = "../indicators/src/test/resources/golden/clean.csv";
    private static final String FOR_ANY_FILE =
            "--symbol --date-order --decimal --columns --encoding --adjusted --keep-gaps --timeframe";
    private static final String SCORES =
            "return,sharpe,trades,exposure,holdout_return,holdout_sharpe,holdout_trades,holdout_exposure";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--help | --live --version " + FOR_ANY_FILE,
                "convert --help | " + FOR_ANY_FILE,
                "compute --help | --engine --threads --stream " + FOR_ANY_FILE,
                "sweep --help | --engine --threads --fee-bps --holdout --fade --long-only --rank --png " + FOR_ANY_FILE,
                "render --help | -o --output --indicator --last --size --theme " + FOR_ANY_FILE,
                "engines --help | --self-test"
            })
    void aCommandKeepsItsFlags(String command, String flags) {
        assertThat(Outcome.of(command.split(" ")).out().split("[\\s=,\\[\\]]+")).contains(flags.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "convert CLEAN --date-order ymd --decimal point --encoding UTF-8 --keep-gaps --timeframe 1M | time,open,high,low,close,volume",
                "compute fvg_positioning_average CLEAN --engine auto | time,bull_average,bear_average,bull_mid,bear_mid",
                "compute bulls_v_bears CLEAN --engine simd --threads 2 | time,value,bull,bear,ma,upper,lower,bullish_signal,bearish_signal,zero_cross_up,zero_cross_down",
                "compute stochastic_distance CLEAN --stream | time,oscillator,signal",
                "compute daily_factor CLEAN --engine scalar | time,value,ema,signal",
                "compute gapo CLEAN | time,values",
                "compute gopalakrishnan_range_index CLEAN length=3 | time,values",
                "compute ad CLEAN | time,values",
                "compute advance_decline_line CLEAN source=hlc3 | time,values",
                "sweep fvg_positioning_average CLEAN --rank return | lookback,lookback_type,atr_multiplier," + SCORES,
                "sweep bulls_v_bears CLEAN --rank sharpe | period,ma_type,calculation_method,normalized_bars_back,raw_rolling_period,raw_threshold_percentile,threshold_level,"
                        + SCORES,
                "sweep stochastic_distance CLEAN --rank TRADES | lookback_length,length1,length2,ob_level,os_level,"
                        + SCORES,
                "sweep daily_factor CLEAN --rank exposure --fee-bps 1.5 --holdout 20 --fade --long-only | threshold_level,"
                        + SCORES,
                "indicators | indicator,kind,name,default,allowed,description",
                "engines | engine,available,detail",
                "engines --self-test | engine,available,detail,agrees,small_sweep_ms,large_sweep_ms"
            })
    void aCallKeepsItsColumns(String command, String columns) {
        Outcome outcome = Outcome.of(command.replace("CLEAN", CLEAN).split(" "));
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.header()).isEqualTo(columns);
    }

    /** Programs switch over these and index by them, which no comparison of signatures would notice. */
    @Test
    void theLibrarysScoresAndPartsKeepTheirOrder() {
        assertThat(Score.values()).containsExactly(Score.RETURN, Score.SHARPE, Score.TRADES, Score.EXPOSURE);
        assertThat(Part.values()).containsExactly(Part.TUNING, Part.HOLD_OUT);
    }
}
