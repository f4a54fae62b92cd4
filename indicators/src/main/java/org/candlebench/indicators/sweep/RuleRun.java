package org.candlebench.indicators.sweep;

import java.util.ArrayList;
import java.util.List;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.internal.scoring.BarScorer;
import org.candlebench.indicators.internal.scoring.Ledger;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Totals;

/** An indicator's direction, traded by the built-in rule. */
final class RuleRun implements Run {

    private final ScoringPlan plan;
    private final Totals[] blocks;
    private final Account account;

    /** By deciding bar. */
    private final byte[] positions;

    RuleRun(byte[] positions, ScoringPlan plan) {
        this.plan = plan;
        this.positions = positions;
        Candles candles = plan.candles();
        double[] equity = new double[candles.size()];
        List<Account.Trade> trades = new ArrayList<>();
        BarScorer scorer = new BarScorer(
                plan,
                (units, entry, entryPrice, exit, exitPrice, profit) -> trades.add(new Account.Trade(
                        units > 0 ? 1 : -1, entry, entryPrice, exit, exitPrice, Math.abs(units), profit)));
        for (int bar = 0; bar < positions.length; bar++) {
            scorer.take(positions[bar]);
            equity[bar] = scorer.ledger().equity();
        }
        scorer.ledger().reportOpenTrade();
        blocks = scorer.totals();
        account = new Account(candles, Ledger.CAPITAL, equity, trades, blocks, new double[0], new double[0]);
    }

    /** The positions that are taken at the closes of the first so many bars. */
    static byte[] positions(Indicator<?> indicator, ScoringPlan plan, int bars) {
        Direction direction = indicator.direction().orElseThrow();
        IndicatorStream stream = indicator.stream();
        byte[] taken = new byte[bars];
        int position = 0;
        for (int bar = 0; bar < bars; bar++) {
            Reading reading = stream.update(plan.candles(), bar);
            position = bar < plan.terms().warmUp() ? 0 : direction.position(reading, position);
            taken[bar] = (byte) plan.terms().taken(position);
        }
        return taken;
    }

    @Override
    public Run on(ScoringPlan other, Progress progress) {
        return new RuleRun(positions, other);
    }

    @Override
    public double marketMove(int bar) {
        return bar < ScoringPlan.DELAY ? 0 : plan.move(bar - ScoringPlan.DELAY);
    }

    @Override
    public double[] meanPositions(Span span) {
        return new double[] {span.bars().map(this::held).average().orElse(0)};
    }

    @Override
    public Account account() {
        return account;
    }

    @Override
    public Totals[] totals() {
        return blocks;
    }

    @Override
    public List<String> notices() {
        return List.of();
    }

    @Override
    public List<Backtest.Trade> trades(int from, int to) {
        List<Backtest.Trade> trades = new ArrayList<>();
        for (int bar = from; bar < to; bar++) {
            int side = held(bar);
            if (side != 0 && side != held(bar - 1)) {
                int after = bar;
                double gain = -plan.terms().fee();
                while (after < to && held(after) == side) {
                    gain += side * plan.move(after++ - ScoringPlan.DELAY);
                }
                trades.add(new Backtest.Trade(
                        side,
                        bar - 1,
                        after - 1,
                        after < to ? gain - plan.terms().fee() : gain,
                        after == to));
            }
        }
        return trades;
    }

    @Override
    public int decided(int bar) {
        return positions[bar];
    }

    private int held(int bar) {
        return bar < ScoringPlan.DELAY ? 0 : positions[bar - ScoringPlan.DELAY];
    }

    @Override
    public double gain(int bar) {
        return bar < ScoringPlan.DELAY ? 0 : plan.gain(bar - ScoringPlan.DELAY, held(bar), held(bar - 1));
    }
}
