package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.candlebench.app.output.AtomicFile;
import org.candlebench.app.text.Texts;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.app.workspace.ScriptFile;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;

/** Reads an indicator's name, or a script's path, and its {@code name=value} words. */
final class IndicatorWords {
    private IndicatorWords() {}

    /** The indicator with one value for each parameter. */
    static Indicator<?> indicator(String name, List<String> settings, Streams streams) {
        Grid<?> grid = grid(name, settings, streams);
        if (grid.size() > 1) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    grid.axes().get(0).parameter()
                            + " takes one value here; ranges and lists are for 'candlebench batch' and 'candlebench sweep'.");
        }
        return Failure.checkingCall(() -> {
            grid.base().checkSettings();
            return grid.base();
        });
    }

    static Grid<?> grid(String name, List<String> settings, Streams streams) {
        Indicator<?> indicator = named(name, streams);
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

    static void requireTradable(Indicator<?> indicator, TradingRule rule) {
        if (rule.fades() && Indicators.isStrategy(indicator)) {
            throw new Failure(Failure.WRONG_CALL, "--fade is for the built-in rule; swap the sides in the script.");
        }
        if (!Sweep.canScore(indicator)) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    indicator.description().title()
                            + " gives no direction to trade in, so it has no score; see its timeline map in the window, or print its values with 'candlebench batch'.");
        }
    }

    static Indicator<?> named(String name, Streams streams) {
        return Indicators.find(name).orElseGet(() -> {
            Script script = Script.compile(name, source(name));
            Texts.notices(script).forEach(notice -> streams.err().println(name + ": " + notice));
            return script.indicator();
        });
    }

    private static String source(String name) {
        try {
            Path file = Path.of(name);
            if (ScriptFile.isScript(file) || Files.isRegularFile(file)) {
                return ScriptFile.read(file);
            }
        } catch (IOException unreadable) {
            throw new Failure(Failure.FAILED, name + " cannot be read: " + AtomicFile.reason(unreadable) + ".");
        } catch (InvalidPathException noFile) {
            throw unknown(name);
        }
        throw unknown(name);
    }

    private static Failure unknown(String name) {
        return new Failure(
                Failure.WRONG_CALL,
                "There is no indicator '" + name + "'; use a .pine file, or one of "
                        + Indicators.all().stream()
                                .map(known -> known.description().name())
                                .collect(Collectors.joining(", "))
                        + ".");
    }
}
