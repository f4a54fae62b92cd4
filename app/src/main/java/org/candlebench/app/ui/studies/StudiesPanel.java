package org.candlebench.app.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.workspace.Presets;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Indicator;

/** A card for each study on a chart. */
public final class StudiesPanel extends VBox {
    private final ChartModel chart;
    private final Presets presets;
    private final Theme theme;
    private final Consumer<Indicator<?>> onEdit;
    private final Label empty = Controls.paragraph(Texts.of("study.none"), "muted");
    /** Held here, because the theme holds it only weakly. */
    private final InvalidationListener refresh = observable -> refresh();

    private List<StudyCard> cards = List.of();

    public StudiesPanel(ChartModel chart, Presets presets, Theme theme, Consumer<Indicator<?>> onEdit) {
        this.onEdit = onEdit;
        this.chart = chart;
        this.presets = presets;
        this.theme = theme;
        getStyleClass().add("side-panel-content");
        chart.editor().content().addListener(refresh);
        theme.palette().addListener(new WeakInvalidationListener(refresh));
        refresh();
    }

    private void refresh() {
        Palette palette = theme.palette().get();
        List<StudyCard> wanted = new ArrayList<>();
        for (Study study : chart.editor().content().get().studies()) {
            StudyCard card = cards.stream()
                    .filter(each -> each.isFor(study))
                    .findFirst()
                    .orElseGet(() -> new StudyCard(chart, presets, study, palette, onEdit));
            card.show(study, palette);
            wanted.add(card);
        }
        cards = wanted;
        List<? extends Node> nodes = wanted.isEmpty() ? List.of(empty) : wanted;
        if (!getChildren().equals(nodes)) {
            getChildren().setAll(nodes);
        }
    }
}
