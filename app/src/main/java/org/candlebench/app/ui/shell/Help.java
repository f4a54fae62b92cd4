package org.candlebench.app.ui.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.candlebench.app.text.Texts;
import org.candlebench.app.text.Version;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.ui.common.Engines;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.engine.Engine;

/** The dialogs of the Help menu, and that with an error's details. */
final class Help {
    private Help() {}

    /** The keys are read from the menus, so the list cannot fall behind them. */
    static void shortcuts(Window owner, List<Menu> menus) {
        GridPane grid = new GridPane();
        grid.setHgap(24);
        grid.setVgap(4);
        BiConsumer<String, String> add =
                (what, how) -> grid.addRow(grid.getRowCount(), new Label(what), Controls.label(how, "muted"));
        Consumer<String> heading = title -> {
            Label label = Controls.label(title, "heading");
            label.setPadding(new Insets(grid.getRowCount() == 0 ? 0 : 10, 0, 0, 0));
            grid.addRow(grid.getRowCount(), label);
        };
        heading.accept(Texts.of("help.pointer"));
        Texts.of("help.gestures")
                .lines()
                .forEach(line ->
                        add.accept(line.substring(0, line.indexOf('|')), line.substring(line.indexOf('|') + 1)));
        for (Menu menu : menus) {
            heading.accept(menu.getText());
            items(menu)
                    .filter(item -> item.getAccelerator() != null)
                    .forEach(item -> add.accept(
                            item.getText().replace("…", ""),
                            item.getAccelerator().getDisplayText()));
        }
        show(owner, Texts.of("action.shortcuts"), grid);
    }

    static void studies(Window owner) {
        VBox text = new VBox(5);
        for (Indicator<?> indicator : Indicators.all()) {
            Description about = indicator.description();
            text.getChildren().addAll(Controls.label(about.title(), "heading"), Controls.paragraph(about.summary()));
            about.parameters()
                    .forEach(parameter -> text.getChildren()
                            .add(Controls.paragraph(parameter.label() + ": " + parameter.explanation(), "muted")));
            text.getChildren().add(new Label());
        }
        show(owner, Texts.of("action.about_studies"), text);
    }

    static void about(Window owner) {
        Engines.probe(statuses -> about(owner, statuses));
    }

    private static void about(Window owner, Map<Engine, Engine.Status> statuses) {
        VBox text = new VBox(
                5,
                Controls.label("Candlebench " + Version.number(), "heading"),
                Controls.paragraph(Texts.of("about.java", Runtime.version(), System.getProperty("javafx.version"))),
                new Label(),
                Controls.label(Texts.of("about.engines"), "heading"));
        for (Engine engine : EnumSet.complementOf(EnumSet.of(Engine.AUTO))) {
            Engine.Status status = Objects.requireNonNull(statuses.get(engine));
            text.getChildren()
                    .add(Controls.paragraph(Texts.named("engine", engine) + ": "
                            + (status.available() ? status.detail() : Texts.of("about.unavailable", status.detail()))));
        }
        try (InputStream notices = Texts.resource("THIRD-PARTY.txt").openStream()) {
            text.getChildren()
                    .addAll(
                            new Label(),
                            Controls.label(Texts.of("about.licences"), "heading"),
                            Controls.paragraph(
                                    new String(notices.readAllBytes(), StandardCharsets.UTF_8), "muted", "small-text"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        show(owner, Texts.of("action.about"), text);
    }

    static void errorDetails(Window owner, String details, Optional<Path> log) {
        TextArea text = Controls.withId("error-details", new TextArea(details));
        text.setAccessibleText(Texts.of("error.details"));
        text.setEditable(false);
        text.setPrefSize(720, 320);
        Label where = Controls.paragraph(
                log.map(file -> Texts.of("error.logged", file)).orElse(Texts.of("error.not_logged")), "muted");
        Dialogs.create(
                        owner,
                        Texts.of("error.details"),
                        new VBox(
                                8,
                                Controls.growing(text),
                                Controls.row(
                                        Controls.growing(where),
                                        Controls.button(Texts.of("error.copy"), () -> Controls.copy(details)))),
                        Dialogs.close())
                .show();
    }

    private static Stream<MenuItem> items(Menu menu) {
        return menu.getItems().stream().flatMap(item -> item instanceof Menu inner ? items(inner) : Stream.of(item));
    }

    private static void show(Window owner, String title, Region content) {
        content.setPadding(new Insets(4, 14, 4, 4));
        ScrollPane scroll = Controls.scrolling(content);
        scroll.setPrefSize(600, 520);
        Dialogs.create(owner, title, scroll, Dialogs.close()).show();
    }
}
