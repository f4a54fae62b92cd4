package org.candlebench.indicators.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.internal.broker.Conditions;
import org.candlebench.indicators.internal.engine.Workers;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.strategy.Recording;
import org.candlebench.indicators.internal.strategy.Strategy;

/** Trades the picks of a {@link WalkForward} in one account. */
final class Stitching {
    /** The equity at each close, and the market beside it. */
    record Result(IntToDoubleFunction equity, Holding holding) {}

    private final Scores scores;
    private final List<WalkForward.Fold> folds;
    private final ScoringPlan plan;
    private final int bars;
    private final Span tested;

    Stitching(Scores scores, List<WalkForward.Fold> folds) {
        this.scores = scores;
        this.folds = folds;
        plan = scores.rule().plan(scores.candles(), true);
        bars = scores.candles().size();
        tested = new Span(folds.get(0).from(), bars);
    }

    Result trade(Progress progress) {
        return Strategy.of(scores.grid().base())
                .map(strategy -> ofScript(strategy, progress))
                .orElseGet(() -> ofRule(progress));
    }

    /** A pick is known at the close before its block, and decides from that close on. */
    private Result ofRule(Progress progress) {
        byte[] stitched = new byte[bars];
        int[] picks = folds.stream()
                .flatMapToInt(fold -> fold.cell().stream())
                .distinct()
                .toArray();
        Workers.run(picks.length, Runtime.getRuntime().availableProcessors(), task -> {
            if (progress.cancelled()) {
                throw new CancellationException("The calculation was cancelled.");
            }
            List<WalkForward.Fold> own = folds.stream()
                    .filter(fold -> fold.cell().orElse(-1) == picks[task])
                    .toList();
            byte[] positions = RuleRun.positions(
                    scores.grid().combination(picks[task]),
                    plan,
                    own.get(own.size() - 1).to());
            own.forEach(fold ->
                    System.arraycopy(positions, fold.from() - 1, stitched, fold.from() - 1, fold.to() - fold.from()));
        });
        Run run = new RuleRun(stitched, plan);
        double[] equity = run.account().equity();
        return new Result(bar -> equity[bar], Holding.of(run, tested));
    }

    /**
     * After the switch the account makes the pick's own fills. A script that sizes by its equity is scaled to the account's, or it
     * would stake what it had made in training.
     */
    private Result ofScript(Strategy strategy, Progress progress) {
        double[] equity = new double[bars];
        ScriptRun run = null;
        double position = 0;
        Recording pick = null;
        double scale = 0;
        Conditions costs = strategy.conditions(scores.grid().base(), plan);
        Arrays.fill(equity, costs.capital());
        OptionalInt cell = OptionalInt.empty();
        double base = costs.capital();
        for (WalkForward.Fold fold : folds) {
            int before = fold.from() - 1;
            if (!fold.cell().equals(cell) && equity[before] > 0) {
                cell = fold.cell();
                double close = lastClose(before);
                double open = Double.isFinite(plan.candles().open()[fold.from()])
                        ? plan.candles().open()[fold.from()]
                        : close;
                double held = pick == null ? 0 : scale * pick.units[before];
                double atOpen = equity[before] + held * (open - close);
                run = cell.isEmpty()
                        ? null
                        : new ScriptRun(strategy, scores.grid().combination(cell.getAsInt()), plan, progress);
                pick = run == null ? null : run.recording();
                double units = pick == null ? 0 : pick.units[before];
                double picksAtOpen = pick == null ? 0 : pick.equity[before] + units * (open - close);
                costs = pick == null ? costs : pick.broker.conditions();
                scale = !strategy.sizesByEquity(costs) ? 1 : picksAtOpen > 0 ? Math.max(0, atOpen) / picksAtOpen : 0;
                base = atOpen - costs.costOf(Math.abs(scale * units - held), open) - scale * picksAtOpen;
            }
            position += run == null
                    ? 0
                    : Holding.of(run, new Span(fold.from(), fold.to())).position()
                            * (fold.to() - fold.from())
                            / (bars - tested.from());
            for (int bar = fold.from(); bar < fold.to(); bar++) {
                equity[bar] =
                        equity[bar - 1] > 0 ? Math.max(0, base + (pick == null ? 0 : scale * pick.equity[bar])) : 0;
            }
        }
        double[] closes = plan.candles().close();
        return new Result(
                bar -> equity[bar],
                Holding.of(position, tested, bar -> Holding.change(equity, bar), bar -> Holding.change(closes, bar)));
    }

    private double lastClose(int bar) {
        double[] close = plan.candles().close();
        return IntStream.rangeClosed(0, bar)
                .mapToDouble(back -> close[bar - back])
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
    }
}
