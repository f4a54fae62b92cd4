package org.candlebench.app.ui;

import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.ThemeName;
import org.candlebench.indicators.candles.Candles;

/** What {@code render} draws. */
public record ChartPicture(
        String title, Candles candles, Content content, int lastBars, int width, int height, ThemeName theme) {}
