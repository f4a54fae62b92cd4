package org.candlebench.indicators.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.internal.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** The best cell of a sweep, and the evidence on whether it is more than luck. Cells are ranked on the tuning part only. */
public final class Assessment {
    /** A pick with fewer tuning trades than this is flagged. */
    public static final int ENOUGH_TRADES = 30;

    private static final int LEAST_HOLD_OUT_TRADES = 10;

    /** A cell that hardly trades has no drawdown and wins by chance, so it needs this many to be picked by such a score. */
    private static final int LEAST_RANKED_TRADES = 10;

    /** The conclusion, in which a gain is the account's. Later releases may refine the rule, and add conclusions. */
    public enum Verdict {
        /** The best cell gained in the tuning part, and in the hold-out by more than luck explains. */
        HELD_UP,
        /** It gained in both parts, but luck could explain that. */
        UNPROVEN,
        /** It gained in the tuning part only. */
        FAILED,
        /** It did not gain even in the tuning part. */
        NO_GAIN,
        /** There is no hold-out, or it held no position there. */
        UNTESTED,
        /** Its script reads the future, so nothing can be said. */
        READS_FUTURE
    }

    /**
     * A cell worth looking at.
     *
     * @param onEdge whether it has the first or last value of a numeric range, so that better ones may lie outside the grid
     * @param fewTrades whether it rests on fewer than {@link #ENOUGH_TRADES}
     */
    public record Pick(int cell, boolean onEdge, boolean fewTrades) {}

    private final Scores scores;
    private final ScoreMap map;
    private final Pick best;
    private final Account account;
    private final @Nullable Pick plateau;
    private final double rankCorrelation;
    private final double deflatedSharpe;
    private final double holdOutConfidence;

    private Assessment(Scores scores, Metric ranking, double[] merits, int bestCell) {
        this.scores = scores;
        map = ScoreMap.through(scores.grid(), bestCell);
        best = pick(bestCell);

        OptionalInt steadiest = highest(map.cells(), cell -> map.plateau(merits, cell));
        plateau = steadiest.isPresent() ? pick(steadiest.getAsInt()) : null;
        rankCorrelation = Statistics.rankCorrelation(
                map.cells()
                        .mapToDouble(cell -> scores.get(cell, Part.TUNING, ranking))
                        .toArray(),
                map.cells()
                        .mapToDouble(cell -> scores.get(cell, Part.HOLD_OUT, ranking))
                        .toArray());

        double[] tries = Arrays.stream(scores.all(Part.TUNING, Score.SHARPE))
                .filter(Double::isFinite)
                .toArray();
        double perBarVariance = Statistics.moment(tries, 2) / scores.candles().barsPerYear();
        Backtest backtest = Backtest.of(scores.grid().combination(bestCell), scores.candles(), scores.rule());
        account = backtest.account();
        deflatedSharpe =
                Statistics.sharpeAbove(Statistics.luckyBest(perBarVariance, tries.length), backtest.gains(Part.TUNING));
        holdOutConfidence = Statistics.sharpeAbove(0, backtest.gains(Part.HOLD_OUT));
    }

    /** Ranks by a score, the highest first. Empty if no cell has that score. */
    public static Optional<Assessment> of(Scores scores, Score ranking) {
        return of(scores, (Metric) ranking);
    }

    /** Ranks by any metric; see {@link #merits}. Empty if no cell can be picked. */
    public static Optional<Assessment> of(Scores scores, Metric ranking) {
        double[] merits = merits(scores, ranking);
        return highest(IntStream.range(0, merits.length), cell -> merits[cell]).stream()
                .mapToObj(cell -> new Assessment(scores, ranking, merits, cell))
                .findFirst();
    }

