package org.candlebench.app.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.ui.common.ColourMap;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Output;
import org.kordamp.ikonli.feather.Feather;

/** Which of a study's outputs are drawn, and in what colours. */
final class OutputsEditor extends VBox {
    private final List<BiConsumer<Study, Palette>> displays = new ArrayList<>();

    OutputsEditor(Editor editor, Study first) {
        super(3);
        long id = first.id();
        for (Output output : first.indicator().description().outputs()) {
            CheckBox shown = Controls.withId("output-" + output, new CheckBox(output.label()));
            shown.setMnemonicParsing(false);
            shown.setOnAction(event -> editor.editStudy(id, study -> study.withShown(output, shown.isSelected())));
            ColorPicker colour = Controls.colourPicker("colour-" + output, Texts.of("study.colour", output.label()));
            colour.getStyleClass().add("swatch");
            boolean[] showing = {false};
            colour.valueProperty().addListener((property, old, chosen) -> {
                if (!showing[0]) {
                    editor.editStudy(
                            id,
                            study -> study.withColour(
                                    output, String.format(Locale.ROOT, "#%06x", ColourMap.rgb(chosen))));
                }
            });
            Button reset = Controls.iconButton(
                    Feather.ROTATE_CCW,
                    Texts.of("study.reset_colour", output.label()),
                    () -> editor.editStudy(id, study -> study.withColour(output, null)));
            getChildren().add(Controls.row(Controls.growing(shown), reset, colour));
            displays.add((study, palette) -> {
                shown.setSelected(study.shown().contains(output));
                reset.setVisible(study.colours().containsKey(output));
                showing[0] = true;
                colour.setValue(palette.of(study, output));
                showing[0] = false;
            });
        }
        first.indicator().description().zones().ifPresent(label -> {
            CheckBox zones = Controls.withId("zones", new CheckBox(label));
            zones.setOnAction(event -> editor.editStudy(id, study -> study.withZones(zones.isSelected())));
            getChildren().add(zones);
            displays.add((study, palette) -> zones.setSelected(study.zones()));
        });
    }

    void show(Study study, Palette palette) {
        displays.forEach(display -> display.accept(study, palette));
    }
}
