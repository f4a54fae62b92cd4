package org.candlebench.app.ui.chart.model;

import java.util.OptionalLong;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.ViewState;

/** How a chart's panes share its height, and how their values are scaled. */
public final class Scales {
    final BooleanProperty log = new SimpleBooleanProperty();
    private final BooleanProperty percent = new SimpleBooleanProperty();
    private final ObjectProperty<OptionalLong> maximised = new SimpleObjectProperty<>(OptionalLong.empty());
    private final ObservableMap<Long, Double> weights = FXCollections.observableHashMap();
    private final ObservableMap<Long, ViewState.ValueRange> ranges = FXCollections.observableHashMap();

    Scales(ViewState view) {
        percent.set(view.percentScale());
        weights.putAll(view.paneWeights());
        ranges.putAll(view.paneRanges());
    }

    public ReadOnlyBooleanProperty log() {
        return log;
    }

    /** Whether prices are marked in percent from the first bar in view. */
    public BooleanProperty percent() {
        return percent;
    }

    /** The pane that has the whole height, if one has. */
    public ReadOnlyObjectProperty<OptionalLong> maximised() {
        return maximised;
    }

    public ObservableMap<Long, Double> weights() {
        return weights;
    }

    public ObservableMap<Long, ViewState.ValueRange> ranges() {
        return ranges;
    }

    public void toggleMaximised(long pane) {
        maximised.set(maximised.get().equals(OptionalLong.of(pane)) ? OptionalLong.empty() : OptionalLong.of(pane));
    }

    public void restore() {
        maximised.set(OptionalLong.empty());
    }

    /** Ids are used again, and a new study must not inherit the scale of one that has gone. */
    void forgetRemoved(Content content) {
        ranges.keySet()
                .removeIf(pane ->
                        pane > ChartModel.PRICE_PANE && content.study(pane).isEmpty());
    }
}
