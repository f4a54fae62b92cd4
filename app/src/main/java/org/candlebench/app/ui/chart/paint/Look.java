package org.candlebench.app.ui.chart.paint;

import java.util.function.IntFunction;
import javafx.scene.paint.Color;
import org.candlebench.app.session.StudyData;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.common.ColourMap;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.script.Graphic;

/** The arguments of a script's drawing call, bar by bar. */
public final class Look {

    private static final Color USUAL = Color.web("#2962ff");
    private static final double LEAST_CONTRAST = 0.2;
    private static final int FARTHEST_OFFSET = 100_000;

    final Graphic graphic;
    final Palette palette;

    private final Study study;
    private final StudyData data;
    private final int last;

    public Look(Graphic graphic, Study study, StudyData data, int bars, Palette palette) {
        this.graphic = graphic;
        this.study = study;
        this.data = data;
        this.palette = palette;
        last = bars - 1;
    }

    /** An argument, whether it is fixed or not. */
    public Track track(String name, double otherwise) {
        return graphic.series(name)
                .map(data::track)
                .orElseGet(() -> Track.level(graphic.number(name).orElse(otherwise)));
    }

    /** By how many bars it is drawn to the right. */
    public int offset() {
        return (int) Math.max(-FARTHEST_OFFSET, Math.min(FARTHEST_OFFSET, number("offset", 0)));
    }

    /** Its main colour, where the user's choice takes the place of the script's. */
    public IntFunction<Color> colours() {
        return graphic.series("series")
                .map(study.colours()::get)
                .map(Color::web)
                .<IntFunction<Color>>map(chosen -> bar -> chosen)
                .orElseGet(() -> colours("color", USUAL));
    }

    /** A colour of na is transparent, and so is every bar before {@code show_last}. */
    IntFunction<Color> colours(String name, Color otherwise) {
        Track argb = track(name, (double) Integer.toUnsignedLong(0xff00_0000 | ColourMap.rgb(otherwise)));
        Track transparency = track("transp", Double.NaN);
        int first = last + 1 - (int) Math.min(last + 1, number("show_last", last + 1));
        return bar -> bar < first ? Color.TRANSPARENT : colour(argb.get(bar), transparency.get(bar));
    }

    /** An argument as it stands on the latest bar. */
    double number(String name, double otherwise) {
        double value = track(name, otherwise).get(last);
        return Double.isNaN(value) ? otherwise : value;
    }

    /** The last word of a constant, such as {@code columns} of {@code plot.style_columns}. */
    public String word(String name, String otherwise) {
        return graphic.text(name)
                .map(text -> text.substring(Math.max(
                                text.lastIndexOf('.'),
                                text.lastIndexOf("style_") < 0 ? -1 : text.lastIndexOf("style_") + 5)
                        + 1))
                .orElse(otherwise);
    }

    boolean has(String name) {
        return graphic.series(name).isPresent() || graphic.number(name).isPresent();
    }

    Look edge(String name) {
        return new Look(graphic.edge(name).orElseThrow(), study, data, last + 1, palette);
    }

    private Color colour(double value, double transparency) {
        if (Double.isNaN(value)) {
            return Color.TRANSPARENT;
        }
        int argb = (int) (long) value;
        // As on TradingView, transp gives way to a colour's own transparency.
        double opacity =
                argb >>> 24 == 255 && transparency >= 0 ? Math.max(0, 1 - transparency / 100) : (argb >>> 24) / 255.0;
        return Color.rgb(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, opacity);
    }

    /** Scripts are written for one theme, so black on a dark chart or white on a light one takes the colour of text. */
    public Color legible(Color colour) {
        boolean lost = Math.abs(colour.getBrightness() - palette.background().getBrightness()) < LEAST_CONTRAST
                && colour.getSaturation() * colour.getBrightness() < LEAST_CONTRAST / 2;
        return lost && colour.getOpacity() > 0 ? Palette.translucent(palette.text(), colour.getOpacity()) : colour;
    }
}
