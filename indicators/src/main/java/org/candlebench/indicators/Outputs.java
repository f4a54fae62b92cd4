package org.candlebench.indicators;

import org.candlebench.indicators.engine.Engine;

/** The series of one run: one value per bar, NaN where there is none. Each indicator adds a method per output. */
public class Outputs {
    private final Description description;
    private final double[][] series;
    private final Engine engine;

    Outputs(Description description, double[][] series, Engine engine) {
        this.description = description;
        this.series = series;
        this.engine = engine;
    }

    protected Outputs(Outputs untyped) {
        this(untyped.description, untyped.series, untyped.engine);
    }

    /**
     * The output's values. The array belongs to the caller.
     *
     * @throws IndicatorException if the run was asked for other outputs only
     */
    public final double[] get(Output output) {
        double[] values = series[description.indexOf(output)];
        if (values == null) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER, "The output " + output + " was not among those asked for.");
        }
        return values;
    }

    /** The engine that did the work; never {@link Engine#AUTO}. */
    public final Engine engine() {
        return engine;
    }
}
