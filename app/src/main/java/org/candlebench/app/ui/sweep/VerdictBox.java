package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.text.Verdicts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.indicators.sweep.Assessment;

/** The verdict in plain words, with the two picks. */
final class VerdictBox extends VBox {
    private static final PseudoClass HELD_UP = PseudoClass.getPseudoClass("held-up");
    private static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");

    private final SweepModel model;
    private final Label headline = Controls.withId("verdict", Controls.paragraph("", "strong"));
    private final Label explanation = Controls.paragraph("");
    private final Label evidence = Controls.paragraph("", "muted", "small-text");
    private final Hyperlink best = Controls.withId("best-pick", new Hyperlink());
    private final Hyperlink plateau = Controls.withId("plateau-pick", new Hyperlink());

    VerdictBox(SweepModel model) {
        this.model = model;
        getStyleClass().add("verdict");
        getChildren().addAll(headline, explanation, best, plateau, evidence);
        Controls.shownWhen(headline.textProperty().isNotEmpty(), this);
        for (Hyperlink link : List.of(best, plateau)) {
            link.setWrapText(true);
            link.setMinHeight(USE_PREF_SIZE);
            Controls.shownWhen(link.textProperty().isNotEmpty(), link);
        }
        model.runner.superseded().addListener((property, old, now) -> refresh());
        Controls.watch(model.maps(), maps -> refresh());
    }

    private void refresh() {
        Optional<Maps> maps = model.maps().get();
        Optional<Assessment> assessment = maps.flatMap(Maps::assessment);
        // Between two complete maps the old words stay, dimmed, so that the panel does not jump.
        boolean blank = maps.filter(Maps::isBlank).isPresent();
        boolean current =
                (blank || assessment.isPresent()) && !model.runner.superseded().get();
        setDisable(!current);
        if (maps.filter(shown -> shown.scores().isComplete()).isEmpty()) {
            headline.setText("");
        }
        if (blank) {
            headline.setText(Texts.of("verdict.blank"));
            explanation.setText(Texts.of("verdict.why.blank"));
            Stream.of(evidence, best, plateau).forEach(text -> text.setText(""));
            pseudoClassStateChanged(HELD_UP, false);
            pseudoClassStateChanged(DOUBTFUL, true);
        }
        assessment.ifPresent(found -> {
            headline.setText(Verdicts.headline(found));
            explanation.setText(Verdicts.explanation(found));
            evidence.setText(Verdicts.evidence(found));
            pseudoClassStateChanged(HELD_UP, found.verdict() == Assessment.Verdict.HELD_UP);
            pseudoClassStateChanged(DOUBTFUL, found.verdict() != Assessment.Verdict.HELD_UP);
            show(best, MapsPainter.Mark.BEST, Optional.of(found.best()), maps.orElseThrow());
            show(plateau, MapsPainter.Mark.PLATEAU, found.plateau(), maps.orElseThrow());
        });
    }

    private void show(Hyperlink link, MapsPainter.Mark mark, Optional<Assessment.Pick> pick, Maps maps) {
        link.setText(pick.filter(each -> maps.across().isPresent())
                .map(each -> Texts.named("mark", mark) + ": " + maps.describe(each.cell())
                        + (Verdicts.cautions(each).isEmpty() ? "" : " (" + Verdicts.cautions(each) + ")"))
                .orElse(""));
        link.setOnAction(event -> {
            link.setVisited(false);
            pick.ifPresent(each -> model.apply(each.cell()));
        });
    }
}
