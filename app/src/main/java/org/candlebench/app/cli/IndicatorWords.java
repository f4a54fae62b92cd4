package org.candlebench.app.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;

/** Reads an indicator's name and its {@code name=value} words. */
final class IndicatorWords {
    private IndicatorWords() {}

    /** The indicator with one value for each parameter. */
    static Indicator<?> indicator(String name, List<String> settings) {
        Grid<?> grid = grid(name, settings);
        if (grid.size() > 1) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    grid.axes().get(0).parameter()
                            + " takes one value here; ranges and lists are for 'candlebench sweep'.");
        }
        return Failure.checkingCall(() -> {
            grid.base().checkSettings();
            return grid.base();
        });
    }

    static Grid<?> grid(String name, List<String> settings) {
        Indicator<?> indicator = Catalogue.find(name)
                .orElseThrow(() -> new Failure(
                        Failure.WRONG_CALL,
                        "There is no indicator '" + name + "'; use one of "
                                + Catalogue.all().stream()
                                        .map(known -> known.description().name())
                                        .collect(Collectors.joining(", "))
                                + "."));
        return Failure.checkingCall(() -> {
            Grid<?> grid = indicator.grid();
            Set<String> seen = new HashSet<>();
            for (String setting : settings) {
                String[] parts = setting.split("=", 2);
                if (parts.length < 2 || !seen.add(parts[0])) {
                    throw new Failure(
                            Failure.WRONG_CALL,
                            parts.length < 2
                                    ? "'" + setting + "' is not a setting; write name=value."
                                    : parts[0] + " is set twice; keep one.");
                }
                grid = grid.vary(indicator.description().parameter(parts[0]), parts[1]);
            }
            return grid;
        });
    }

    static void requireTradable(Indicator<?> indicator) {
        if (indicator.direction().isEmpty()) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    indicator.description().title()
                            + " gives no direction to trade in, so it has no score; see its timeline map in the window, or use 'candlebench compute'.");
        }
    }
}
