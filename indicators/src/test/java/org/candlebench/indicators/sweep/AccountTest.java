package org.candlebench.indicators.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Momentum;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.Settings;
import org.candlebench.indicators.Suite;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AccountTest {
    private static final TradingRule NO_FEE =
            TradingRule.defaults().withFeeBps(0).withHoldOutPercent(0);
    private static final double NONE = Double.NaN;

    /** Wants the position that each bar's volume gives. */
    private static final class Told extends Indicator<Outputs> {
        private static final Description.Builder ABOUT = Description.of("told", "Told", Field.VOLUME);
        private static final Output POSITION =
                ABOUT.output("position", "Position", Plot.inPane(Plot.Shape.LINE, Plot.Tone.ACCENT));
        private static final Told ONLY = new Told(ABOUT.summarised("").defaults());

        private Told(Settings settings) {
            super(settings, Told::new, outputs -> outputs);
        }

        @Override
        public Formula formula() {
            return (bar, commit) -> bar.set(POSITION, bar.volume());
        }

        @Override
        public Optional<Direction> direction() {
            return Optional.of(Direction.between(bar -> bar.get(POSITION), 0.5, -0.5));
        }
    }

    @Test
    void aLongAndAShortOnPaper() {
        // 100 units from 100 to 120 make 2,000, less fees of 100 and 120. The 11,780 left short 98.1667 units at 120.
        Account account = account(
                NO_FEE.withFeeBps(100),
                new double[] {90, 100, 110, 120, 150, 135},
                new double[] {95, 105, 90, 130, 140, 135},
                1,
                1,
                -1,
                -1,
                0,
                0);
        double units = 11_780 / 120.0;
        double loss = units * 15 + 117.8 + units * 1.35;
        assertTrades(
                account, new double[] {1, 1, 100, 3, 120, 100, 1780}, new double[] {-1, 3, 120, 5, 135, units, -loss});
        Suite.assertClose(
                account.equity(),
                new double[] {10_000, 10_400, 8_900, 11_662.2 - 10 * units, 11_662.2 - 20 * units, 11_780 - loss},
                1e-14,
                "equity");
        assertScores(account, Part.TUNING, (1780 - loss) / 10_000, 1 - 8_900 / 10_400.0, 0.5, 1780 / loss);
        assertThat(account.trades().get(0).gain()).isCloseTo(0.178, within(1e-14));
        assertThat(account.buyAndHold()[5]).isCloseTo(15_000, within(1e-9));
    }

    @Test
    void aTradeCountsWhereItClosesAndEachPartStartsItsOwnPeak() {
        Account account = account(
                NO_FEE.withHoldOutPercent(50),
                new double[] {100, 100, 100, 150, 120, 100},
                new double[] {100, 200, 150, 120, 120, 90},
                1,
                1,
                1,
                0,
                1,
                1);
        assertScores(account, Part.TUNING, 0.5, 0.25, NONE, NONE);
        assertScores(account, Part.HOLD_OUT, 10_800 / 15_000.0 - 1, 1 - 10_800 / 15_000.0, 1, NONE);
        assertTrades(
                account, new double[] {1, 1, 100, 4, 120, 100, 2000}, new double[] {1, 5, 100, -1, NONE, 120, -1200});
    }

    @Test
    void aRuinedAccountStaysAtZeroAndTradesNoMore() {
        Account account = account(
                NO_FEE.withHoldOutPercent(34),
                new double[] {100, 100, 150, 100, 50, 50},
                new double[] {100, 150, 210, 50, 50, 80},
                -1,
                -1,
                -1,
                1,
                1,
                1);
        assertThat(account.equity()).containsExactly(10_000, 5_000, 0, 0, 0, 0);
        assertTrades(account, new double[] {-1, 1, 100, 2, 210, 100, -11_000});
        assertScores(account, Part.TUNING, -1, 1, 0, 0);
        assertScores(account, Part.HOLD_OUT, NONE, NONE, NONE, NONE);
    }

    @Test
    void anOrderWaitsForAPriceAndAMissingCloseKeepsTheLast() {
        Account account = account(
                NO_FEE,
                new double[] {100, NONE, 0, 50, 60, 70},
                new double[] {100, 100, 100, 55, NONE, 70},
                1,
                1,
                1,
                1,
                0,
                0);
        assertThat(account.equity()).containsExactly(10_000, 10_000, 10_000, 11_000, 11_000, 14_000);
        assertTrades(account, new double[] {1, 3, 50, 5, 70, 200, 4000});
    }

    @Test
    void aLongBelowZeroGainsWhenThePriceRises() {
        Account account = account(NO_FEE, new double[] {-50, -40, -30}, new double[] {-45, -35, -30}, 1, 0, 0);
        assertTrades(account, new double[] {1, 1, -40, 2, -30, 250, 2500});
    }

    @ParameterizedTest
    @MethodSource("org.candlebench.indicators.Suite#directional")
    void profitsAddUpAndEachAgreesWithItsPrices(Indicator<?> indicator) {
        Candles candles = Markets.GAPS.candles(4000, 5);
        Account account =
                Backtest.of(indicator, candles, TradingRule.defaults()).account();
        assertThat(account.trades())
                .hasSizeGreaterThan(30)
                .filteredOn(trade -> !trade.isOpen())
                .allSatisfy(trade -> {
                    assertThat(trade.entryPrice()).isEqualTo(candles.open()[trade.entry()]);
                    assertThat(trade.exitPrice()).isEqualTo(candles.open()[trade.exit()]);
                    double ratio = trade.exitPrice() / trade.entryPrice();
                    assertThat(trade.gain())
                            .isCloseTo(trade.side() * (ratio - 1) - 0.0005 * (1 + ratio), within(1e-13));
                });
        assertThat(10_000
                        + account.trades().stream()
                                .mapToDouble(Account.Trade::profit)
                                .sum())
                .isCloseTo(account.equity()[3999], within(1e-7));
    }

    @Test
    void aSweepKeepsNoAccountUnlessAsked() {
        Scores scores = Sweep.of(Momentum.defaults().grid(), Markets.PLAIN.candles(50, 1), NO_FEE)
                .run();
        assertThat(scores.hasAccount()).isFalse();
        assertThatThrownBy(() -> scores.get(0, Part.TUNING, AccountScore.NET_PROFIT))
                .hasMessageContaining("withAccount");
    }

    @Test
    void aCellThatHardlyTradesCannotBeBestByItsDrawdownOrItsWins() {
        Scores scores = Sweep.of(
                        Momentum.defaults().grid().vary(Momentum.BAND, List.of(0.0, 1.0, 99.0)),
                        Markets.PLAIN.candles(600, 1),
                        TradingRule.defaults())
                .withAccount()
                .run();
        double[] drawdowns = scores.all(Part.TUNING, AccountScore.MAX_DRAWDOWN);
        assertThat(drawdowns[2]).isZero();
        assertThat(drawdowns[1]).isLessThan(drawdowns[0]);
        assertThat(Assessment.of(scores, AccountScore.MAX_DRAWDOWN)
                        .orElseThrow()
                        .best()
                        .cell())
                .isEqualTo(1);
        assertThat(Assessment.merits(scores, AccountScore.NET_PROFIT)[2]).isZero();
    }

    /** Also holds the fast scorer to the same account. */
    private static Account account(TradingRule rule, double[] open, double[] close, double... positions) {
        Candles candles = Candles.of(open, close, close, close, positions);
        Account account = Backtest.of(Told.ONLY, candles, rule).account();
        Scores scores = Sweep.of(Told.ONLY.grid(), candles, rule).withAccount().run(Execution.on(Engine.SIMD));
        for (Part part : Part.values()) {
            assertScores(
                    account,
                    part,
                    Stream.of(AccountScore.values())
                            .mapToDouble(score -> scores.get(0, part, score))
                            .toArray());
        }
        return account;
    }

    private static void assertScores(Account account, Part part, double... expected) {
        Suite.assertClose(
                Stream.of(AccountScore.values())
                        .mapToDouble(score -> account.get(part, score))
                        .toArray(),
                expected,
                1e-13,
                part.toString());
    }

    private static void assertTrades(Account account, double[]... expected) {
        assertThat(account.trades()).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            Account.Trade trade = account.trades().get(i);
            Suite.assertClose(
                    new double[] {
                        trade.side(),
                        trade.entry(),
                        trade.entryPrice(),
                        trade.exit(),
                        trade.exitPrice(),
                        trade.quantity(),
                        trade.profit()
                    },
                    expected[i],
                    1e-13,
                    "trade " + i);
        }
    }
}
