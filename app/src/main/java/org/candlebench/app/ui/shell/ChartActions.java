package org.candlebench.app.ui.shell;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Dates;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.Navigator;
import org.candlebench.app.ui.chart.model.Tool;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.ui.live.AlertDialog;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.ui.studies.AddStudyDialog;
import org.candlebench.app.workspace.SweepSettings;

/** What can be done to the selected tab's chart. */
final class ChartActions {
    private static final double PAN_SHARE = 0.02;
    private static final double ZOOM_FACTOR = 1.3;

    final Action undo;
    final Action redo;
    final Action addStudy;
    final Action newScript;
    final Action logScale;
    final Action percentScale;
    final Action beside;
    final Action fillMaps;
    final Action simulate;
    final Action follow;
    final Action addAlert;
    final Action alerts;
    final Action replay;
    final Action sweep;
    final Map<Tool, Action> tools = new EnumMap<>(Tool.class);

    private final Action goTo;
    private final Action resetView;
    private final WorkbenchModel model;
    private final Window owner;

    ChartActions(WorkbenchModel model, Window owner) {
        this.model = model;
        this.owner = owner;
        undo = on("action.undo", bench -> bench.chart().editor().undo())
                .keys("Shortcut+Z")
                .when(model.ofBench(bench -> bench.chart().editor().canUndo(), false));
        redo = on("action.redo", bench -> bench.chart().editor().redo())
                .keys("Shortcut+Shift+Z")
                .when(model.ofBench(bench -> bench.chart().editor().canRedo(), false));
        addStudy = on(
                        "action.add_study",
                        bench -> AddStudyDialog.show(owner, bench.chart().editor()))
                .keys("Slash");
        newScript = on("action.new_script", bench -> bench.scripts().create()).keys("Shortcut+N");
        logScale = on("action.log_scale", bench -> bench.chart().toggleLogScale())
                .keys("Alt+L")
                .showing(model.ofBench(bench -> bench.chart().scales().log(), false));
        percentScale = on(
                        "action.percent_scale",
                        bench -> Controls.flip(bench.chart().scales().percent()))
                .keys("Alt+P")
                .showing(model.ofBench(bench -> bench.chart().scales().percent(), false));
        beside = on("action.beside", bench -> bench.beside().toggle())
                .keys("Alt+B")
                .showing(model.ofBench(bench -> bench.beside().chart().map(Optional::isPresent), false));
        fillMaps = on("action.fill_maps", bench -> {
                    bench.sweep().change(old -> old.withOpen(true));
                    Controls.flip(bench.sweep().filling());
                })
                .keys("Shortcut+Shift+M")
                .showing(model.ofBench(bench -> bench.sweep().filling(), false));
        goTo = on("action.go_to", bench -> askForDate(bench, Texts.of("goto.title"), bench.chart()::goTo))
                .keys("Alt+G");
        resetView = on("action.reset_view", bench -> bench.chart().resetView()).keys("Alt+R");
        simulate = on(
                        "action.simulate",
                        bench -> toggle(bench.live(), LiveModel.Mode.SIMULATED, bench.live()::simulate))
                .keys("Shortcut+L")
                .showing(inMode(LiveModel.Mode.SIMULATED));
        follow = on("action.follow", bench -> toggle(bench.live(), LiveModel.Mode.FOLLOWING, bench.live()::follow))
                .keys("Shortcut+F")
                .when(model.bench.map(
                        bench -> bench.flatMap(each -> each.live().file()).isPresent()))
                .showing(inMode(LiveModel.Mode.FOLLOWING));
        addAlert = on("action.add_alert", bench -> AlertDialog.show(owner, bench.alerts()))
                .keys("Alt+Shift+A");
        alerts = on("action.alerts", bench -> Controls.flip(bench.alerts().shown()))
                .showing(model.ofBench(bench -> bench.alerts().shown(), false));
        replay = on(
                        "action.replay",
                        bench -> toggle(bench.live(), LiveModel.Mode.REPLAY, () -> take(bench, Tool.REPLAY)))
                .keys("Shortcut+R")
                .showing(model.ofBench(
                        bench -> bench.chart()
                                .tool()
                                .isEqualTo(Tool.REPLAY)
                                .or(bench.live().mode().isEqualTo(LiveModel.Mode.REPLAY)),
                        false));
        sweep = on("action.sweep", bench -> bench.sweep().change(old -> old.withOpen(!old.open())))
                .keys("Shortcut+T")
                .showing(model.ofBench(bench -> bench.sweep().settings().map(SweepSettings::open), false));
        tools.put(Tool.HORIZONTAL_LINE, tool("action.horizontal_line", Tool.HORIZONTAL_LINE, "Alt+H"));
        tools.put(Tool.TREND_LINE, tool("action.trend_line", Tool.TREND_LINE, "Alt+T"));
        tools.put(Tool.RECTANGLE, tool("action.rectangle", Tool.RECTANGLE, "Alt+Shift+R"));
        tools.put(Tool.VERTICAL_LINE, tool("action.vertical_line", Tool.VERTICAL_LINE, "Alt+V"));
        tools.put(Tool.RAY, tool("action.ray", Tool.RAY, "Alt+Y"));
        tools.put(Tool.FIBONACCI, tool("action.fibonacci", Tool.FIBONACCI, "Alt+F"));
        tools.put(Tool.POSITION, tool("action.position", Tool.POSITION, "Alt+Shift+P"));
        tools.put(Tool.NOTE, tool("action.note", Tool.NOTE, "Alt+N"));
    }

