package org.candlebench.app.workspace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.script.Script;

/** The indicators that have a name: the library's seven, and the scripts that come with it. */
public final class Indicators {

    private Indicators() {}

    public static List<Indicator<?>> all() {
        return Stream.<Indicator<?>>concat(
                        Catalogue.all().stream(), Script.bundled().stream().map(Script::indicator))
                .toList();
    }

    public static Optional<Indicator<?>> find(String name) {
        return Catalogue.find(name).or(() -> Script.find(name).map(Script::indicator));
    }

    /** The user's own script that an indicator is made of, if it is. */
    public static Optional<Script> ownScript(Indicator<?> indicator) {
        return Script.of(indicator).filter(script -> !script.isBundled());
    }

    public static Indicator<?> defaultsOf(Indicator<?> indicator) {
        return Script.of(indicator)
                .<Indicator<?>>map(Script::indicator)
                .or(() -> Catalogue.find(indicator.description().name()))
                .orElseThrow();
    }

    /** Another version of a script, with those of the user's settings that it still takes and has no new default for. */
    public static Indicator<?> carryingOver(Indicator<?> from, Indicator<?> to) {
        if (from.description().equals(to.description())) {
            return from;
        }
        Indicator<?> carried = defaultsOf(to);
        for (Parameter<?> parameter : from.description().parameters()) {
            if (!from.get(parameter).equals(parameter.defaultValue())) {
                carried = withIfTaken(carried, parameter, from.text(parameter));
            }
        }
        return carried;
    }

    private static <T> Indicator<?> withIfTaken(Indicator<?> indicator, Parameter<T> old, String text) {
        try {
            Parameter<?> parameter = indicator.description().parameter(old.name());
            return indicator.text(parameter).equals(old.format(old.defaultValue()))
                    ? indicator.withText(parameter, text)
                    : indicator;
        } catch (IndicatorException goneOrChanged) {
            return indicator;
        }
    }

    public static boolean isStrategy(Indicator<?> indicator) {
        return Script.of(indicator).filter(Script::isStrategy).isPresent();
    }

    /** The script that trades as one of our indicators does under the built-in rule, with its settings. */
    public static Optional<Indicator<?>> withStops(Indicator<?> indicator) {
        return Script.find(indicator.description().name() + "_strategy")
                .filter(any -> indicator.direction().isPresent())
                .map(script -> carryingOver(indicator, script.indicator()));
    }
}
