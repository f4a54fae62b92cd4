package org.candlebench.app.ui.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.axes.TimeAxis;
import org.candlebench.app.ui.chart.axes.TimeTicks;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.ui.chart.model.TimelineOverlay;
import org.candlebench.app.ui.chart.pane.PaneView;
import org.candlebench.app.ui.chart.pane.Pointer;
import org.candlebench.app.ui.chart.plan.PanePlan;
import org.candlebench.app.ui.chart.plan.PanePlanner;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Pictures;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.ui.common.Threads;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The stack of panes. Changes of the model only mark it as out of date, and it catches up once in the next frame. */
public final class ChartView extends Region {
    private static final double DIVIDER = 7;
    private static final double LEAST_PANE_HEIGHT = 40;
    public static final double LEAST_AXIS_WIDTH = 58;

    private final ChartModel model;
    private final Theme theme;
    private final Stack stack = new Stack();
    private final Map<Long, PaneView> panes = new LinkedHashMap<>();
    private final List<Region> dividers = new ArrayList<>();
    private final Button latest;
    private final HBox scaleButtons;
    /** Held here, because the theme holds it only weakly. */
    private final InvalidationListener outdate = observable -> outdate();

    private final ObservableValue<Number> screenScale =
            sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty);
    private final Region typing;
    private final Subscription links;
    private Optional<Pointer> pointer = Optional.empty();
    private Optional<ChartView> linked = Optional.empty();
    private Optional<Map.Entry<List<Object>, Image>> timelineImage = Optional.empty();
    private boolean outdated = true;
    private double axisWidth;

    public ChartView(ChartModel model, Theme theme) {
        this.model = model;
        this.theme = theme;
        latest = Controls.withId(
                "go-to-latest",
                Controls.named(Texts.of("chart.go_to_latest"), Controls.button("", model.navigator()::toLatest)));
        latest.setGraphic(new FontIcon(Feather.CHEVRONS_RIGHT));
        latest.getStyleClass().addAll("latest-button", "icon-only");
        latest.setManaged(false);
        latest.setFocusTraversable(false);
        scaleButtons = scaleButtons(model);
        typing = TimeframeField.over(stack, model);
        // As the root of its own layout, the stack can catch up without the rest of the window being laid out again.
        stack.setManaged(false);
        stack.setId("chart");
        stack.setFocusTraversable(true);
        stack.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        stack.accessibleTextProperty().bind(model.subject().map(subject -> Texts.of("chart.name", subject.title())));
        stack.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!(event.getTarget() instanceof Node target && isInTextField(target))) {
                stack.requestFocus();
            }
        });
        stack.setOnKeyPressed(this::keepArrows);
        getChildren().add(stack);
        setMinSize(240, 160);
        Editor editor = model.editor();
        for (ObservableValue<?> source : List.of(
                model.data(),
                model.type(),
                model.scales().log(),
                model.scales().percent(),
                model.scales().maximised(),
                model.trades(),
                model.walk(),
                model.compared(),
                model.timeline(),
                model.navigator().viewport(),
                stack.widthProperty(),
                stack.heightProperty(),
                screenScale)) {
            source.addListener((property, old, now) -> outdate());
        }
        model.scales().weights().addListener(outdate);
        model.scales().ranges().addListener(outdate);
        links = editor.shown()
                .subscribe(content -> outdate())
                .and(editor.selectedDrawing().subscribe(id -> outdate()))
                .and(model.tool().subscribe(tool -> point(pointer)));
        theme.palette().addListener(new WeakInvalidationListener(outdate));
    }

    /** Gives the chart the keyboard. */
    public void focus() {
        Controls.focus(stack);
    }

    /** Makes each chart's crosshair follow the pointer in the other. */
    public void link(ChartView other) {
        linked = Optional.of(other);
        other.linked = Optional.of(this);
    }

    /** For a chart that goes while its studies and drawings stay. */
    public void detach() {
        links.unsubscribe();
        linked.ifPresent(other -> other.linked = Optional.empty());
    }

    /** The chart without its buttons. */
    public Image picture() {
        List<Node> buttons = List.of(latest, scaleButtons);
        buttons.forEach(button -> button.setOpacity(0));
        Image image = Pictures.of(this, theme);
        buttons.forEach(button -> button.setOpacity(1));
        return image;
    }

    List<PaneView> panes() {
        return List.copyOf(panes.values());
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() > 2 * LEAST_AXIS_WIDTH) {
            model.navigator().setWidth(getWidth() - LEAST_AXIS_WIDTH);
        }
        stack.resize(getWidth(), getHeight());
    }

    /** Between the axes: they show that a scale is not the usual one, and put it back. */
    private static HBox scaleButtons(ChartModel model) {
        Button fit = Controls.named(
                Texts.of("chart.fit_help"),
                Controls.button(Texts.of("chart.fit"), model.scales().ranges()::clear));
        Button log = Controls.named(
                Texts.of("chart.log_help"), Controls.button(Texts.of("chart.log"), model::toggleLogScale));
        Button percent = Controls.named(
                Texts.of("chart.percent_help"),
                Controls.button("%", () -> model.scales().percent().set(false)));
        HBox buttons = new HBox(
                Controls.withId(
                        "fit-scales",
                        Controls.shownWhen(Bindings.isNotEmpty(model.scales().ranges()), fit)),
                Controls.shownWhen(model.scales().log(), log),
                Controls.shownWhen(model.scales().percent(), percent));
        buttons.getStyleClass().add("scale-buttons");
        buttons.getChildren().forEach(button -> button.setFocusTraversable(false));
        buttons.setManaged(false);
        return buttons;
    }

    private static boolean isInTextField(Node node) {
        return node instanceof TextField || (node.getParent() != null && isInTextField(node.getParent()));
    }

    /** An arrow that is no shortcut would take the focus to some button, and the next would no longer pan. */
    private void keepArrows(KeyEvent key) {
        if (key.getCode().isArrowKey()
                && getScene().getAccelerators().keySet().stream().noneMatch(shortcut -> shortcut.match(key))) {
            key.consume();
        }
    }

    private void outdate() {
        outdated = true;
        stack.requestLayout();
    }

    private void catchUp() {
        Palette palette = theme.palette().get();
        List<PanePlan> plans = PanePlanner.plan(model, palette, timeline -> imageOf(timeline, palette));
        arrange(plans);
        stack.setBackground(Background.fill(palette.background()));
        double room = stack.getHeight() - TimeAxis.HEIGHT;
        double total = plans.stream().mapToDouble(this::weightOf).sum();
        double needed = LEAST_AXIS_WIDTH;
        double top = 0;
        double weightSoFar = 0;
        for (int i = 0; i < plans.size(); i++) {
            PanePlan plan = plans.get(i);
            weightSoFar += weightOf(plan);
            double foot = Math.max(top + 1, snapPositionY(room * weightSoFar / total));
            PaneView pane = Objects.requireNonNull(panes.get(plan.id));
            pane.resizeRelocate(0, top, stack.getWidth(), foot - top + (i == plans.size() - 1 ? TimeAxis.HEIGHT : 0));
            needed = Math.max(needed, pane.prepare(plan, foot - top, palette));
            if (i < dividers.size()) {
                dividers.get(i).resizeRelocate(0, foot - 3, stack.getWidth(), DIVIDER);
            }
            top = foot;
        }
        // The axes shrink only by a clear margin, or the plot would jitter as labels come and go.
        axisWidth = needed > axisWidth || needed < axisWidth - 24 ? 2 * Math.ceil(needed / 2) : axisWidth;
        List<TimeTicks.Tick> ticks =
                TimeTicks.of(model.bars(), model.navigator().viewport().get(), stack.getWidth() - axisWidth);
        long lowest = plans.get(plans.size() - 1).id;
        panes.forEach((id, pane) -> pane.show(ticks, axisWidth, id == lowest, palette));
        latest.setVisible(!model.navigator().showsLatest());
        latest.resizeRelocate(stack.getWidth() - axisWidth - 40, room - 38, 28, 28);
        scaleButtons.resizeRelocate(stack.getWidth() - axisWidth, room, axisWidth, TimeAxis.HEIGHT);
        typing.resizeRelocate((stack.getWidth() - 130) / 2, room / 3, 130, 34);
        point(pointer);
    }

    /** Keeps a pane for each plan. Panes are used again, because ChartFX charts are slow to make. */
    private void arrange(List<PanePlan> plans) {
        if (plans.stream().map(plan -> plan.id).toList().equals(List.copyOf(panes.keySet()))) {
            return;
        }
        Map<Long, PaneView> old = new HashMap<>(panes);
        panes.clear();
        dividers.clear();
        for (PanePlan plan : plans) {
            if (!panes.isEmpty()) {
                dividers.add(divider(panes.size()));
            }
            panes.put(
                    plan.id, old.containsKey(plan.id) ? old.get(plan.id) : new PaneView(model, plan, this::pointBoth));
        }
        stack.setChildren(Stream.of(panes.values(), dividers, List.of(latest, scaleButtons, typing))
                .<Node>flatMap(Collection::stream)
                .toList());
    }

    private Region divider(int below) {
        Region divider = new Region();
        divider.getStyleClass().add("pane-divider");
        divider.setManaged(false);
        divider.setOnMouseDragged(event -> {
            PaneView upper = panes().get(below - 1);
            PaneView lower = panes().get(below);
            double both = upper.scale().height() + lower.scale().height();
            double least = Math.min(LEAST_PANE_HEIGHT, both / 2);
            double share = Math.max(
                            least,
                            Math.min(
                                    both - least,
                                    stack.sceneToLocal(0, event.getSceneY()).getY() - upper.getLayoutY()))
                    / both;
            double weight = weightOf(upper.plan()) + weightOf(lower.plan());
            model.scales().weights().put(upper.plan().id, weight * share);
            model.scales().weights().put(lower.plan().id, weight * (1 - share));
        });
        return divider;
    }

    private double weightOf(PanePlan plan) {
        return model.scales().weights().getOrDefault(plan.id, plan.usualWeight);
    }

    private void pointBoth(Optional<Pointer> at) {
        point(at);
        BarSeries bars = model.bars();
        linked.filter(other -> !other.panes.isEmpty())
                .ifPresent(other -> other.point(at.map(here -> panes().get(0).slotAt(here.x()))
                        .filter(slot -> slot >= 0 && slot < bars.size())
                        .map(slot -> other.model.slotOf(bars.moment(slot), bars.timeframe()))
                        .filter(other.model.navigator().viewport().get()::shows)
                        .map(slot -> new Pointer(
                                Pointer.NO_PANE, other.panes().get(0).xOf(slot), 0))));
    }

    private void point(Optional<Pointer> at) {
        pointer = at;
        if (!outdated) {
            panes.values().forEach(pane -> pane.point(at, theme.palette().get()));
        }
    }

    private Image imageOf(TimelineOverlay timeline, Palette palette) {
        List<Object> key = List.of(timeline, palette);
        if (timelineImage.filter(cached -> cached.getKey().equals(key)).isEmpty()) {
            timelineImage = Optional.of(Map.entry(key, timeline.image(palette)));
        }
        return timelineImage.orElseThrow().getValue();
    }

    private final class Stack extends Region {
        void setChildren(List<Node> nodes) {
            getChildren().setAll(nodes);
            // This runs after the pulse's styling, and ChartFX lays a chart out wrongly until it is styled.
            applyCss();
        }

        @Override
        protected void layoutChildren() {
            if (outdated && getWidth() > 0 && getHeight() > TimeAxis.HEIGHT) {
                outdated = false;
                Threads.guarded(ChartView.this::catchUp);
            }
        }
    }
}
