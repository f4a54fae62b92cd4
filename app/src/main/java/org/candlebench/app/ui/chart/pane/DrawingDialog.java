package org.candlebench.app.ui.chart.pane;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.market.Moment;
import org.candlebench.app.output.Csv;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Dates;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.paint.DrawingLayer;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.ColourMap;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Drawing;
import org.candlebench.app.workspace.Drawing.Anchor;

/** Edits a drawing's prices, times, colour and width. */
final class DrawingDialog {
    private final ChartModel chart;
    private final GridPane grid = new GridPane();
    /** Each changes the drawing by what is in one field, or is empty if that cannot be read. */
    private final List<Supplier<Optional<UnaryOperator<Drawing>>>> edits = new ArrayList<>();

    private DrawingDialog(ChartModel chart) {
        this.chart = chart;
        grid.setHgap(10);
        grid.setVgap(8);
    }

    static void show(Window owner, ChartModel chart, Drawing drawing, Palette palette) {
        new DrawingDialog(chart).open(owner, drawing, palette);
    }

    private void open(Window owner, Drawing drawing, Palette palette) {
        Drawing.Kind kind = drawing.kind();
        boolean position = kind == Drawing.Kind.POSITION;
        if (kind == Drawing.Kind.NOTE) {
            addRow(
                    Texts.of("drawing.note_text"),
                    field(
                            "drawing-text",
                            Texts.of("drawing.note_text"),
                            drawing.text(),
                            text -> Optional.of(text)
                                    .filter(any -> !text.isEmpty())
                                    .map(any -> old -> old.withText(text))));
        }
        addAnchor(
                "from",
                position
                        ? Texts.of("drawing.entry")
                        : kind.hasTwoAnchors() ? Texts.of("drawing.from") : Texts.of("drawing.at"),
                drawing,
                Drawing::from,
                (old, anchor) -> old.withAnchors(anchor, kind.hasTwoAnchors() ? old.to() : anchor));
        if (kind.hasTwoAnchors()) {
            addAnchor(
                    "to",
                    position ? Texts.of("drawing.target") : Texts.of("drawing.to"),
                    drawing,
                    Drawing::to,
                    (old, anchor) -> old.withAnchors(old.from(), anchor));
        }
        if (position) {
            addRow(Texts.of("drawing.stop"), price("drawing-stop", drawing.stop(), Drawing::withStop));
        }
        addStyle(drawing, palette);
        ButtonType ok = Dialogs.ok(Texts.of("dialog.ok"));
        Dialog<ButtonType> dialog = Dialogs.create(owner, Texts.named("action", kind), grid, ok, Dialogs.cancel());
        Controls.withId("drawing-ok", dialog.getDialogPane().lookupButton(ok))
                .addEventFilter(ActionEvent.ACTION, event -> {
                    List<UnaryOperator<Drawing>> changes =
                            edits.stream().flatMap(edit -> edit.get().stream()).toList();
                    if (changes.size() < edits.size()) {
                        event.consume();
                    } else {
                        chart.editor()
                                .edit(content -> content.with(changes.stream()
                                        .reduce(drawing, (old, change) -> change.apply(old), (one, other) -> other)));
                    }
                });
        dialog.show();
    }

    private void addAnchor(
            String id,
            String name,
            Drawing drawing,
            Function<Drawing, Anchor> read,
            BiFunction<Drawing, Anchor, Drawing> write) {
        Anchor first = read.apply(drawing);
        BarSeries bars = chart.bars();
        List<Node> fields = new ArrayList<>();
        if (drawing.kind() != Drawing.Kind.VERTICAL_LINE) {
            fields.add(price(
                    "drawing-" + id + "-price",
                    first.price(),
                    (old, price) -> write.apply(old, new Anchor(read.apply(old).time(), price))));
        }
        if (drawing.kind() != Drawing.Kind.HORIZONTAL_LINE) {
            String shown = Formats.shortTime(
                    new Moment(
                            first.time(),
                            bars.shown(Math.max(0, bars.barAt(first.time()))).offset()),
                    bars.timeframe());
            fields.add(field(
                    "drawing-" + id + "-time",
                    Texts.of("import.time"),
                    shown,
                    text -> Dates.parse(text)
                            .map(time -> old -> write.apply(
                                    old,
                                    new Anchor(
                                            time.toInstant(ZoneOffset.ofTotalSeconds(bars.shown(chart.barAt(time))
                                                            .offset()))
                                                    .toEpochMilli(),
                                            read.apply(old).price())))));
        }
        addRow(name, fields.toArray(Node[]::new));
    }

    private void addStyle(Drawing drawing, Palette palette) {
        Color first = DrawingLayer.colourOf(drawing, palette);
        ColorPicker colour = Controls.colourPicker("drawing-colour", Texts.of("drawing.colour"));
        colour.setValue(first);
        colour.getStyleClass().add("swatch");
        Choice<Integer> width = Controls.withId(
                        "drawing-width",
                        new Choice<Integer>(Texts.of("drawing.width"), pixels -> pixels + " px", chosen -> {}))
                .present(
                        IntStream.rangeClosed(1, Drawing.Style.WIDEST).boxed().toList(),
                        drawing.style().width());
        addRow(Texts.of("drawing.colour"), Controls.row(colour, width));
        edits.add(() -> Optional.of(old -> old.withStyle(new Drawing.Style(
                colour.getValue().equals(first)
                        ? old.style().colour()
                        : String.format(Locale.ROOT, "#%06x", ColourMap.rgb(colour.getValue())),
                width.getValue()))));
    }

    private TextField price(String id, double first, BiFunction<Drawing, Double, Drawing> write) {
        return field(
                id,
                Texts.of("drawing.price"),
                Csv.number(first),
                text -> Optional.of(Numbers.parse(text, DecimalMark.POINT))
                        .filter(Double::isFinite)
                        .map(price -> old -> write.apply(old, price)));
    }

    /** A field that is left alone changes nothing, so it loses no digits. */
    private TextField field(
            String id, String name, String first, Function<String, Optional<UnaryOperator<Drawing>>> read) {
        TextField field = Controls.withId(id, Controls.sized(150, Controls.named(name, new TextField(first))));
        edits.add(() -> {
            Optional<UnaryOperator<Drawing>> change = field.getText().equals(first)
                    ? Optional.of(UnaryOperator.identity())
                    : read.apply(field.getText().strip());
            Controls.markWrong(field, change.isEmpty());
            return change;
        });
        return field;
    }

    private void addRow(String name, Node... fields) {
        int row = grid.getRowCount();
        grid.addRow(row, new Label(name));
        grid.addRow(row, fields);
    }
}
