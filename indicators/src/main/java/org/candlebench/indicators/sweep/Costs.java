package org.candlebench.indicators.sweep;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.internal.strategy.Strategy;

/**
 * What costs do to the best cell, in the part where they matter most: the first part that it lost in, or else the one that a
 * rising fee would turn into a loss first. Fees are in basis points for each side of a trade.
 *
 * @param paid the fee, or a script's own commission as a share of what it traded
 * @param profit the part's net profit at that fee
 * @param profitBeforeFees the same with no fee; a script's slippage stays
 * @param breakEven the fee at which that profit is 0; NaN if it loses with no fee, and infinite if no fee makes it lose
 */
public record Costs(Part part, double paid, double profit, double profitBeforeFees, double breakEven) {
    private static final double BASIS_POINTS = 10_000;
    private static final int MOST_RUNS = 24;
    private static final double CLOSE_ENOUGH = 1e-4;

    /** It trades the cell a few more times, at other fees. {@code progress} can cancel a script. */
    public static Costs of(Assessment assessment, Progress progress) {
        Scores scores = assessment.scores();
        double paid = scores.rule().keepsOwnCommission()
                        && Strategy.of(scores.grid().base()).isPresent()
                ? assessment.trial().commission()
                : scores.rule().feeBps();
        ToDoubleFunction<Part> free = atFee(assessment, 0, progress);
        Function<Part, Costs> in = part -> new Costs(
                part,
                paid,
                orRuin(assessment.get(part, AccountScore.NET_PROFIT)),
                free.applyAsDouble(part),
                root(
                        fee -> Math.log1p(atFee(assessment, fee, progress).applyAsDouble(part)),
                        Math.log1p(free.applyAsDouble(part)),
                        Math.max(1, paid)));
        Costs tuning = in.apply(Part.TUNING);
        if (!(tuning.profit > 0) || !(assessment.get(Part.HOLD_OUT, Score.EXPOSURE) > 0)) {
            return tuning;
        }
        Costs holdOut = in.apply(Part.HOLD_OUT);
        return holdOut.profit > 0 && holdOut.breakEven >= tuning.breakEven ? tuning : holdOut;
    }

    /** Whether the fee turns a gain into a loss. */
    public boolean decide() {
        return profit < 0 && profitBeforeFees > 0;
    }

    /** The best cell's net profit in each part at another fee. */
    private static ToDoubleFunction<Part> atFee(Assessment assessment, double fee, Progress progress) {
        Scores scores = assessment.scores();
        TradingRule rule = scores.rule().withOwnCommission(false).withFeeBps(fee);
        if (assessment.backtest().isPresent()) {
            Account account = assessment
                    .backtest()
                    .orElseThrow()
                    .run()
                    .on(rule.plan(scores.candles(), true), progress)
                    .account();
            return part -> orRuin(account.get(part, AccountScore.NET_PROFIT));
        }
        Scores medians = scores.again(
                        scores.grid().combination(assessment.best().cell()).grid(), rule)
                .withAccount()
                .runWhole(progress);
        return part -> orRuin(medians.get(0, part, AccountScore.NET_PROFIT));
    }

    /** An account that was ruined earlier has lost all. */
    private static double orRuin(double profit) {
        return Double.isNaN(profit) ? -1 : profit;
    }

    /** The secant method, kept within the fees known to gain and to lose. Growth falls almost in a straight line with the fee. */
    private static double root(DoubleUnaryOperator growth, double withNoFee, double guess) {
        if (!(withNoFee > 0)) {
            return Double.NaN;
        }
        double gaining = 0;
        double losing = Double.POSITIVE_INFINITY;
        double last = 0;
        double atLast = withNoFee;
        double fee = Math.min(BASIS_POINTS, guess);
        for (int run = 0; run < MOST_RUNS && gaining < BASIS_POINTS; run++) {
            double atFee = growth.applyAsDouble(fee);
            gaining = atFee > 0 ? fee : gaining;
            losing = atFee > 0 ? losing : fee;
            double next = fee - atFee * (fee - last) / (atFee - atLast);
            if (!(next >= gaining && next <= losing) || Double.isInfinite(atLast)) {
                next = Math.min(8 * fee, (gaining + losing) / 2);
            }
            if (Math.abs(next - fee) <= CLOSE_ENOUGH * fee) {
                return next;
            }
            last = fee;
            atLast = atFee;
            fee = Math.min(BASIS_POINTS, next);
        }
        return gaining < BASIS_POINTS ? fee : Double.POSITIVE_INFINITY;
    }
}
