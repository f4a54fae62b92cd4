package org.candlebench.app.ui.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.app.workspace.SweepSettings.Axis;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Range;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.sweep.Sweep;

/**
 * What the panel's settings mean for the studies that are on the chart now.
 *
 * @param axes the user's where they still apply, else the study's usual ones
 * @param problems what is wrong with each axis, or empty
 * @param grid empty if anything is
 */
record SweepPlan(Study study, List<Axis> axes, List<String> problems, Optional<Grid<?>> grid) {
    /** The inputs that the strategies which come with the library have. */
    static final String STOP = "stop_percent";

    static final String TARGET = "target_percent";

    static final int MOST_AXES = 3;

    private static final int MOST_SLICES = 10;
    private static final int MOST_FINE_VALUES = 50;
    private static final int STOP_STEPS = 30;
    private static final int BARS_FOR_STOPS = 500;

    static Optional<SweepPlan> of(Content content, SweepSettings settings) {
        return studyOf(content, settings)
                .map(study -> of(study, study.id() == settings.study() ? settings.axes() : List.of()));
    }

    /** The study that was picked, or else the last that suits. */
    static Optional<Study> studyOf(Content content, SweepSettings settings) {
        List<Study> directional = content.studies().stream()
                .filter(study -> Sweep.canScore(study.indicator()))
                .toList();
        return content.study(settings.study())
                .or(() -> Stream.of(directional, content.studies())
                        .filter(list -> !list.isEmpty())
                        .map(list -> list.get(list.size() - 1))
                        .findFirst());
    }

    static SweepPlan of(Study study, List<Axis> wanted) {
        Indicator<?> indicator = study.indicator();
        List<Parameter<?>> usable = usable(indicator);
        List<Axis> axes = new ArrayList<>(wanted.stream()
                .filter(axis ->
                        usable.stream().anyMatch(parameter -> parameter.name().equals(axis.parameter())))
                .limit(MOST_AXES)
                .toList());
        usable.stream()
                .filter(parameter ->
                        axes.stream().noneMatch(axis -> axis.parameter().equals(parameter.name())))
                .sorted(Comparator.comparingInt(
                        parameter -> parameter.isPreferredAxis() ? 0 : parameter.isNumber() ? 1 : 2))
                .limit(Math.max(0, (wanted.size() == 1 ? 1 : 2) - axes.size()))
                .map(SweepPlan::usual)
                .toList()
                .forEach(axes::add);
        Grid<?> grid = indicator.grid();
        List<String> problems = new ArrayList<>();
        for (Axis axis : axes) {
            try {
                grid = grid.vary(indicator.description().parameter(axis.parameter()), axis.values());
                problems.add("");
            } catch (IndicatorException wrong) {
                problems.add(wrong.getMessage().replaceFirst("^" + axis.parameter() + ": ", ""));
            }
        }
        return new SweepPlan(
                study,
                List.copyOf(axes),
                problems,
                problems.stream().allMatch(String::isEmpty) ? Optional.of(grid) : Optional.empty());
    }

    static Axis usual(Parameter<?> parameter) {
        return new Axis(
                parameter.name(),
                parameter.choices().isEmpty()
                        ? parameter.usualRange().toString()
                        : String.join(",", Formats.choices(parameter)));
    }

    /** A few of the usual values, as each is a whole map. */
    static Axis slices(Parameter<?> parameter) {
        if (!parameter.choices().isEmpty()) {
            return usual(parameter);
        }
        Range usual = parameter.usualRange();
        return new Axis(
                parameter.name(),
                Range.of(
                                usual.start(),
                                usual.end(),
                                Math.max(
                                        usual.step(),
                                        roundStep(Math.max(
                                                parameter.isWhole() ? 1 : 1e-9,
                                                (usual.end() - usual.start()) / MOST_SLICES))))
                        .toString());
    }

