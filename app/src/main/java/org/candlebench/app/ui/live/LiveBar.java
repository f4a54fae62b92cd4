package org.candlebench.app.ui.live;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The feed's controls, under the chart while there is a feed. */
public final class LiveBar extends HBox {

    private static final long MOST_CLOCK_ERROR = 60_000;

    public LiveBar(LiveModel model, ChartModel chart, Runnable focusChart) {
        getStyleClass().add("live-bar");
        Label mode = Controls.withId("live-mode", Controls.label("", "strong"));
        mode.setMinWidth(USE_PREF_SIZE);
        mode.textProperty()
                .bind(model.mode()
                        .map(now -> now == LiveModel.Mode.FOLLOWING
                                ? Texts.of("live.following")
                                : now == LiveModel.Mode.REPLAY ? Texts.of("live.replay") : Texts.of("live.simulated")));
        Button play = Controls.withId(
                "live-play", Controls.iconButton(Feather.PLAY, Texts.of("live.play"), model::togglePlaying));
        play.graphicProperty()
                .bind(model.playing().map(playing -> new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
        Button step = Controls.withId(
                "live-step", Controls.iconButton(Feather.SKIP_FORWARD, Texts.of("live.step"), model::step));
        Choice<Double> speed = Controls.withId(
                "live-speed", new Choice<>(Texts.of("live.speed"), LiveBar::describe, model.speed()::set));
        Controls.watch(model.speed(), now -> speed.present(LiveModel.SPEEDS, now));
        List.of(play, step, speed)
                .forEach(control -> Controls.shownWhen(model.mode().isNotEqualTo(LiveModel.Mode.FOLLOWING), control)
                        .disableProperty()
                        .bind(model.playable().not()));
        Button stop =
                Controls.withId("live-stop", Controls.iconButton(Feather.SQUARE, Texts.of("live.stop"), model::stop));
        stop.setText(Texts.of("action.stop"));
        Label ending = Controls.withId("live-ending", Controls.label("", "muted"));
        ending.textProperty().bind(model.ending());
        Button back = Controls.withId(
                "live-back", Controls.iconButton(Feather.SKIP_BACK, Texts.of("live.back"), model::stepBack));
        // The keys must go on moving the chart, also once these controls have gone.
        List.of(back, play, step, stop).forEach(button -> button.setFocusTraversable(false));
        speed.setOnHidden(event -> focusChart.run());
        model.mode().addListener((property, old, now) -> {
            if (speed.isFocused()) {
                focusChart.run();
            }
        });
        getChildren()
                .addAll(
                        mode,
                        Controls.shownWhen(model.mode().isEqualTo(LiveModel.Mode.REPLAY), back),
                        play,
                        step,
                        Controls.sized(124, speed),
                        stop,
                        age(model, chart),
                        ending);
        Controls.shownWhen(model.mode().isNotEqualTo(LiveModel.Mode.OFF), this);
    }

    private static Label age(LiveModel model, ChartModel chart) {
        Label age = Controls.withId("live-age", Controls.label("", "muted"));
        age.setMinWidth(USE_PREF_SIZE);
        PauseTransition second = new PauseTransition(javafx.util.Duration.seconds(1));
        Runnable refresh = () -> {
            Optional<Instant> heard = model.heardAt().get();
            heard.ifPresent(at -> {
                long now = System.currentTimeMillis();
                long old = now - chart.bars().moment(chart.bars().size() - 1).time();
                age.setText((old < -MOST_CLOCK_ERROR
                                        && !chart.bars()
                                                .history()
                                                .instrument()
                                                .sessions()
                                                .isCloseStamped()
                                ? Texts.of("live.ahead", Formats.age(-old))
                                : Texts.of("live.age", Formats.age(old)))
                        + " · " + Texts.of("live.heard", Formats.age(now - at.toEpochMilli())));
                second.playFromStart();
            });
        };
        second.setOnFinished(event -> refresh.run());
        Controls.watch(model.heardAt(), heard -> refresh.run());
        return Controls.shownWhen(model.heardAt().map(Optional::isPresent), age);
    }

    private static String describe(double barsPerSecond) {
        return barsPerSecond <= 1 ? Texts.of("live.slow", 1 / barsPerSecond) : Texts.of("live.fast", barsPerSecond);
    }
}
