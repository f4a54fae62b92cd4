package org.candlebench.indicators.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Anything that cells can be scored and ranked by. Its {@code toString} is its name on the command line. */
public sealed interface Metric permits Score, AccountScore, BasketScore {
    /** Every {@link Score}, then every {@link AccountScore}: those that a single symbol has. */
    static List<Metric> all() {
        return Stream.<Metric>concat(Stream.of(Score.values()), Stream.of(AccountScore.values()))
                .toList();
    }

    /** Looks a metric up by its name, in any case. */
    static Optional<Metric> find(String name) {
        return all().stream()
                .filter(metric -> metric.toString().equalsIgnoreCase(name))
                .findFirst();
    }
}
