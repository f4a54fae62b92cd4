package org.candlebench.app.ui.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;
import org.candlebench.app.output.AtomicFile;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.app.workspace.Presets;
import org.candlebench.app.workspace.StoredFileException;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Indicator;

/** Applies, saves and deletes the presets of a study's indicator. */
final class PresetMenu extends ContextMenu {
    private final Presets presets;
    private final ChartModel chart;
    private final Study study;
    private final Window owner;

    PresetMenu(Presets presets, ChartModel chart, Study study, Window owner) {
        this.presets = presets;
        this.chart = chart;
        this.study = study;
        this.owner = owner;
        List<Presets.Preset> own = new ArrayList<>();
        attempt(() -> presets.all().stream()
                .filter(preset -> preset.isFor(study.indicator()))
                .forEach(own::add));
        getItems().add(item(Texts.of("preset.defaults"), () -> apply(Indicators.defaultsOf(study.indicator()))));
        own.forEach(preset -> getItems().add(item(preset.name(), () -> apply(preset.indicator()))));
        getItems().addAll(new SeparatorMenuItem(), item(Texts.of("preset.save"), () -> askForName(own)));
        if (!own.isEmpty()) {
            Menu delete = new Menu(Texts.of("preset.delete"));
            own.forEach(preset ->
                    delete.getItems().add(item(preset.name(), () -> attempt(() -> presets.delete(preset)))));
            getItems().add(delete);
        }
    }

    private interface FileWork {
        void run() throws IOException;
    }

    private void askForName(List<Presets.Preset> existing) {
        Dialogs.ask(owner, Texts.of("preset.title"), Texts.of("preset.question"), "", name -> {
            if (name.isEmpty()) {
                return Optional.of(Texts.of("preset.needs_name"));
            }
            Runnable save = () -> attempt(() -> presets.save(new Presets.Preset(name, study.indicator())));
            if (existing.stream().anyMatch(preset -> preset.name().equals(name))) {
                Platform.runLater(() -> Dialogs.confirm(
                        owner,
                        Texts.of("preset.title"),
                        Texts.of("preset.replace", name),
                        Texts.of("dialog.replace"),
                        save));
            } else {
                save.run();
            }
            return Optional.empty();
        });
    }

    private void apply(Indicator<?> indicator) {
        chart.editor()
                .editStudy(study.id(), old -> old.withIndicator(Indicators.carryingOver(indicator, old.indicator())));
    }

    private void attempt(FileWork work) {
        try {
            work.run();
        } catch (StoredFileException refused) {
            chart.notice(Texts.of("preset.refused", refused.getMessage()));
        } catch (IOException failure) {
            chart.notice(Texts.of("preset.failed", AtomicFile.reason(failure)));
        }
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
