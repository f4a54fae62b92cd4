package org.candlebench.indicators.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Program;
import org.candlebench.indicators.internal.pine.program.Type;
import org.jspecify.annotations.Nullable;

/** A script's plots as outputs. Series that only style them, such as colours, are declared after those. */
final class Plots {
    private static final Set<String> VALUES = Set.of("series", "open", "high", "low", "close");

    private final Program program;
    private final boolean overlay;
    private final Output[] bySlot;
    private final List<Script.AlertCondition> alertConditions = new ArrayList<>();

    Plots(Program program, Evaluator defaults, Description.Builder about) {
        this.program = program;
        overlay = isOn(program.header().get("overlay"), defaults);
        bySlot = new Output[program.slots()];
        Set<String> taken = new HashSet<>(Set.of("time"));
        for (Program.Graphic graphic : program.graphics()) {
            String title = text(graphic, "title", defaults);
            Ir display = graphic.settings().get("display");
            Plot plot = isOnPrice(graphic, defaults)
                    ? Plot.onPrice(Plot.Shape.LINE, Plot.Tone.ACCENT)
                    : Plot.inPane(Plot.Shape.LINE, Plot.Tone.ACCENT);
            graphic.slots().forEach((argument, slot) -> {
                if (VALUES.contains(argument)) {
                    String stem = (title.isEmpty()
                                    ? graphic.function().matches("plotshape|plotchar") ? "Shapes" : "Plot"
                                    : title)
                            + (argument.equals("series") ? "" : " " + argument);
                    String name = unused(stem, taken);
                    bySlot[slot] = about.output(
                            name,
                            name,
                            display != null && display.equals(Ir.number(Type.INT, 0)) ? plot.byChoice() : plot);
                }
            });
        }
        Arrays.setAll(bySlot, slot -> bySlot[slot] != null ? bySlot[slot] : about.styling());
        Set<String> titles = new HashSet<>();
        for (Program.Graphic call : program.graphics()) {
            Integer slot = call.slots().get("condition");
            if (slot != null) {
                String title = text(call, "title", defaults);
                alertConditions.add(new Script.AlertCondition(
                        unused(title.isEmpty() ? "Alert" : title, titles),
                        text(call, "message", defaults),
                        bySlot[slot]));
            }
        }
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cntrl}\\s\\p{Z}]+", " ").strip();
    }

    Output[] bySlot() {
        return bySlot;
    }

    List<Graphic> graphics(Evaluator inputs) {
        List<Graphic> graphics = new ArrayList<>();
        for (Program.Graphic graphic : program.graphics()) {
            Map<String, Object> arguments = new HashMap<>();
            graphic.slots().forEach((name, slot) -> arguments.put(name, bySlot[slot]));
            graphic.settings()
                    .forEach((name, setting) -> Optional.ofNullable(inputs.valueOf(setting))
                            .ifPresent(value -> arguments.put(
                                    name,
                                    setting.type().equals(Type.PLOT)
                                            ? graphics.get(((Double) value).intValue())
                                            : value)));
            // Version 4 makes fills and backgrounds faint unless it is told otherwise.
            if (program.version() == 4 && graphic.function().matches("fill|bgcolor")) {
                arguments.putIfAbsent("transp", 90.0);
            }
            graphics.add(new Graphic(
                    graphic.function(),
                    arguments.get("plot1") instanceof Graphic edge ? edge.isOnPrice() : isOnPrice(graphic, inputs),
                    arguments));
        }
        return graphics.stream()
                .filter(graphic -> !graphic.function().equals("alertcondition"))
                .toList();
    }

    List<Script.AlertCondition> alertConditions() {
        return List.copyOf(alertConditions);
    }

    private static String text(Program.Graphic call, String argument, Evaluator defaults) {
        Ir given = call.settings().get(argument);
        return oneLine(given == null ? "" : Objects.toString(defaults.valueOf(given), ""));
    }

    private static String unused(String stem, Set<String> taken) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? stem : stem + " " + n)
                .filter(taken::add)
                .findFirst()
                .orElseThrow();
    }

    private boolean isOnPrice(Program.Graphic graphic, Evaluator inputs) {
        return overlay
                || graphic.function().equals("barcolor")
                || isOn(graphic.settings().get("force_overlay"), inputs);
    }

    private static boolean isOn(@Nullable Ir setting, Evaluator inputs) {
        return setting != null && inputs.valueOf(setting) instanceof Double number && number > 0;
    }
}
