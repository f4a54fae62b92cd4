package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.market.Moment;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.workspace.ChartType;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;
import org.junit.jupiter.api.Test;

class MainJobTest extends WindowTests {

    @Test
    void aRightClickOffersTheChartsActionsAndEscapeTakesBackAWrongValue() {
        start();
        Node chart = find("#chart");
        Point2D at = at(chart, 0.5, 0.3);
        run(() -> chart.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, at.getX(), at.getY(), false, null)));
        pickInPopup("Log scale");
        assertThat(get(() -> chart().scales().log().get())).isTrue();

        enter("#field-period", "abc");
        Node field = find("#field-period");
        run(() -> field.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false)));
        assertThat(get(() -> textOf("#field-period"))).isEqualTo("14");
    }

    @Test
    void openSeeTheStudiesGoLiveSweepAndApplyACell() throws IOException {
        start();
        assertThat(get(() -> chart().title())).isEqualTo("Simulated stock");
        answers.add(file("mine.csv", Fixtures.stock(1500)));
        click("#open");
        waitFor("the file", () -> model.tabs.size() == 2 && chart().title().equals("mine.csv"));
        assertThat(get(() -> lookup(".legend Text").queryAllAs(Text.class).stream()
                        .map(Text::getText)
                        .toList()))
                .contains("FVG Average", "Bulls v Bears");

        click("#simulate");
        choose("#live-speed", "50 bars/s");
        waitFor("new bars", () -> chart().bars().closed() > 1505);
        click("#live-play");
        assertThat(get(() -> chart().data()
                        .get()
                        .studies()
                        .get(2L)
                        .track(BullsVBears.VALUE)
                        .get(1505)))
                .isFinite();

        click("#sweep");
        awaitMaps();
        click(at(find("#maps"), 0.4, 0.3));
        Indicator<?> applied = study(1);
        assertThat(applied).isNotEqualTo(BullsVBears.defaults());
        assertThat(get(() -> textOf("#cell-readout")))
                .startsWith("Period " + applied.text(BullsVBears.PERIOD) + ", Threshold "
                        + applied.text(BullsVBears.THRESHOLD_LEVEL));
        assertThat(get(() -> textOf("#field-period"))).isEqualTo(applied.text(BullsVBears.PERIOD));
        waitFor(
                "the chart",
                () -> chart().data().get().studies().get(2L).indicator().equals(applied));
    }

    @Test
    void theKeysMoveTheChart() throws IOException {
        Candles bars = Fixtures.stock(1500);
        start(file("mine.csv", bars));
        Viewport usual = viewport();
        keys(KeyCode.LEFT);
        assertThat(viewport().right()).isLessThan(usual.right());
        keys(KeyCode.RIGHT);
        assertThat(viewport().right()).isCloseTo(usual.right(), within(1e-9));
        keys(KeyCode.HOME);
        assertThat(viewport().shows(0)).isTrue();
        keys(KeyCode.END);
        assertThat(viewport().shows(1499)).isTrue();
        keys(KeyCode.SHORTCUT, KeyCode.UP);
        assertThat(viewport().span()).isLessThan(usual.span());
        keys(KeyCode.SHORTCUT, KeyCode.DOWN);
        keys(KeyCode.SHORTCUT, KeyCode.DOWN);
        assertThat(viewport().span()).isGreaterThan(usual.span());
        keys(KeyCode.ALT, KeyCode.R);
        assertThat(viewport()).isEqualTo(usual);
        keys(KeyCode.ALT, KeyCode.L);
        assertThat(get(() -> chart().scales().log().get())).isTrue();

        keys(KeyCode.ALT, KeyCode.G);
        enter("#answer", "2011-02-30");
        assertThat(viewport()).isEqualTo(usual);
        enter("#answer", Moment.of(bars, 400).toString().substring(0, 10));
        assertThat(viewport().left() + viewport().span() / 2).isEqualTo(400.5);
    }

    @Test
    void slashAddsAStudyThatCanBeHiddenRecolouredAndRemoved() {
        start();
        keys(KeyCode.SLASH);
        enter("#study-search", "gapo");
        assertThat(study(2)).isEqualTo(GopalakrishnanRangeIndex.defaults());
        assertThat(panes()).isEqualTo(3);
        click("#study-3 #style");
        ColorPicker colour = find("#colour-values");
        run(colour::show);
        assertThat(get(() -> shown(".color-square"))).isNotEmpty();
        assertThat(get(() -> shown(".hover-square"))).isEmpty();
        run(colour::hide);
        run(() -> colour.setValue(Color.web("#ff0000")));
        assertThat(get(() ->
                        chart().editor().content().get().study(3).orElseThrow().colours()))
                .containsValue("#ff0000");
        click("#study-3 #hide-study");
        assertThat(panes()).isEqualTo(2);
        click("#study-3 #remove-study");
        assertThat(get(() -> shown("#study-3"))).isEmpty();
        click("#undo");
        assertThat(get(() -> shown("#study-3"))).isPresent();
    }

    @Test
    void aSliderDragIsOneStepAndAWrongValueIsExplained() {
        start();
        Node slider = find("#slider-period");
        pointAt(at(find("#slider-period .thumb"), 0.5, 0.5));
        press(MouseButton.PRIMARY);
        pointAt(at(slider, 0.5, 0.5));
        waitFor(
                "the chart to follow",
                () -> chart().data().get().studies().get(2L).indicator().get(BullsVBears.PERIOD) > 40);
        pointAt(at(slider, 0.8, 0.5));
        release(MouseButton.PRIMARY);
        int dragged = study(1).get(BullsVBears.PERIOD);
        assertThat(dragged).isGreaterThan(70);
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(study(1)).isEqualTo(BullsVBears.defaults());
        keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);

        enter("#field-period", "0");
        assertThat(get(() -> textOf("#study-2 .problem")))
                .isEqualTo("Period must be a whole number, 1 or more, not 0.");
        assertThat(study(1).get(BullsVBears.PERIOD)).isEqualTo(dragged);
        click("#reset-period");
        assertThat(get(() -> textOf("#field-period") + textOf("#study-2 .problem")))
                .isEqualTo("14");
    }

    @Test
    void aTimeframeGivesTheBarsThatTheCommandLineGives() {
        start();
        choose("#timeframe", "1w");
        choose("#chart-type", "Line");
        waitFor("weekly bars", () -> chart().bars().size() < 4000);
        assertThat(Fixtures.csv(get(() -> chart().bars()).closedCandles()))
                .isEqualTo(Fixtures.csv(Timeframe.parse("1w").merge(Fixtures.of(SampleFile.STOCK))));
        assertThat(get(() -> chart().type().get())).isEqualTo(ChartType.LINE);
    }

    @Test
    void everyControlHasANameAndNothingIsClippedAt1280By720() {
        start();
        run(() -> {
            stage.setWidth(1280);
            stage.setHeight(690);
        });
        click("#sweep");
        awaitMaps();
        click("#simulate");
        List<Control> controls = get(() -> lookup((Node node) -> node instanceof ButtonBase
                        || node instanceof ComboBoxBase
                        || node instanceof Slider
                        || node instanceof TextField
                        || node instanceof Label)
                .queryAllAs(Control.class)
                .stream()
                .filter(control -> Stream.<Node>iterate(control, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .toList());
        assertThat(controls).hasSizeGreaterThan(80);
        assertThat(get(() -> controls.stream()
                        .filter(control -> !(control instanceof Labeled labeled
                                && (labeled instanceof Label
                                        || !Objects.toString(labeled.getText(), "")
                                                .isBlank())))
                        .filter(control ->
                                Objects.toString(control.queryAccessibleAttribute(AccessibleAttribute.TEXT), "")
                                                .isBlank()
                                        && control.getAccessibleText() == null)
                        .toList()))
                .as("nameless")
                .isEmpty();
        assertThat(get(() -> controls.stream()
                        .filter(control ->
                                control.localToScene(control.getLayoutBounds()).getMaxX() > 1280)
                        .toList()))
                .as("beyond the window")
                .isEmpty();
        assertThat(get(() -> controls.stream()
                        .filter(control -> control.lookup(".text") instanceof Text text
                                && text.getText() != null
                                && text.getText().endsWith("..."))
                        .toList()))
                .as("cut short")
                .isEmpty();
    }

    @Test
    void helpListsTheShortcutsTheStudiesAndTheLicences() {
        start();
        Map.of("shortcuts", "Reset the view", "about-studies", "Gopalakrishnan Range Index", "about", "ChartFX")
                .forEach((item, text) -> {
                    menu(item);
                    waitFor(
                            text,
                            () -> lookup(".dialog-pane .label").queryAllAs(Labeled.class).stream()
                                    .map(Labeled::getText)
                                    .collect(Collectors.joining())
                                    .contains(text));
                    fire("Close");
                });
    }

    @Test
    void theWindowTakesNoInputWhileADialogIsOpen() {
        start();
        Node sweep = find("#sweep");
        Runnable pressSpace = () -> Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)
                .forEach(
                        type -> sweep.fireEvent(new KeyEvent(type, "", "", KeyCode.SPACE, false, false, false, false)));
        menu("shortcuts");
        run(pressSpace);
        assertThat(get(() -> bench().sweep().settings().get().open())).isFalse();
        fire("Close");
        run(pressSpace);
        assertThat(get(() -> bench().sweep().settings().get().open())).isTrue();
    }

    private int panes() {
        return get(() -> lookup(".chart-pane").queryAll().size());
    }
}
