package org.candlebench.indicators.script;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the body of a strategy that has the inputs a and b, and the series fast and slow. */
record RandomStrategy(Random random) {

    private static final List<String> SERIES = List.of(
            "fast",
            "slow",
            "close",
            "fast",
            "slow",
            "fast[1]",
            "slow[a]",
            "ta.highest(close, b)[1]",
            "ta.sma(close, a + b)",
            "strategy.position_avg_price",
            "close + strategy.openprofit",
            "slow + strategy.position_size",
            "kept");
    private static final List<String> TESTS = List.of(
            "%s > %s",
            "%s <= %s",
            "ta.crossover(%s, %s)",
            "ta.crossunder(%s, %s)",
            "ta.cross(%s, %s)",
            "%s - %s > a / 10.0",
            "ta.barssince(%s > %s) == 2",
            "(%s < %s)[b]");
    private static final List<String> STATES = List.of(
            "strategy.position_size == 0",
            "strategy.position_size > 0",
            "strategy.position_size[a] != 0",
            "bar_index % 23 == 0",
            "strategy.closedtrades % 2 == 0",
            "ta.change(strategy.position_size) != 0",
            "ta.rsi(close, a) > 50 + b");
    private static final List<String> EXITS = List.of(
            "strategy.close('L')",
            "strategy.close_all()",
            "strategy.close('L', immediately = true)",
            "strategy.entry('S', strategy.short)",
            "strategy.exit('X', profit = 3 * a, loss = 2 * b)",
            "strategy.exit('X', stop = slow - 1)",
            "strategy.exit('X', trail_points = a, trail_offset = b)",
            "strategy.cancel_all()",
            "kept := close");

    String lines() {
        return (random.nextInt(3) == 0 ? "var " : "") + "kept = slow ; "
                + guarded(pick(List.of(
                        "strategy.entry('L', strategy.long)",
                        "strategy.entry('L', strategy.long, limit = close - 0.5)")))
                + Stream.generate(() -> " ; " + guarded(pick(EXITS)))
                        .limit(1 + random.nextInt(2))
                        .collect(Collectors.joining());
    }

    private String guarded(String action) {
        return switch (random.nextInt(6)) {
            case 0 -> "if " + test() + " and " + test() + " ;     " + action;
            case 1 -> "if " + test() + " or not (" + test() + ") ;     " + action;
            case 2 -> "if " + test() + " ;     if " + test() + " ;         " + action;
            default -> "if " + test() + " ;     " + action;
        };
    }

    private String test() {
        return random.nextInt(3) == 0 ? pick(STATES) : pick(TESTS).formatted(pick(SERIES), pick(SERIES));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
