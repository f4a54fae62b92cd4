package org.candlebench.app.workspace;

import java.util.List;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.TradingRule;
import org.jspecify.annotations.Nullable;

/**
 * The state of the sweep panel.
 *
 * @param study the id of the study being tuned; 0 for the first that suits
 * @param axes one or two; none for the study's usual ones
 * @param timeline the output that the timeline map shows; null while that is off
 */
public record SweepSettings(
        boolean open,
        long study,
        List<Axis> axes,
        TradingRule rule,
        Metric score,
        Engine engine,
        @Nullable String timeline) {
    public static final SweepSettings DEFAULT = new SweepSettings(
            false, 0, List.of(), TradingRule.defaults().withOwnCommission(true), Score.SHARPE, Engine.AUTO, null);

    /** A parameter's name, and its values as the user typed them. */
    public record Axis(String parameter, String values) {}

    public SweepSettings withOpen(boolean value) {
        return new SweepSettings(value, study, axes, rule, score, engine, timeline);
    }

    /** Another study brings its own axes and outputs. */
    public SweepSettings withStudy(long value) {
        return value == study ? this : new SweepSettings(open, value, List.of(), rule, score, engine, timeline);
    }

    public SweepSettings withAxes(List<Axis> value) {
        return new SweepSettings(open, study, List.copyOf(value), rule, score, engine, timeline);
    }

    public SweepSettings withRule(TradingRule value) {
        return new SweepSettings(open, study, axes, value, score, engine, timeline);
    }

    public SweepSettings withScore(Metric value) {
        return new SweepSettings(open, study, axes, rule, value, engine, timeline);
    }

    public SweepSettings withEngine(Engine value) {
        return new SweepSettings(open, study, axes, rule, score, value, timeline);
    }

    public SweepSettings withTimeline(@Nullable String value) {
        return new SweepSettings(open, study, axes, rule, score, engine, value);
    }

    /** The rule as it applies to something: a script is not faded. */
    public TradingRule ruleFor(Indicator<?> indicator) {
        return Indicators.isStrategy(indicator) ? rule.withFade(false) : rule;
    }
}
