package org.candlebench.indicators;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a chart should draw an output. */
public final class Plot {
    /** The mark that stands for the values. Later releases may add shapes. */
    public enum Shape {
        LINE,
        /** A dashed line that another output is measured against. */
        BAND,
        /** Columns from zero, coloured by sign and strength. */
        HISTOGRAM,
        /** A translucent area between this output and its {@link Plot#partner}. */
        FILL,
        /** A dot on the zero line wherever the value is 1. */
        DOT,
        /** An arrow beside the candle where a run of 1s begins. */
        ARROW,
        /** A strip along the pane's foot, coloured by sign and strength. */
        RIBBON
    }

    /** What the colour should say; the chart's theme picks the colour. */
    public enum Tone {
        BULLISH,
        BEARISH,
        ACCENT,
        MUTED
    }

    private final Shape shape;
    private final Tone tone;
    private final boolean onPrice;
    private final boolean shown;
    private final @Nullable String partner;

    private Plot(Shape shape, Tone tone, boolean onPrice, boolean shown, @Nullable String partner) {
        this.shape = shape;
        this.tone = tone;
        this.onPrice = onPrice;
        this.shown = shown;
        this.partner = partner;
    }

    /** Drawn in the indicator's own pane. */
    public static Plot inPane(Shape shape, Tone tone) {
        return new Plot(shape, tone, false, true, null);
    }

    /** Drawn over the candles. */
    public static Plot onPrice(Shape shape, Tone tone) {
        return new Plot(shape, tone, true, true, null);
    }

    /** Hidden until the user asks for it. */
    public Plot byChoice() {
        return new Plot(shape, tone, onPrice, false, partner);
    }

    /** Names the output that a fill reaches to, or whose sign colours a line. */
    public Plot withPartner(String output) {
        return new Plot(shape, tone, onPrice, shown, output);
    }

    public Shape shape() {
        return shape;
    }

    public Tone tone() {
        return tone;
    }

    public boolean isOnPrice() {
        return onPrice;
    }

    public boolean isShownByDefault() {
        return shown;
    }

    /** See {@link #withPartner}. */
    public Optional<String> partner() {
        return Optional.ofNullable(partner);
    }
}
