package org.candlebench.app.ui.shell;

import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.candlebench.app.files.options.Market;
import org.candlebench.app.market.Moment;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.SessionWords;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.Tool;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.importing.MarketDialog;
import org.candlebench.app.ui.importing.NoticesDialog;
import org.candlebench.indicators.candles.Candles;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the selected tab holds, its notices, and any file that is being read. */
final class StatusLine extends HBox {

    StatusLine(WorkbenchModel model, Window owner) {
        getStyleClass().add("status-line");
        Label summary = Controls.withId("status", Controls.label("", "muted"));
        summary.textProperty()
                .bind(model.ofBench(
                        bench -> Bindings.createStringBinding(
                                () -> describe(bench),
                                bench.chart().data(),
                                bench.chart().tool()),
                        ""));
        Hyperlink notices = Controls.withId("notices-link", new Hyperlink());
        notices.textProperty()
                .bind(model.ofBench(
                        bench -> bench.chart()
                                .subject()
                                .map(subject -> subject.file().notices())
                                .map(all -> all.isEmpty()
                                        ? ""
                                        : all.get(0).withoutOptions().text()
                                                + (all.size() > 1 ? Texts.of("status.more", all.size() - 1) : "")),
                        ""));
        notices.setGraphic(new FontIcon(Feather.INFO));
        notices.setOnAction(event -> {
            notices.setVisited(false);
            model.bench
                    .getValue()
                    .ifPresent(bench -> NoticesDialog.show(
                            owner,
                            bench.chart().title(),
                            bench.chart().subject().get().file()));
        });
        getChildren()
                .addAll(
                        Controls.growing(summary),
                        Controls.shownWhen(notices.textProperty().isNotEmpty(), notices),
                        market(model, owner),
                        loading(model.loader));
    }

    private static Node market(WorkbenchModel model, Window owner) {
        Hyperlink link =
                Controls.withId("market-link", Controls.explained(Texts.of("status.market_help"), new Hyperlink()));
        link.setGraphic(new FontIcon(Feather.CLOCK));
        link.setMinWidth(USE_PREF_SIZE);
        link.textProperty()
                .bind(model.ofBench(
                        bench -> Bindings.createStringBinding(
                                () -> describeMarket(bench),
                                bench.chart().subject(),
                                bench.chart().zone()),
                        ""));
        link.setOnAction(event -> {
            link.setVisited(false);
            model.bench
                    .getValue()
                    .ifPresent(bench -> MarketDialog.show(
                            owner,
                            bench.source().title(),
                            bench.chart().file(),
                            new MarketDialog.Choices(
                                    bench.source().options().market(),
                                    bench.chart().zone().get()),
                            chosen -> {
                                bench.chart().zone().set(chosen.chartZone());
                                if (!chosen.market()
                                        .equals(bench.source().options().market())) {
                                    model.answer(options -> options.withMarket(old -> chosen.market()));
                                }
                            }));
        });
        return Controls.shownWhen(link.textProperty().isNotEmpty(), link);
    }

    private static String describeMarket(Bench bench) {
        Candles bars = bench.chart().file();
        Market market = bench.source().options().market();
        int offset = bars.offset(bars.size() - 1);
        String zone = market.zone() != null
                ? market.zone().getId()
                : offset == 0 ? "UTC" : "UTC" + ZoneOffset.ofTotalSeconds(offset);
        return Stream.of(
                        SessionWords.apply(bars) ? Texts.of("status.session", SessionWords.start(bars), zone) : zone,
                        bench.chart()
                                .zone()
                                .get()
                                .map(shown -> Texts.of("status.shown_in", shown))
                                .orElse(""),
                        bars.instrument().sessions().isCloseStamped() ? Texts.of("status.close_stamped") : "",
                        market.scaleText().map(scale -> "× " + scale).orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static Node loading(Loader loader) {
        Label name = new Label();
        ProgressBar progress = Controls.sized(120, new ProgressBar(0));
        progress.setAccessibleText(Texts.of("status.progress"));
        Hyperlink cancel = Controls.withId("cancel-load", new Hyperlink(Texts.of("dialog.cancel")));
        cancel.setOnAction(event -> loader.running.forEach(Loader.Load::cancel));
        InvalidationListener refresh = changed -> {
            progress.progressProperty().unbind();
            loader.running.stream().findFirst().ifPresent(load -> {
                name.setText(Texts.of("status.reading", load.title)
                        + (loader.running.size() > 1 ? Texts.of("status.more", loader.running.size() - 1) : ""));
                progress.progressProperty().bind(load.share);
            });
        };
        loader.running.addListener(refresh);
        refresh.invalidated(loader.running);
        return Controls.shownWhen(Bindings.isNotEmpty(loader.running), Controls.row(name, progress, cancel));
    }

    private static String describe(Bench bench) {
        Tool tool = bench.chart().tool().get();
        if (tool != Tool.POINTER) {
            return Texts.named("hint", tool) + " " + Texts.of("status.escape");
        }
        BarSeries bars = bench.chart().bars();
        Moment last = bars.shown(bars.size() - 1);
        return Texts.of(
                        "status.summary",
                        bars.size(),
                        Formats.shortTime(bars.shown(0), bars.timeframe()),
                        Formats.shortTime(last, bars.timeframe()))
                + (bench.source().path().isPresent() ? "" : " · " + Texts.of("status.sample"));
    }
}
