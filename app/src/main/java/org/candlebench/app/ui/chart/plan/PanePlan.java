package org.candlebench.app.ui.chart.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import javafx.scene.paint.Color;
import org.candlebench.app.session.Track;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.paint.Layer;
import org.candlebench.app.workspace.Drawing;

/** What one pane shows at one instant. It holds no state of the view, and is made anew for every frame. */
public final class PanePlan {
    /** A value marked on the axis. */
    public record Tag(double value, Color colour) {}

    /** A piece of a legend's line. Where the line is too long, the pieces that are most {@code spare} go first. */
    public record Word(String text, Color colour, int spare) {
        public Word(String text, Color colour) {
            this(text, colour, 0);
        }
    }

    public final long id;
    public final double usualWeight;
    /** From the back to the front. */
    public final List<Layer> layers = new ArrayList<>();
    /** The tracks and the levels that the axis must take in. */
    public final List<Track> tracks = new ArrayList<>();

    public final List<Double> levels = new ArrayList<>();
    public final List<Tag> tags = new ArrayList<>();
    /** Each gives a line of the legend, from a bar and the value under the pointer (NaN if that is elsewhere). */
    public final List<BiFunction<Integer, Double, List<Word>>> legend = new ArrayList<>();

    /** Those of the user's that it shows. */
    public List<Drawing> drawings = List.of();

    public DoubleFunction<String> format = Formats::brief;
    /** The smallest step between labels; above 0 for prices, whose labels then all have its decimals. */
    public double leastStep;
    /** The share of the height kept free at the foot. */
    public double footroom = 0.08;

    /** If above 0, the axis is marked in percent from this value. */
    public double percentFrom;

    public boolean log;
    /** Why the pane is empty, if it is. */
    public String problem = "";
    /** For a pane of rows in place of values. */
    public List<String> rows = List.of();

    public IntConsumer onRowPicked = row -> {};

    private int backdrops;

    PanePlan(long id, double usualWeight) {
        this.id = id;
        this.usualWeight = usualWeight;
    }

    void addFitted(Track track, Layer layer) {
        tracks.add(track);
        layers.add(layer);
    }

    /** Adds a layer behind all but those that were added this way before it. */
    void addBehind(Layer layer) {
        layers.add(backdrops++, layer);
    }
}
