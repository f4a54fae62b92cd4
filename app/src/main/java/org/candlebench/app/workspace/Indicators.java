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

    /** Another version of a script, with those of the user's settings that it still takes. */
    public static Indicator<?> carryingOver(Indicator<?> from, Indicator<?> to) {
        if (from.description().equals(to.description())) {
            return from;
        }
        Indicator<?> carried = defaultsOf(to);
        for (Parameter<?> parameter : from.description().parameters()) {
            if (!from.get(parameter).equals(parameter.defaultValue())) {
                carried = withIfTaken(carried, parameter.name(), from.text(parameter));
            }
        }
        return carried;
    }

    private static Indicator<?> withIfTaken(Indicator<?> indicator, String parameter, String text) {
        try {
            return indicator.withText(indicator.description().parameter(parameter), text);
        } catch (IndicatorException goneOrChanged) {
            return indicator;
        }
    }
}
