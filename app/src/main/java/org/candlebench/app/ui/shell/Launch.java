package org.candlebench.app.ui.shell;

import java.util.List;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.indicators.candles.Timeframe;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks the window to do.
 *
 * @param files candle files and workspaces
 * @param timeframe for the candle files; null for their own
 * @param live the feed to start on them
 */
public record Launch(List<DataSource> files, @Nullable Timeframe timeframe, LiveModel.Mode live) {}
