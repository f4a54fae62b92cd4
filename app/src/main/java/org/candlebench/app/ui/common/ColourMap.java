package org.candlebench.app.ui.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** Colours for the shares from 0 to 1. */
public final class ColourMap {
    private static final int STEPS = 255;

    private final int[] table = new int[STEPS];

    ColourMap(String stops) {
        List<Color> colours = Stream.of(stops.split(", ", -1)).map(Color::web).toList();
        Arrays.setAll(table, step -> {
            double place = step * (colours.size() - 1) / (STEPS - 1.0);
            int below = Math.min(colours.size() - 2, (int) place);
            return 0xff000000 | rgb(colours.get(below).interpolate(colours.get(below + 1), place - below));
        });
    }

    public static int rgb(Color colour) {
        return (int) Math.round(colour.getRed() * 255) << 16
                | (int) Math.round(colour.getGreen() * 255) << 8
                | (int) Math.round(colour.getBlue() * 255);
    }

    /** Shares beyond the ends take the end's colour, and NaN is transparent. */
    public int argb(double share) {
        return Double.isNaN(share) ? 0 : table[(int) Math.round(Math.max(0, Math.min(1, share)) * (STEPS - 1))];
    }

    /** An image with a pixel for each cell. */
    public Image image(int columns, int rows, ToDoubleBiFunction<Integer, Integer> shareAtColumnAndRow) {
        int[] pixels = new int[columns * rows];
        // Row 0 is at the foot, as on an axis.
        Arrays.setAll(pixels, i -> argb(shareAtColumnAndRow.applyAsDouble(i % columns, rows - 1 - i / columns)));
        WritableImage image = new WritableImage(columns, rows);
        image.getPixelWriter().setPixels(0, 0, columns, rows, PixelFormat.getIntArgbPreInstance(), pixels, 0, columns);
        return image;
    }
}
