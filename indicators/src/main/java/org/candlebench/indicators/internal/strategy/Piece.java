package org.candlebench.indicators.internal.strategy;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.candlebench.indicators.internal.pine.builtin.Trades;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Level;
import org.candlebench.indicators.internal.pine.program.Type;

/** A piece of a strategy's program that a machine runs. Its class is kept under this very object. */
final class Piece {

    /** The rows that get their prices from the broker or the columns. */
    private static final Pattern BLIND = Pattern.compile("(Orders|Standing)\\..*|Bars\\.(column|share)");

    final Ir body;

    /** Whether the machine must be told of each bar. */
    final boolean readsBars;

    /** Whether its memory can grow with more than the lengths among its inputs. */
    final boolean isHeavy;

    final boolean readsTrades;

    Piece(Ir body) {
        this.body = body;
        readsBars = has(
                body,
                node -> node instanceof Ir.Loop
                        || node instanceof Ir.Request
                        || (node instanceof Ir.Call call
                                && call.routine().takesMachine()
                                && !BLIND.matcher(call.routine()
                                                        .method()
                                                        .getDeclaringClass()
                                                        .getSimpleName() + "."
                                                + call.routine().method().getName())
                                        .matches()));
        readsTrades = has(
                body,
                node -> node instanceof Ir.Call call && call.routine().method().getDeclaringClass() == Trades.class);
        isHeavy = readsTrades
                || has(
                        body,
                        node -> node instanceof Ir.Loop
                                || node.type().kind() == Type.Kind.ARRAY
                                || (node instanceof Ir.Past past
                                        && past.offset().level() == Level.SERIES));
    }

    static boolean has(Ir body, Predicate<Ir> test) {
        return test.test(body) || body.children().stream().anyMatch(child -> has(child, test));
    }
}
