package org.candlebench.app.ui.chart.pane;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import org.candlebench.app.ui.chart.model.ChartModel;

/**
 * A ChartFX plugin for one pane. It listens on the plot itself: ChartFX's way of registering also listens on the whole scene,
 * and never lets go of it. Plugins hear an event in the order they were added, until one consumes it.
 */
abstract class PanePlugin extends ChartPlugin {
    final PaneView pane;
    final ChartModel model;

    PanePlugin(PaneView pane) {
        this.pane = pane;
        model = pane.model();
    }

    final <E extends Event> void on(EventType<E> type, Consumer<E> handler) {
        pane.plotter.plot().addEventHandler(type, event -> {
            if (!event.isConsumed()) {
                handler.accept(event);
            }
        });
    }
}
