package org.candlebench.indicators.internal.pine.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Sessions;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Level;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.program.Variable;
import org.candlebench.indicators.internal.pine.runtime.Fault;
import org.candlebench.indicators.internal.pine.runtime.Periods;
import org.candlebench.indicators.internal.pine.syntax.Node;
import org.candlebench.indicators.internal.pine.syntax.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Reads off a script how many bars its values look back over. Lengths add up along a chain, such as an average of an RSI. A
 * length that changes from bar to bar counts as the largest fixed length that it is chosen from or bounded by, and a loop's counter as its end.
 */
public final class LookBack {
    private static final Set<String> LENGTHS = Set.of("length", "leftbars", "rightbars");

    private static final Pattern BOUNDING = Pattern.compile("add|subtract|orElse|(min|max)(OfMany)?");

    private final Evaluator inputs;
    private final Candles candles;
    private final Map<Variable, Double> reaches = new HashMap<>();
    private final Map<Variable, Double> sizes = new HashMap<>();
    private double longest;

    private LookBack(Evaluator inputs, Candles candles) {
        this.inputs = inputs;
        this.candles = candles;
    }

    public static int of(Ir body, Evaluator inputs, Candles candles) {
        LookBack lookBack = new LookBack(inputs, candles);
        try {
            lookBack.reach(body);
        } catch (Problem | Fault | IndicatorException unusable) {
            // The script stops on these inputs too, and says why then.
            return 0;
        }
        return (int) lookBack.longest;
    }

    private double reach(Ir node) {
        if (node.level() != Level.SERIES) {
            return 0;
        }
        if (node instanceof Ir.Loop loop) {
            countUpTo(loop.condition());
        }
        double reach = 0;
        for (Ir child : node.children()) {
            double own = reach(child);
            reach = node instanceof Ir.Block ? own : Math.max(reach, own);
        }
        if (node instanceof Ir.Write write) {
            reaches.merge(write.variable(), reach, Math::max);
            sizes.merge(write.variable(), size(write.value()), Math::max);
        } else if (node instanceof Ir.Read read) {
            reach = reaches.getOrDefault(read.variable(), 0.0);
        } else if (node instanceof Ir.Past past) {
            reach = Math.max(reach, reaches.getOrDefault(past.variable(), 0.0) + size(past.offset()));
        } else if (node instanceof Ir.Call call && call.routine().hasState()) {
            reach += window(call);
        } else if (node instanceof Ir.Request request) {
            reach = inChartBars(reach(request.answer()), request.children().get(1));
        }
        longest = Math.max(longest, reach);
        return reach;
    }

    /** The bars before the present one that a call takes in. */
    private double window(Ir.Call call) {
        List<Ir> arguments = call.children();
        if (call.routine().method().getDeclaringClass() == OwnStudies.Run.class) {
            return arguments.stream().anyMatch(argument -> argument.level() == Level.SERIES)
                    ? 0
                    : OwnStudies.indicator(arguments.stream()
                                    .<@Nullable Object>map(inputs::valueOf)
                                    .toList())
                            .lookBack();
        }
        List<Node.Formal> formals =
                new Definition(call.routine().method().getAnnotation(Row.class).value()[0], call.routine()).formals();
        return IntStream.range(0, Math.min(formals.size(), arguments.size()))
                .filter(i -> LENGTHS.contains(formals.get(i).name()))
                .mapToDouble(i -> Math.max(
                        0, size(arguments.get(i)) - (formals.get(i).name().equals("length") ? 1 : 0)))
                .sum();
    }

    private double size(Ir node) {
        if (node.level() != Level.SERIES) {
            double value = node.type().isNumber() ? inputs.numberOf(node) : 0;
            return value > 0 && (node.type().equals(Type.INT) || value == Math.rint(value)) ? Math.floor(value) : 0;
        }
        if (node instanceof Ir.Read read) {
            return sizes.getOrDefault(read.variable(), 0.0);
        }
        List<Ir> children = node.children();
        Stream<Ir> sources = Stream.empty();
        if (node instanceof Ir.If choice) {
            sources = Stream.of(choice.then(), choice.otherwise());
        } else if (node instanceof Ir.Block) {
            sources = children.stream().skip(Math.max(0, children.size() - 1));
        } else if (node instanceof Ir.Call call && call.routine().isPure()) {
            // A factor or a price says nothing of a length.
            boolean bounds = BOUNDING.matcher(call.routine().method().getName()).matches()
                    && call.type().equals(Type.INT);
            sources = children.stream().filter(child -> bounds || child.level() == Level.SERIES);
        }
        return node.type().isNumber() ? sources.mapToDouble(this::size).max().orElse(0) : 0;
    }

    /** Whatever a loop's condition compares can grow as large as the other side. */
    private void countUpTo(Ir condition) {
        condition.forEach(node -> {
            if (node instanceof Ir.Call call
                    && call.children().size() == 2
                    && call.children().get(0) instanceof Ir.Read counter) {
                sizes.merge(counter.variable(), size(call.children().get(1)), Math::max);
            }
        });
    }

    /** The first bar by which so many periods of another timeframe, and the one that is asked for, have ended. */
    private double inChartBars(double periods, Ir wanted) {
        Timeframe own = candles.instrument().timeframe();
        Timeframe timeframe = wanted.level() != Level.SERIES && inputs.valueOf(wanted) instanceof String text
                ? Periods.parse(text, own)
                : own;
        if (timeframe.millis() <= own.millis()) {
            return periods;
        }
        Sessions sessions = candles.instrument().sessions();
        int bar = 0;
        for (int ended = 0; ended <= periods && bar + 1 < candles.size(); bar++) {
            long start = sessions.periodStart(timeframe, candles.time(bar), candles.offset(bar));
            ended += sessions.continues(
                            timeframe, start, candles.offset(bar), candles.time(bar + 1), candles.offset(bar + 1))
                    ? 0
                    : 1;
        }
        return Math.max(0, bar - 1);
    }
}
