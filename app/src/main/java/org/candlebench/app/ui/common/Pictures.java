package org.candlebench.app.ui.common;

import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.PngWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** Turns nodes into images, and those into PNG. */
public final class Pictures {
    /** A stage shows nothing until a few pulses have passed. */
    private static final int PULSES = 4;

    private Pictures() {}

    /** A node as it is on the screen, at the screen's resolution. */
    public static Image of(Node node, Theme theme) {
        SnapshotParameters parameters = new SnapshotParameters();
        double scale = Pixels.scaleOf(node);
        parameters.setTransform(javafx.scene.transform.Transform.scale(scale, scale));
        parameters.setFill(theme.palette().get().background());
        Bounds bounds = node.localToParent(node.getLayoutBounds());
        parameters.setViewport(new Rectangle2D(
                bounds.getMinX() * scale,
                bounds.getMinY() * scale,
                Math.round(bounds.getWidth() * scale),
                Math.round(bounds.getHeight() * scale)));
        return node.snapshot(parameters, null);
    }

    /** Shows a node on a stage of its own, which is for when there is no screen, and gives its PNG. */
    public static CompletableFuture<byte[]> offScreen(Parent root, Theme theme, int width, int height) {
        Stage stage = new Stage(StageStyle.UNDECORATED);
        stage.setScene(theme.scene(new StackPane(root), width, height));
        stage.setX(0);
        stage.setY(0);
        stage.show();
        CompletableFuture<Stage> ready = new CompletableFuture<>();
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == PULSES) {
                    stop();
                    ready.complete(stage);
                }
            }
        }.start();
        return ready.thenApply(shown -> png(shown.getScene().snapshot(null)))
                .whenComplete((bytes, failure) -> stage.close());
    }

    public static byte[] png(Image image) {
        int width = (int) image.getWidth();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PngWriter writer = new PngWriter(bytes, new ImageInfo(width, (int) image.getHeight(), 8, false));
        int[] pixels = new int[width];
        int[] channels = new int[3 * width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getPixelReader().getPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), pixels, 0, width);
            Arrays.setAll(channels, i -> pixels[i / 3] >> (16 - 8 * (i % 3)) & 0xff);
            writer.writeRowInt(channels);
        }
        writer.end();
        return bytes.toByteArray();
    }
}
