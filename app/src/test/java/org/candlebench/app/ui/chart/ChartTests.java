package org.candlebench.app.ui.chart;

import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.candlebench.app.ui.FxTests;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.pane.PaneView;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.ThemeName;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.indicators.candles.Candles;
import org.junit.jupiter.api.AfterEach;

/** A chart by itself on a stage. */
abstract class ChartTests extends FxTests {
    ChartModel model;
    ChartView view;
    Theme theme;

    void show(Candles candles, Content content) {
        model = new ChartModel("Test", candles, content, ViewState.DEFAULT);
        run(() -> {
            theme = new Theme(ThemeName.DARK);
            view = new ChartView(model, theme);
            stage.setScene(theme.scene(new StackPane(view), 1100, 700));
            stage.setX(0);
            stage.setY(0);
            stage.show();
        });
        pointAt(new Point2D(1500, 850));
    }

    @AfterEach
    void closeModel() {
        model.close();
    }

    PaneView pane(int index) {
        return get(() -> view.panes().get(index));
    }

    Viewport viewport() {
        return get(() -> model.navigator().viewport().get());
    }

    /** The middle of a bar at a value, on the screen. */
    Point2D pointOf(int paneIndex, int bar, double value) {
        PaneView pane = pane(paneIndex);
        return get(() -> pane.localToScreen(pane.xOf(bar), pane.scale().y(value)));
    }

    String legend(int paneIndex) {
        PaneView pane = pane(paneIndex);
        return get(() -> pane.lookup(".legend").lookupAll("Text").stream()
                .map(text -> ((Text) text).getText())
                .collect(Collectors.joining())
                .replace('\u00a0', ' '));
    }
}
