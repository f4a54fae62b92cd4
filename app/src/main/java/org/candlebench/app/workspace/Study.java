package org.candlebench.app.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.jspecify.annotations.Nullable;

/**
 * An indicator on a chart.
 *
 * @param id tells it from the chart's other studies
 * @param shown the outputs that are drawn
 * @param colours as #rrggbb, for the outputs that the user has recoloured
 * @param zones whether its zones are drawn
 */
public record Study(
        long id,
        Indicator<?> indicator,
        boolean visible,
        Set<Output> shown,
        Map<Output, String> colours,
        boolean zones) {

    public static Study of(long id, Indicator<?> indicator) {
        Set<Output> shown = indicator.description().outputs().stream()
                .filter(output -> output.plot().isShownByDefault())
                .collect(Collectors.toUnmodifiableSet());
        return new Study(id, indicator, true, shown, Map.of(), false);
    }

    /** The outputs that are drawn, in the indicator's order. */
    public List<Output> shownOutputs() {
        return indicator.description().outputs().stream()
                .filter(shown::contains)
                .toList();
    }

    /** Those, and the ones that they are drawn against. */
    public Set<Output> neededOutputs() {
        return shown.stream()
                .flatMap(output -> Stream.concat(Stream.of(output), partnerOf(output).stream()))
                .collect(Collectors.toUnmodifiableSet());
    }

    public Optional<Output> partnerOf(Output output) {
        return output.plot().partner().map(indicator.description()::output);
    }

    public boolean hasPane() {
        return visible && shown.stream().anyMatch(output -> !output.plot().isOnPrice());
    }

    public Study withIndicator(Indicator<?> value) {
        return new Study(id, value, visible, shown, colours, zones);
    }

    public Study withVisible(boolean value) {
        return new Study(id, indicator, value, shown, colours, zones);
    }

    public Study withZones(boolean value) {
        return new Study(id, indicator, visible, shown, colours, value);
    }

    public Study withShown(Output output, boolean on) {
        Set<Output> changed = indicator.description().outputs().stream()
                .filter(each -> each.equals(output) ? on : shown.contains(each))
                .collect(Collectors.toUnmodifiableSet());
        return new Study(id, indicator, visible, changed, colours, zones);
    }

    /** Null goes back to the theme's colour. */
    public Study withColour(Output output, @Nullable String colour) {
        Map<Output, String> changed = new HashMap<>(colours);
        changed.compute(output, (key, old) -> colour);
        return new Study(id, indicator, visible, shown, Map.copyOf(changed), zones);
    }
}
