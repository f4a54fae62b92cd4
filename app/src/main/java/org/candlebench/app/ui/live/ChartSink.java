package org.candlebench.app.ui.live;

import java.util.function.Consumer;
import org.candlebench.app.feed.Feed;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.market.Moment;
import org.candlebench.app.session.Session;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.indicators.candles.Bar;

/** Takes a followed file's bars to a chart. */
final class ChartSink implements Feed.Sink {
    private final ChartModel chart;
    private final Session session;
    private final Session.Inlet inlet;
    private final String name;
    private final Consumer<String> report;

    /** {@code report} hears why the file cannot be read, or an empty text after each batch of bars. */
    ChartSink(ChartModel chart, Session session, String name, Consumer<String> report) {
        this.chart = chart;
        this.session = session;
        this.name = name;
        this.report = report;
        inlet = session.listen();
    }

    @Override
    public void bar(Moment at, Bar bar) {
        inlet.bar(at, bar);
    }

    @Override
    public void reset(CandleFile file, int closed, boolean rewritten) {
        // With the next bar in the same step, so that no snapshot lacks it.
        inlet.whileHeard(() -> {
            chart.backstage().reread(inlet, file, closed);
            inlet.bar(Moment.of(file.candles(), closed), file.candles().bar(closed));
        });
    }

    @Override
    public void flush() {
        inlet.whileHeard(session::publish);
        report.accept("");
    }

    @Override
    public void interrupted(CandleFileException reason) {
        report.accept(Texts.of("live.interrupted", reason.sentence(name)));
    }
}
