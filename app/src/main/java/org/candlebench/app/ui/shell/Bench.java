package org.candlebench.app.ui.shell;

import org.candlebench.app.files.CandleFile;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.ui.script.ScriptsModel;
import org.candlebench.app.ui.sweep.SweepModel;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.TabState;

/** The models of a tab whose file has been read. */
record Bench(
        DataSource source, CandleFile file, ChartModel chart, LiveModel live, SweepModel sweep, ScriptsModel scripts)
        implements AutoCloseable {

    TabState state() {
        return new TabState(
                source,
                chart.editor().content().get(),
                chart.viewState(),
                sweep.settings().get(),
                sweep.tries(),
                scripts.drafts());
    }

    @Override
    public void close() {
        scripts.close();
        live.close();
        sweep.close();
        chart.close();
    }
}