    /**
     * What each cell is ranked by, higher being better: its tuning score, negated for the drawdown. It is NaN for a cell that
     * cannot be picked, as one with fewer than 10 trades cannot by its drawdown, win rate or profit factor, nor a script that was ruined by any.
     */
    public static double[] merits(Scores scores, Metric ranking) {
        boolean needsTrades = ranking instanceof AccountScore && ranking != AccountScore.NET_PROFIT;
        // A script's gains are shares of its equity, and so can be huge just before its ruin.
        boolean scripted = Strategy.of(scores.grid().base()).isPresent();
        double sign = ranking == AccountScore.MAX_DRAWDOWN ? -1 : 1;
        return IntStream.range(0, scores.grid().size())
                .mapToDouble(cell -> (needsTrades && scores.get(cell, Part.TUNING, Score.TRADES) < LEAST_RANKED_TRADES)
                                || (scripted && scores.get(cell, Part.TUNING, AccountScore.NET_PROFIT) <= -1)
                        ? Double.NaN
                        : sign * scores.get(cell, Part.TUNING, ranking))
                .toArray();
    }

    public Scores scores() {
        return scores;
    }

    /** The map through the best cell. */
    public ScoreMap map() {
        return map;
    }

    public Pick best() {
        return best;
    }

    /** The best cell's account, whether or not the sweep kept accounts. */
    public Account account() {
        return account;
    }

    /** The cell of the map whose neighbourhood has the highest mean less standard deviation. */
    public Optional<Pick> plateau() {
        return Optional.ofNullable(plateau);
    }

    /** Spearman's correlation between the tuning map and the hold-out map, or NaN. */
    public double rankCorrelation() {
        return rankCorrelation;
    }

    /**
     * The probability that the best cell's tuning Sharpe ratio is more than the luck of picking among so many. It counts
     * neighbouring cells as independent tries, so it errs on the strict side.
     */
    public double deflatedSharpe() {
        return deflatedSharpe;
    }

    /** The probability that the best cell's true Sharpe ratio is above 0, judged from the hold-out alone; or NaN. */
    public double holdOutConfidence() {
        return holdOutConfidence;
    }

    /**
     * The hold-out is the one test that picking cannot flatter, so it leads. It needs 10 trades and a confidence of 99
     * percent; or of 95 percent where the maps agree and the deflated Sharpe ratio is at least even odds.
     */
    public Verdict verdict() {
        if (Strategy.of(scores.grid().base()).filter(Strategy::readsFuture).isPresent()) {
            return Verdict.READS_FUTURE;
        }
        double holdOutTrades = scores.get(best.cell(), Part.HOLD_OUT, Score.TRADES);
        if (!(account.get(Part.TUNING, AccountScore.NET_PROFIT) > 0)) {
            return Verdict.NO_GAIN;
        }
        if (Double.isNaN(holdOutConfidence)) {
            return Verdict.UNTESTED;
        }
        if (account.get(Part.HOLD_OUT, AccountScore.NET_PROFIT) <= 0) {
            return Verdict.FAILED;
        }
        boolean backed = !(rankCorrelation <= 0) && deflatedSharpe >= 0.5;
        return holdOutTrades >= LEAST_HOLD_OUT_TRADES && holdOutConfidence >= (backed ? 0.95 : 0.99)
                ? Verdict.HELD_UP
                : Verdict.UNPROVEN;
    }

    private Pick pick(int cell) {
        Grid<?> grid = scores.grid();
        boolean onEdge = IntStream.range(0, grid.axes().size())
                .anyMatch(axis -> grid.axes().get(axis).parameter().isNumber()
                        && grid.position(cell, axis) % (grid.axes().get(axis).size() - 1) == 0);
        return new Pick(cell, onEdge, scores.get(cell, Part.TUNING, Score.TRADES) < ENOUGH_TRADES);
    }

    /** The first of equals, where rounding makes no difference. */
    private static OptionalInt highest(IntStream cells, IntToDoubleFunction value) {
        OptionalInt found = OptionalInt.empty();
        double most = Double.NEGATIVE_INFINITY;
        for (int cell : cells.toArray()) {
            double candidate = value.applyAsDouble(cell);
            if (candidate > most + Statistics.SAME) {
                most = candidate;
                found = OptionalInt.of(cell);
            }
        }
        return found;
    }
}
