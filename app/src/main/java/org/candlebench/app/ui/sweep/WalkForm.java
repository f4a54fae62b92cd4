package org.candlebench.app.ui.sweep;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.SweepSettings.Walk;
import org.candlebench.indicators.sweep.WalkForward;

/** The walk-forward's settings. */
final class WalkForm extends VBox {
    private static final int MOST_BLOCKS = 50;
    private static final String ALL = "all";

    WalkForm(SweepModel model) {
        super(2);
        CheckBox shown = Controls.withId(
                "walk-forward", Controls.explained(Texts.of("walk.help"), new CheckBox(Texts.of("walk.show"))));
        shown.setOnAction(event -> {
            model.change(old -> old.withWalk(
                    new Walk(shown.isSelected(), old.walk().blocks(), old.walk().train())));
            if (shown.isSelected()) {
                model.chart.navigator().showAll();
            }
        });
        Controls.watch(
                model.settings(), settings -> shown.setSelected(settings.walk().shown()));
        SettingField blocks = new SettingField(
                "walk-blocks",
                Texts.of("walk.blocks_help"),
                model,
                settings -> String.valueOf(settings.walk().blocks()),
                (settings, text) -> settings.withWalk(withBlocks(settings.walk(), SettingField.whole(text))));
        SettingField train = new SettingField(
                "walk-train",
                Texts.of("walk.train_help"),
                model,
                settings -> settings.walk().train() == WalkForward.ALL
                        ? ALL
                        : String.valueOf(settings.walk().train()),
                (settings, text) -> settings.withWalk(new Walk(
                        settings.walk().shown(),
                        settings.walk().blocks(),
                        SettingField.wholeOr(ALL, text).orElse(WalkForward.ALL))));
        ObservableValue<String> missing = model.maps()
                .map(maps -> model.settings().get().walk().shown()
                                && maps.flatMap(Maps::evidence)
                                        .filter(found -> found.walk().isEmpty())
                                        .isPresent()
                        ? Texts.of("walk.missing")
                        : "");
        getChildren()
                .addAll(
                        Controls.row(shown, blocks, new Label(Texts.of("walk.blocks")), train),
                        blocks.problemLine(),
                        train.problemLine(),
                        Controls.paragraph(missing, "problem", "small-text"));
    }

    /** Fewer blocks leave fewer to train on. */
    private static Walk withBlocks(Walk walk, int blocks) {
        if (blocks > MOST_BLOCKS) {
            throw new IllegalArgumentException(Texts.of("walk.too_many", MOST_BLOCKS));
        }
        return new Walk(
                walk.shown(),
                blocks,
                walk.train() == WalkForward.ALL ? walk.train() : Math.min(walk.train(), blocks - 1));
    }
}
