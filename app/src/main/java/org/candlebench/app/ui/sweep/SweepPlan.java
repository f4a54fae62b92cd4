package org.candlebench.app.ui.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.text.Formats;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.app.workspace.SweepSettings.Axis;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Range;

/**
 * What the panel's settings mean for the studies that are on the chart now.
 *
 * @param axes the user's where they still apply, else the study's usual ones
 * @param problems what is wrong with each axis, or empty
 * @param grid empty if anything is
 */
record SweepPlan(Study study, List<Axis> axes, List<String> problems, Optional<Grid<?>> grid) {
    private static final int MOST_FINE_VALUES = 50;

    static Optional<SweepPlan> of(Content content, SweepSettings settings) {
        List<Study> directional = content.studies().stream()
                .filter(study -> study.indicator().direction().isPresent())
                .toList();
        return content.study(settings.study())
                .or(() -> Stream.of(directional, content.studies())
                        .filter(list -> !list.isEmpty())
                        .map(list -> list.get(list.size() - 1))
                        .findFirst())
                .map(study -> of(study, study.id() == settings.study() ? settings.axes() : List.of()));
    }

    private static SweepPlan of(Study study, List<Axis> wanted) {
        Indicator<?> indicator = study.indicator();
        List<Parameter<?>> usable = usable(indicator);
        List<Axis> axes = new ArrayList<>(wanted.stream()
                .filter(axis ->
                        usable.stream().anyMatch(parameter -> parameter.name().equals(axis.parameter())))
                .limit(2)
                .toList());
        usable.stream()
                .filter(parameter -> parameter.isNumber()
                        && axes.stream().noneMatch(axis -> axis.parameter().equals(parameter.name())))
                .sorted(Comparator.comparing(parameter -> !parameter.isPreferredAxis()))
                .limit((wanted.size() == 1 ? 1 : 2) - axes.size())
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
        double rough = Math.max(parameter.isWhole() ? 1 : 1e-9, (ends.getMax() - ends.getMin()) / MOST_FINE_VALUES);
        int power = (int) Math.floor(Math.log10(rough));
        double step = IntStream.of(1, 2, 5, 10)
                .mapToDouble(digit -> Double.parseDouble(digit + "e" + power))
                .filter(each -> each >= rough)
                .findFirst()
                .orElse(rough);
        return new Axis(
                parameter.name(), Range.of(ends.getMin(), ends.getMax(), step).toString());
    }

    boolean isScored() {
        return study.indicator().direction().isPresent();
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

    /** Whether the user's first axis is the grid's second, so that the maps must be turned. */
    boolean isTurned() {
        return grid.filter(cells -> cells.axes().size() == 2
                        && !cells.axes().get(0).parameter().equals(parameter(0)))
                .isPresent();
    }
}
