package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Engines;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.sweep.Scores;
import org.jspecify.annotations.Nullable;

/** The engine, and how the sweep is going or went. */
final class RunLine extends HBox {
    private final SweepModel model;
    private final Label status = Controls.withId("sweep-status", Controls.paragraph("", "muted", "small-text"));
    private final ProgressBar progress = Controls.sized(60, new ProgressBar(0));
    private final Button cancel;
    private final Button again;
    private final BooleanProperty slow = new SimpleBooleanProperty();
    private final BooleanProperty partial = new SimpleBooleanProperty();

    RunLine(SweepModel model) {
        super(6);
        this.model = model;
        SweepRunner runner = model.runner;
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(30);
        progress.setAccessibleText(Texts.of("sweep.progress"));
        cancel = Controls.withId("sweep-cancel", Controls.button(Texts.of("dialog.cancel"), runner::cancel));
        again = Controls.withId("sweep-again", Controls.button(Texts.of("sweep.again"), runner::restart));
        Choice<Engine> engine = Controls.withId(
                "sweep-engine",
                Controls.sized(
                        86,
                        new Choice<>(
                                Texts.of("sweep.engine"),
                                each -> Texts.named("engine", each),
                                each -> model.change(old -> old.withEngine(each)))));
        engine.setOnShowing(
                event -> Engines.probe(statuses -> engine.setCellFactory(view -> new EngineCell(statuses))));
        Controls.watch(model.settings(), settings -> engine.present(List.of(Engine.values()), settings.engine()));
        getChildren()
                .addAll(
                        Controls.growing(status),
                        Controls.shownWhen(slow, progress),
                        Controls.shownWhen(slow, cancel),
                        Controls.shownWhen(partial, again),
                        engine);
        for (ObservableValue<?> source :
                List.of(runner.result(), runner.running(), runner.stale(), runner.superseded())) {
            Controls.watch(source, now -> refresh());
        }
    }

    private void refresh() {
        SweepRunner runner = model.runner;
        Optional<SweepRunner.Result> result = runner.result().get();
        boolean running = runner.running().get();
        slow.set(running
                && result.filter(shown -> !shown.ended() || shown.seconds() > 1).isPresent());
        partial.set(
                !running && result.filter(shown -> !shown.scores().isComplete()).isPresent());
        progress.setProgress(result.filter(shown -> !shown.ended())
                .map(SweepRunner.Result::share)
                .orElse(0.0));
        status.setText(result.map(shown -> describe(shown, running)).orElse(running ? Texts.of("sweep.starting") : ""));
    }

    private String describe(SweepRunner.Result result, boolean running) {
        Scores scores = result.scores();
        if (model.runner.stale().get() && !model.runner.superseded().get()) {
            return Texts.of("sweep.trailing", scores.candles().size());
        }
        if (model.runner.stale().get()) {
            return running
                    ? Texts.of("sweep.updating")
                    : Texts.of("sweep.stale", scores.candles().size());
        }
        if (!result.ended()) {
            return Texts.of(
                    "sweep.running",
                    Formats.percent(result.share(), 0),
                    Formats.seconds(result.seconds() * (1 - result.share()) / Math.max(1e-6, result.share())));
        }
        if (!scores.isComplete()) {
            return Texts.of("sweep.partial", Formats.percent(result.share(), 0));
        }
        if (scores.basket().isPresent()) {
            return Texts.of(
                    "sweep.done_all",
                    scores.grid().size(),
                    scores.basket().orElseThrow().size(),
                    Formats.seconds(result.seconds()),
                    Texts.named("engine", scores.engine()));
        }
        return Texts.of(
                        "sweep.done",
                        scores.grid().size(),
                        scores.candles().size(),
                        Formats.seconds(result.seconds()),
                        Texts.named("engine", scores.engine()))
                + scores.engineNote().map(note -> ". " + note).orElse("");
    }

    /** An engine that is not available is dimmed, with the reason. */
    private static final class EngineCell extends ListCell<Engine> {
        private final Map<Engine, Engine.Status> statuses;

        EngineCell(Map<Engine, Engine.Status> statuses) {
            this.statuses = statuses;
        }

        @Override
        protected void updateItem(@Nullable Engine engine, boolean empty) {
            super.updateItem(engine, empty);
            Engine.Status status = engine == null ? null : statuses.get(engine);
            setText(engine == null || status == null ? null : Texts.named("engine", engine) + ": " + status.detail());
            setDisable(status != null && !status.available());
        }
    }
}
