package org.candlebench.app.ui.common;

import java.util.Locale;
import java.util.Properties;
import java.util.function.Function;
import javafx.scene.paint.Color;
import org.candlebench.app.text.Texts;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.ThemeName;
import org.candlebench.indicators.Output;

/** The colours of the canvases in one theme. */
public record Palette(
        Color background,
        Color grid,
        Color border,
        Color text,
        Color muted,
        Color up,
        Color down,
        Color bullish,
        Color bearish,
        Color accent,
        Color drawing,
        Color simulated,
        ColourMap diverging,
        ColourMap sequential) {

    public static Palette of(ThemeName theme) {
        Properties file = Texts.load(theme.name().toLowerCase(Locale.ROOT) + ".properties");
        Function<String, Color> colour = name -> Color.web(file.getProperty(name));
        return new Palette(
                colour.apply("background"),
                colour.apply("grid"),
                colour.apply("border"),
                colour.apply("text"),
                colour.apply("muted"),
                colour.apply("up"),
                colour.apply("down"),
                colour.apply("bullish"),
                colour.apply("bearish"),
                colour.apply("accent"),
                colour.apply("drawing"),
                colour.apply("simulated"),
                new ColourMap(file.getProperty("diverging")),
                new ColourMap(file.getProperty("sequential")));
    }

    /** The study's own colour for an output, or else the theme's. */
    public Color of(Study study, Output output) {
        String chosen = study.colourOf(output).orElse(null);
        return chosen != null
                ? Color.web(chosen)
                : switch (output.plot().tone()) {
                    case BULLISH -> bullish;
                    case BEARISH -> bearish;
                    case ACCENT -> accent;
                    case MUTED -> muted;
                };
    }

    /** A colour weakened towards the background. It stays opaque, which the software pipeline fills much faster. */
    public Color faded(Color colour, double strength) {
        return background.interpolate(colour, strength);
    }

    public static Color translucent(Color colour, double opacity) {
        return colour.deriveColor(0, 1, 1, opacity);
    }
}