    /** The parameters that have an effect in the indicator's present mode. */
    static List<Parameter<?>> usable(Indicator<?> indicator) {
        return indicator.description().parameters().stream()
                .filter(parameter -> parameter.appliesTo(indicator)
                        && (parameter.isNumber() || !parameter.choices().isEmpty()))
                .toList();
    }

    /** An axis cut down to the values from one index to another, with as fine a step as suits. */
    static Axis finer(Grid.Axis<?> axis, int from, int to) {
        Parameter<?> parameter = axis.parameter();
        if (!parameter.choices().isEmpty()) {
            return new Axis(
                    parameter.name(),
                    IntStream.rangeClosed(from, to).mapToObj(axis::text).collect(Collectors.joining(",")));
        }
        // A box one cell wide takes in its neighbours, or the axis would vanish.
        int reach = from == to ? 1 : 0;
        DoubleSummaryStatistics ends = IntStream.rangeClosed(
                        Math.max(0, from - reach), Math.min(axis.size() - 1, to + reach))
                .mapToDouble(i -> Double.parseDouble(axis.text(i)))
                .summaryStatistics();
        double step =
                roundStep(Math.max(parameter.isWhole() ? 1 : 1e-9, (ends.getMax() - ends.getMin()) / MOST_FINE_VALUES));
        return new Axis(
                parameter.name(), Range.of(ends.getMin(), ends.getMax(), step).toString());
    }

    /** Percentages from none up to some ten times the range of an early bar. */
    static String stopRange(BarSeries bars) {
        double usual = IntStream.range(0, Math.min(BARS_FOR_STOPS, bars.size()))
                .mapToDouble(bar ->
                        (bars.track(Field.HIGH).get(bar) - bars.track(Field.LOW).get(bar))
                                / bars.track(Field.CLOSE).get(bar))
                .filter(share -> share > 0 && share < 1)
                .average()
                .orElse(0.01);
        BigDecimal step = BigDecimal.valueOf(roundStep(100 * usual / 5));
        return Range.of(0, step.multiply(BigDecimal.valueOf(STOP_STEPS)).doubleValue(), step.doubleValue())
                .toString();
    }

    private static double roundStep(double rough) {
        int power = (int) Math.floor(Math.log10(rough));
        return IntStream.of(1, 2, 5, 10)
                .mapToDouble(digit -> Double.parseDouble(digit + "e" + power))
                .filter(each -> each >= rough)
                .findFirst()
                .orElse(rough);
    }

    /** Whether there is a script of ours for it, whose stop and target are not yet the axes. */
    boolean offersStops() {
        return ownStrategy().isPresent()
                && !axes.stream().map(Axis::parameter).toList().equals(List.of(STOP, TARGET));
    }

    /** The strategy of ours that it is, or that trades as it does. */
    Optional<Indicator<?>> ownStrategy() {
        return Indicators.withStops(study.indicator())
                .or(() -> Optional.<Indicator<?>>of(study.indicator())
                        .filter(own -> Indicators.isStrategy(own)
                                && Indicators.ownScript(own).isEmpty()));
    }

    boolean isScript() {
        return Indicators.isStrategy(study.indicator());
    }

    boolean isScored() {
        return Sweep.canScore(study.indicator());
    }

    Parameter<?> parameter(int axis) {
        return study.indicator().description().parameter(axes.get(axis).parameter());
    }

    /** The parameters that were given a single value, which the grid does not count among its axes. */
    List<Parameter<?>> fixed() {
        return IntStream.range(0, axes.size())
                .<Parameter<?>>mapToObj(this::parameter)
                .filter(parameter -> grid.filter(cells -> cells.axes().stream()
                                .noneMatch(axis -> axis.parameter().equals(parameter)))
                        .isPresent())
                .toList();
    }

    /** Whether the study has the {@link #fixed} values, without which it lies outside the map. */
    boolean hasFixedValues() {
        return fixed().stream()
                .allMatch(parameter -> grid.orElseThrow()
                        .combination(0)
                        .get(parameter)
                        .equals(study.indicator().get(parameter)));
    }
}
