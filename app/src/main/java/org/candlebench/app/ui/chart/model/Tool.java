package org.candlebench.app.ui.chart.model;

import java.util.Optional;
import org.candlebench.app.workspace.Drawing;
import org.jspecify.annotations.Nullable;

/** What a click on the chart does next. */
public enum Tool {
    POINTER(null),
    HORIZONTAL_LINE(Drawing.Kind.HORIZONTAL_LINE),
    VERTICAL_LINE(Drawing.Kind.VERTICAL_LINE),
    TREND_LINE(Drawing.Kind.TREND_LINE),
    RAY(Drawing.Kind.RAY),
    RECTANGLE(Drawing.Kind.RECTANGLE),
    FIBONACCI(Drawing.Kind.FIBONACCI),
    POSITION(Drawing.Kind.POSITION),
    NOTE(Drawing.Kind.NOTE),
    /** Picks the bar that a replay starts from. */
    REPLAY(null);

    private final Drawing.@Nullable Kind draws;

    Tool(Drawing.@Nullable Kind draws) {
        this.draws = draws;
    }

    public Optional<Drawing.Kind> draws() {
        return Optional.ofNullable(draws);
    }
}
