package org.candlebench.indicators.script;

import java.util.Optional;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.internal.pine.emit.Runner;
import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.runtime.Chart;
import org.candlebench.indicators.internal.pine.runtime.Fault;
import org.candlebench.indicators.internal.pine.runtime.Machine;
import org.candlebench.indicators.internal.pine.syntax.Problem;
import org.candlebench.indicators.internal.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** Feeds a script's machine. A forming bar runs on a copy of it. */
final class ScriptFormula implements Formula, Strategy.Source {
    private static final Instrument UNKNOWN = new Instrument("", Timeframe.parse("1d"), 0.01);

    private final Script script;
    private final Runner runner;
    private final Evaluator inputs;
    private final Output[] bySlot;
    private Chart chart = Chart.of(UNKNOWN, null, Progress.NONE);
    private @Nullable Machine machine;
    /** A machine that stopped in the middle of a bar cannot go on. */
    private @Nullable IndicatorException failure;

    ScriptFormula(Script script, Runner runner, Evaluator inputs, Output[] bySlot) {
        this.script = script;
        this.runner = runner;
        this.inputs = inputs;
        this.bySlot = bySlot;
    }

    @Override
    public void prepare(Candles known, Progress progress) {
        chart = Chart.of(known.instrument(), known, progress);
    }

    @Override
    public void step(Reading bar, boolean commit) {
        if (failure != null) {
            throw failure;
        }
        if (machine == null) {
            machine = Problem.reported(script.name(), () -> runner.startDrawing(chart, inputs));
        }
        Machine running = commit ? machine : machine.fork();
        try {
            running.setPrices(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
            running.nextTime = bar.nextTime();
            chart.budget().startBar(running);
            running.run(bar.time(), bar.offset());
        } catch (Fault | Problem | StackOverflowError | OutOfMemoryError thrown) {
            IndicatorException placed = runner.explain(thrown, running.index).of(script.name());
            failure = commit ? placed : null;
            machine = commit ? null : machine;
            throw placed;
        }
        for (int slot = 0; slot < bySlot.length; slot++) {
            bar.set(bySlot[slot], running.outputs[slot]);
        }
        script.position()
                .ifPresent(
                        position -> bar.set(position, running.broker.position().size()));
        script.fills().ifPresent(fills -> bar.set(fills, commit ? running.broker.fills() : running.fillsBeforeClose));
        script.entryPrice()
                .ifPresent(price -> bar.set(price, running.broker.position().averagePrice()));
    }

    @Override
    public Optional<Strategy> strategy() {
        return script.strategy();
    }
}
