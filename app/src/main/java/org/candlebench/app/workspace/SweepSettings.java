package org.candlebench.app.workspace;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.candlebench.app.text.Evidence;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.TradingRule;
import org.candlebench.indicators.sweep.WalkForward;
import org.jspecify.annotations.Nullable;

/**
 * The state of the sweep panel.
 *
 * @param timeline the output that the timeline map shows; null while that is off
 */
public record SweepSettings(
        boolean open,
        Ranges ranges,
        Terms terms,
        Metric score,
        Engine engine,
        @Nullable String timeline,
        Walk walk) {
    public static final SweepSettings DEFAULT = new SweepSettings(
            false,
            new Ranges(0, List.of(), List.of()),
            new Terms(TradingRule.defaults().withOwnCommission(true), true, OptionalDouble.empty()),
            Score.SHARPE,
            Engine.AUTO,
            null,
            new Walk(false, Evidence.USUAL_BLOCKS, Evidence.USUAL_TRAINING));

    /** A parameter's name, and its values as the user typed them. */
    public record Axis(String parameter, String values) {}

    /**
     * What is swept.
     *
     * @param study the id of the study being tuned; 0 for the first that suits
     * @param axes one or two; none for the study's usual ones
     * @param coarser the axes before each zoom, the widest first
     */
    public record Ranges(long study, List<Axis> axes, List<List<Axis>> coarser) {}

    /**
     * The terms of trading, as they were typed.
     *
     * @param autoWarmUp whether the grid sets the warm-up, and not the rule
     * @param feeSteps what the rule's fee was converted from, if it was typed in price steps
     */
    public record Terms(TradingRule rule, boolean autoWarmUp, OptionalDouble feeSteps) {}

    /** The walk-forward. The checklist has it even while it is not shown. */
    public record Walk(boolean shown, int blocks, int train) {
        public Walk {
            WalkForward.requireTraining(blocks, train);
        }
    }

    public long study() {
        return ranges.study;
    }

    public List<Axis> axes() {
        return ranges.axes;
    }

    public boolean isZoomed() {
        return !ranges.coarser.isEmpty();
    }

    public TradingRule rule() {
        return terms.rule;
    }

    public SweepSettings withOpen(boolean value) {
        return new SweepSettings(value, ranges, terms, score, engine, timeline, walk);
    }

    /** Another study brings its own axes and outputs. */
    public SweepSettings withStudy(long value) {
        return value == study() ? this : with(new Ranges(value, List.of(), List.of()));
    }

    public SweepSettings withAxes(List<Axis> value) {
        return with(new Ranges(study(), List.copyOf(value), ranges.coarser));
    }

    /** Axes that have nothing to do with the last, from which there is no zooming out. */
    public SweepSettings withNewAxes(List<Axis> value) {
        return with(new Ranges(study(), List.copyOf(value), List.of()));
    }

    public SweepSettings zoomedIn(List<Axis> finer) {
        return with(new Ranges(
                study(),
                List.copyOf(finer),
                Stream.concat(ranges.coarser.stream(), Stream.of(axes())).toList()));
    }

    public SweepSettings zoomedOut() {
        int last = ranges.coarser.size() - 1;
        return last < 0
                ? this
                : with(new Ranges(study(), ranges.coarser.get(last), List.copyOf(ranges.coarser.subList(0, last))));
    }

    public SweepSettings withRule(TradingRule value) {
        return withTerms(new Terms(value, terms.autoWarmUp, terms.feeSteps));
    }

    /** Empty for auto. */
    public SweepSettings withWarmUp(OptionalInt bars) {
        return withTerms(new Terms(rule().withWarmUp(bars.orElse(0)), bars.isEmpty(), terms.feeSteps));
    }

    public SweepSettings withFee(double basisPoints, OptionalDouble steps) {
        return withTerms(new Terms(rule().withFeeBps(basisPoints), terms.autoWarmUp, steps));
    }

    public SweepSettings withScore(Metric value) {
        return new SweepSettings(open, ranges, terms, value, engine, timeline, walk);
    }

    public SweepSettings withEngine(Engine value) {
        return new SweepSettings(open, ranges, terms, score, value, timeline, walk);
    }

    public SweepSettings withTimeline(@Nullable String value) {
        return new SweepSettings(open, ranges, terms, score, engine, value, walk);
    }

    public SweepSettings withWalk(Walk value) {
        return new SweepSettings(open, ranges, terms, score, engine, timeline, value);
    }

    private SweepSettings withTerms(Terms value) {
        return new SweepSettings(open, ranges, value, score, engine, timeline, walk);
    }

    private SweepSettings with(Ranges value) {
        return new SweepSettings(open, value, terms, score, engine, timeline, walk);
    }
}
