package org.candlebench.app.ui.chart.axes;

import java.util.List;
import java.util.Objects;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;
import org.jspecify.annotations.Nullable;

/** The time axis. Every pane has one, and only the lowest has any height. */
public final class TimeAxis extends PlainAxis {
    public static final double HEIGHT = 26;

    private List<TimeTicks.Tick> ticks = List.of();
    private Viewport view = new Viewport(1, 1);
    private @Nullable Palette palette;

    public void show(Viewport viewport, List<TimeTicks.Tick> labels, Palette colours, boolean labelled) {
        view = viewport;
        ticks = labels;
        palette = colours;
        show(viewport.left(), viewport.right(), labelled ? HEIGHT : 0);
    }

    @Override
    void paint(GraphicsContext graphics, double pixel) {
        Palette colours = Objects.requireNonNull(palette);
        graphics.setFill(colours.border());
        graphics.fillRect(0, 0, getWidth(), pixel);
        graphics.setTextAlign(TextAlignment.CENTER);
        for (TimeTicks.Tick tick : ticks) {
            double x = Math.round((tick.bar() + 0.5 - view.left()) / view.span() * getWidth());
            double half = 4.0 * tick.label().length();
            if (x >= half && x <= getWidth() - half) {
                graphics.setFont(tick.major() ? Theme.SMALL_BOLD : Theme.SMALL);
                graphics.setFill(tick.major() ? colours.text() : colours.muted());
                graphics.fillText(tick.label(), x, HEIGHT / 2);
            }
        }
    }
}