    /** An action that needs a chart. */
    Action on(String key, Consumer<Bench> work) {
        return new Action(key, () -> model.bench.getValue().ifPresent(work)).when(model.bench.map(Optional::isPresent));
    }

    ContextMenu contextMenu() {
        return new ContextMenu(Stream.of(
                        Stream.of(resetView, logScale, percentScale, goTo, addStudy, addAlert),
                        tools.values().stream(),
                        Stream.of(replay))
                .flatMap(actions -> actions)
                .map(Action::menuItem)
                .toArray(MenuItem[]::new));
    }

    List<Action> editing() {
        return List.of(
                on("action.delete_drawing", bench -> bench.chart().editor().deleteSelectedDrawing())
                        .keys("Delete")
                        .when(model.ofBench(
                                bench ->
                                        bench.chart().editor().selectedDrawing().greaterThan(0),
                                false)),
                on("action.put_away", bench -> {
                            bench.chart().tool().set(Tool.POINTER);
                            bench.chart().editor().selectedDrawing().set(0);
                            bench.chart().scales().restore();
                            bench.sweep().filling().set(false);
                        })
                        .keys("Esc"));
    }

    List<Action> stepping() {
        ObservableValue<Boolean> listed =
                model.bench.map(bench -> bench.flatMap(Bench::watchlist).isPresent());
        return List.of(
                on("action.next_symbol", bench -> bench.watchlist().ifPresent(list -> list.step(1)))
                        .keys("Down")
                        .when(listed),
                on("action.previous_symbol", bench -> bench.watchlist().ifPresent(list -> list.step(-1)))
                        .keys("Up")
                        .when(listed));
    }

    List<Action> moving() {
        return List.of(
                navigate("action.pan_left", navigator -> navigator.nudge(-PAN_SHARE), "Left"),
                navigate("action.pan_right", navigator -> navigator.nudge(PAN_SHARE), "Right"),
                navigate("action.first_bar", Navigator::toFirst, "Home"),
                navigate("action.latest_bar", Navigator::toLatest, "End"),
                goTo,
                navigate("action.zoom_in", navigator -> navigator.zoom(1 / ZOOM_FACTOR, 1), "Shortcut+Up"),
                navigate("action.zoom_out", navigator -> navigator.zoom(ZOOM_FACTOR, 1), "Shortcut+Down"),
                navigate("action.show_all", Navigator::showAll, "Alt+A"),
                resetView);
    }

    Action replayFromDate() {
        return on(
                        "action.replay_date",
                        bench -> askForDate(bench, Texts.of("goto.replay_title"), time -> {
                            bench.chart().goTo(time);
                            bench.live().replayFrom(bench.chart().barAt(time));
                        }))
                .keys("Shortcut+Shift+R");
    }

    List<Action> playing() {
        ObservableValue<Boolean> playable = model.ofBench(bench -> bench.live().playable(), false);
        return List.of(
                on("action.play", bench -> bench.live().togglePlaying())
                        .keys("Shift+Down")
                        .when(playable)
                        .showing(model.ofBench(bench -> bench.live().playing(), false)),
                on("live.step", bench -> bench.live().step())
                        .keys("Shift+Right")
                        .when(playable),
                on("live.back", bench -> bench.live().stepBack())
                        .keys("Shift+Left")
                        .when(inMode(LiveModel.Mode.REPLAY)),
                on("action.faster", bench -> bench.live().changeSpeed(1))
                        .keys("Close Bracket")
                        .when(playable),
                on("action.slower", bench -> bench.live().changeSpeed(-1))
                        .keys("Open Bracket")
                        .when(playable),
                on("action.stop", bench -> bench.live().stop())
                        .keys("Shortcut+Period")
                        .when(inMode(LiveModel.Mode.OFF).map(off -> !off)));
    }

    private void askForDate(Bench bench, String title, Consumer<LocalDateTime> then) {
        BarSeries bars = bench.chart().bars();
        IntFunction<String> date = bar -> Formats.shortTime(bars.shown(bar), bars.timeframe());
        int inView = Math.min(
                bars.size() - 1, bench.chart().navigator().viewport().get().first(bars.size()));
        Dialogs.ask(
                owner,
                title,
                Texts.of("goto.question", date.apply(0), date.apply(bars.size() - 1)),
                date.apply(inView),
                text -> {
                    Dates.parse(text).ifPresent(then);
                    return Dates.parse(text).isPresent() ? Optional.empty() : Optional.of(Texts.of("goto.wrong"));
                });
    }

    private Action navigate(String key, Consumer<Navigator> move, String keys) {
        return on(key, bench -> move.accept(bench.chart().navigator())).keys(keys);
    }

    private Action tool(String key, Tool tool, String keys) {
        return on(key, bench -> take(bench, tool))
                .keys(keys)
                .showing(model.ofBench(bench -> bench.chart().tool().isEqualTo(tool), false));
    }

    private ObservableValue<Boolean> inMode(LiveModel.Mode mode) {
        return model.ofBench(bench -> bench.live().mode(), LiveModel.Mode.OFF).map(mode::equals);
    }

    private static void take(Bench bench, Tool tool) {
        bench.chart().tool().set(bench.chart().tool().get() == tool ? Tool.POINTER : tool);
    }

    private static void toggle(LiveModel live, LiveModel.Mode mode, Runnable start) {
        if (live.mode().get() == mode) {
            live.stop();
        } else {
            start.run();
        }
    }
}
