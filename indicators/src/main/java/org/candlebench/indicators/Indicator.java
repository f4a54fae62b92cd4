package org.candlebench.indicators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/**
 * An indicator with a value for each of its parameters. Instances are immutable and safe to share.
 *
 * <p>Every output has one value per bar, NaN where there is none, and no value depends on a later bar. A bar is
 * <i>valid</i> when every input that the indicator reads is finite. Calls that are refused throw {@link IndicatorException}.
 *
 * <p>To define an indicator, give its {@link Description} and its {@link #formula}; single runs, streams, batches and
 * sweeps follow from those.
 *
 * @param <R> the typed outputs of a run
 */
public abstract class Indicator<R extends Outputs> {
    private final Settings settings;
    private final Function<Settings, ? extends Indicator<R>> constructor;
    private final Function<Outputs, R> typed;

    /**
     * Creates the indicator.
     *
     * @param constructor makes the same kind of indicator with other settings
     * @param typed gives a run's outputs their type
     */
    protected Indicator(
            Settings settings, Function<Settings, ? extends Indicator<R>> constructor, Function<Outputs, R> typed) {
        this.settings = settings;
        this.constructor = constructor;
        this.typed = typed;
    }

    public final Description description() {
        return settings.description();
    }

    public final <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    /** A parameter's value as {@link #withText} reads it. */
    public final <T> String text(Parameter<T> parameter) {
        return parameter.format(get(parameter));
    }

    public final <T> Indicator<R> with(Parameter<T> parameter, T value) {
        return constructor.apply(settings.with(parameter, value));
    }

    /** Sets a parameter from what a user typed. */
    public final <T> Indicator<R> withText(Parameter<T> parameter, String text) {
        return with(parameter, parameter.parse(text));
    }

    /** Computes every output on the fastest engine. */
    public final R compute(Candles candles) {
        return compute(candles, Engine.AUTO);
    }

    /** Computes the given outputs, or all if none is given. */
    public final R compute(Candles candles, Engine engine, Output... only) {
        return grid().compute(candles, Execution.on(engine), only).row(0);
    }

    /** Computes the map's outputs into its arrays, each as long as the candles and none of them an input. */
    public final R computeInto(Candles candles, Engine engine, Map<Output, double[]> targets) {
        Matrix matrix = new Matrix(description(), 1, candles.size());
        targets.forEach((output, values) -> matrix.adopt(output, new double[][] {values}));
        matrix.requireApartFrom(List.of(candles));
        return Batch.compute(grid(), candles, Execution.on(engine), matrix).row(0);
    }

    /** A batch with one row per security. They must have the same number of bars. */
    public final Batch<R> computeEach(List<Candles> securities, Execution execution, Output... only) {
        Matrix matrix = Matrix.allocate(description(), securities.size(), Batch.commonLength(securities), only);
        return Batch.computeEach(this, securities, execution, matrix);
    }

    /** A batch with one row per security, written into the caller's {@code [row][bar]} arrays. */
    public final Batch<R> computeEachInto(
            List<Candles> securities, Execution execution, Map<Output, double[][]> targets) {
        Matrix matrix = new Matrix(description(), securities.size(), Batch.commonLength(securities));
        targets.forEach(matrix::adopt);
        matrix.requireApartFrom(securities);
        return Batch.computeEach(this, securities, execution, matrix);
    }

    public final IndicatorStream stream() {
        checkSettings();
        return new IndicatorStream(this);
    }

    /**
     * A stream that will be fed these candles first. A script learns its timeframe, price step and last bar from them.
     *
     * @param progress can stop a script within a bar
     */
    public final IndicatorStream stream(Candles known, Progress progress) {
        IndicatorStream stream = stream();
        stream.prepare(known, progress);
        return stream;
    }

    /** A grid that holds just these settings, ready to {@linkplain Grid#vary(Parameter, Range) vary} some. */
    public final Grid<R> grid() {
        return new Grid<>(this, List.of());
    }

    /** A fresh state. Users want {@link #stream}. */
    public abstract Formula formula();

    /** The line and bands for the trading rule, if the indicator gives a direction. */
    public Optional<Direction> direction() {
        return Optional.empty();
    }

    /** How many valid bars pass before the first that can have a value. */
    public int warmUp() {
        return 0;
    }

    /** How many bars pass before its windows are full and its averages have run for their length; at least the {@link #warmUp}. */
    public int lookBack() {
        return warmUp();
    }

    /** The columns that must be finite for a bar to be valid. */
    public List<Field> inputs() {
        return description().inputs();
    }

    /** Refuses values that are each allowed but do not go together. */
    public void checkSettings() {}

    /** How many valid bars a single run needs. */
    protected long barsNeeded() {
        return 1;
    }

    /** Whether the {@link #barsNeeded} must follow one another. */
    protected boolean needsBarsInARow() {
        return false;
    }

    protected final Settings settings() {
        return settings;
    }

    final R typed(Outputs outputs) {
        return typed.apply(outputs);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Indicator<?> that && settings.equals(that.settings);
    }

    @Override
    public final int hashCode() {
        return settings.hashCode();
    }

    /** The name and every parameter, as the command line takes them. */
    @Override
    public final String toString() {
        StringBuilder text = new StringBuilder(description().name());
        for (Parameter<?> parameter : description().parameters()) {
            text.append(' ').append(parameter).append('=').append(text(parameter));
        }
        return text.toString();
    }
}
