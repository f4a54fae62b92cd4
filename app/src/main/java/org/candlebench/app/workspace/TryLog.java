package org.candlebench.app.workspace;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.TradingRule;
import org.candlebench.indicators.sweep.Tries;

/**
 * What a tab has tried on its data. It only grows, and doing the same again adds nothing. Sweeps and winners are known by digests.
 *
 * @param cells how many each sweep or single backtest scored
 * @param variances the largest variance of a judged sweep's Sharpe ratios, by the fee that it paid
 * @param winners the lowest deflated Sharpe ratio that each best cell has been given
 */
public record TryLog(Map<String, Long> cells, Map<Double, Double> variances, Map<String, Double> winners) {
    public static final TryLog EMPTY = new TryLog(Map.of(), Map.of(), Map.of());

    /** A fee far above the present one spreads the Sharpe ratios by its costs and not by luck. It may well have been mistyped. */
    private static final double FEE_FACTOR = 4;

    private static final double USUAL_FEES = 10;

    public long count() {
        return cells.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Counts so many cells of a grid as scored. */
    public TryLog withCells(Grid<?> grid, TradingRule rule, Candles data, long count) {
        String key = digest(
                grid.base(),
                Script.of(grid.base()).map(Script::source).orElse(""),
                grid.axes().stream()
                        .map(axis ->
                                List.of(axis.parameter().name(), axis.values().toString()))
                        .toList(),
                terms(grid.base(), rule, data),
                rule.fades(),
                rule.isLongOnly(),
                rule.warmUp());
        return new TryLog(merged(cells, key, count, Math::max), variances, winners);
    }

    /** Notes that a best cell has been judged, in the light of all that is noted here. */
    public TryLog withWinner(Assessment assessment) {
        double deflated = assessment.after(tries(assessment)).deflatedSharpe();
        return new TryLog(
                cells,
                merged(
                        variances,
                        ownCosts(
                                        assessment.scores().grid().base(),
                                        assessment.scores().rule())
                                ? 0
                                : assessment.scores().rule().feeBps(),
                        assessment.tries().variance(),
                        Math::max),
                merged(winners, winner(assessment), Double.isNaN(deflated) ? 1 : deflated, Math::min));
    }

    /** What an assessment must allow for. */
    public Tries tries(Assessment assessment) {
        String winner = winner(assessment);
        return new Tries(
                count(),
                winners.size() + (winners.containsKey(winner) ? 0 : 1),
                variances.entrySet().stream()
                        .filter(entry -> entry.getKey()
                                <= Math.max(
                                        USUAL_FEES,
                                        FEE_FACTOR * assessment.scores().rule().feeBps()))
                        .mapToDouble(Map.Entry::getValue)
                        .max()
                        .orElse(0),
                winners.getOrDefault(winner, 1.0));
    }

    /** A winner is known by its settings and later trades, so that a new warm-up or comment does not make another of it. */
    private static String winner(Assessment assessment) {
        Scores scores = assessment.scores();
        Object later = assessment
                .backtest()
                .<Object>map(backtest -> {
                    int from =
                            Math.min(backtest.holdOutStart(), scores.candles().size() / 2);
                    return backtest.account().trades().stream()
                            .filter(trade -> trade.entry() >= from)
                            .mapToLong(trade -> trade.side() * (((long) trade.entry() << Integer.SIZE) + trade.exit()))
                            .reduce(0, (all, next) -> 31 * all + next);
                })
                .orElseGet(() -> List.of(assessment.holdOutTrades(), assessment.get(Part.HOLD_OUT, Score.EXPOSURE)));
        return digest(scores.grid().combination(assessment.best().cell()), terms(scores), later);
    }

    private static String terms(Scores scores) {
        return terms(scores.grid().base(), scores.rule(), scores.candles());
    }

    /** Data is known by its first bar, so that a file stays the same as it grows, and each symbol of a list is its own. */
    private static String terms(Indicator<?> strategy, TradingRule rule, Candles data) {
        return digest(
                ownCosts(strategy, rule) ? "own" : rule.feeBps(),
                rule.holdOutPercent(),
                data.instrument().timeframe(),
                data.time(0),
                data.bar(0));
    }

    private static boolean ownCosts(Indicator<?> strategy, TradingRule rule) {
        return rule.keepsOwnCommission() && Indicators.isStrategy(strategy);
    }

    private static String digest(Object... parts) {
        return HexFormat.of()
                .toHexDigits(UUID.nameUUIDFromBytes(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8))
                        .getLeastSignificantBits());
    }

    private static <K, V> Map<K, V> merged(Map<K, V> map, K key, V value, BinaryOperator<V> stricter) {
        Map<K, V> changed = new HashMap<>(map);
        changed.merge(key, value, stricter);
        return Map.copyOf(changed);
    }
}
