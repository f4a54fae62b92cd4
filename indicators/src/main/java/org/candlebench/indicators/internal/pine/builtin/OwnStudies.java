package org.candlebench.indicators.internal.pine.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.internal.pine.runtime.Fault;
import org.candlebench.indicators.internal.pine.runtime.Items;
import org.candlebench.indicators.internal.pine.runtime.Machine;
import org.candlebench.indicators.internal.pine.runtime.State;
import org.jspecify.annotations.Nullable;

/** The {@code cb} family: the catalogue's indicators, run by their own streams. */
public final class OwnStudies {
    private OwnStudies() {}

    /** A function for each, which takes its parameters and gives its outputs. */
    static String source() {
        StringBuilder source = new StringBuilder();
        for (Indicator<?> indicator : Catalogue.all()) {
            Description about = indicator.description();
            String formals = about.parameters().stream()
                    .map(parameter -> parameter.isNumber()
                            ? "float " + parameter + " = " + indicator.text(parameter)
                            : "string " + parameter + " = \"" + indicator.text(parameter) + "\"")
                    .collect(Collectors.joining(", "));
            String passed = about.parameters().stream()
                    .map(parameter -> ", " + parameter)
                    .collect(Collectors.joining());
            String outputs = about.outputs().stream()
                    .map(output -> "array.get(all, " + output.index() + ")")
                    .collect(Collectors.joining(", "));
            for (String name : Stream.concat(Stream.of(about.name()), about.aliases().stream())
                    .toList()) {
                source.append("// %s. It gives %s.\n".formatted(about.title(), about.outputs()));
                source.append("cb.%s(%s) =>\n    all = cb.__run(\"%s\"%s)\n    %s\n"
                        .formatted(
                                name,
                                formals,
                                about.name(),
                                passed,
                                about.outputs().size() > 1 ? "[" + outputs + "]" : outputs));
            }
        }
        return source.toString();
    }

    /** The indicator that a call names first, with the values that follow. */
    static Indicator<?> indicator(List<@Nullable Object> settings) {
        Indicator<?> indicator = Catalogue.find(String.valueOf(settings.get(0))).orElseThrow();
        for (int i = 1; i < settings.size(); i++) {
            indicator = indicator.withText(
                    indicator.description().parameters().get(i - 1), String.valueOf(settings.get(i)));
        }
        return indicator;
    }

    /** A stream can peek by itself, so copies share it. */
    public static final class Run extends State {
        private final Feeder shared = new Feeder();

        @Row("array<float> cb.__run(settings)")
        public Items next(Machine machine, @Nullable Object... settings) {
            return shared.next(machine, Arrays.asList(settings));
        }
    }

    private static final class Feeder {
        private List<@Nullable Object> started = List.of();
        private List<Output> outputs = List.of();
        private @Nullable IndicatorStream stream;
        private List<@Nullable Object> values = List.of();
        private int closed = -1;

        Items next(Machine machine, List<@Nullable Object> settings) {
            if (stream == null) {
                stream = start(settings);
            } else if (!settings.equals(started)) {
                throw new Fault("The settings of a cb function must stay the same from bar to bar.");
            }
            if (machine.index != closed) {
                Reading reading = machine.forming
                        ? stream.peek(machine.entry().bar())
                        : stream.update(machine.entry().bar());
                closed = machine.forming ? closed : machine.index;
                values = outputs.stream().<@Nullable Object>map(reading::get).toList();
            }
            return new Items(values);
        }

        private IndicatorStream start(List<@Nullable Object> settings) {
            try {
                Indicator<?> indicator = indicator(settings);
                started = settings;
                outputs = indicator.description().outputs();
                return indicator.stream();
            } catch (IndicatorException refused) {
                throw new Fault(refused.getMessage());
            }
        }
    }
}
