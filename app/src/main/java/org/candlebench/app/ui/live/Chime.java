package org.candlebench.app.ui.live;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.candlebench.app.ui.common.Threads;

/** The sound of an alert: two fading notes. */
public final class Chime {
    private static final int RATE = 44_100;
    private static final int NOTE = RATE / 5;
    private static final Consumer<Runnable> PLAYER = Threads.latestOnly(Threads.executor("sound", 1), Runnable::run);

    private Chime() {}

    /** {@code onSilence} runs on the window's thread if the machine can play nothing. */
    public static void play(Runnable onSilence) {
        PLAYER.accept(() -> {
            AudioFormat format = new AudioFormat(RATE, 16, 1, true, true);
            try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
                byte[] samples = samples();
                line.open(format);
                line.start();
                line.write(samples, 0, samples.length);
                line.drain();
            } catch (LineUnavailableException | IllegalArgumentException | LinkageError noDevice) {
                Platform.runLater(onSilence);
            }
        });
    }

    private static byte[] samples() {
        ByteBuffer samples = ByteBuffer.allocate(2 * NOTE * Short.BYTES);
        for (int pitch : List.of(880, 1320)) {
            for (int i = 0; i < NOTE; i++) {
                samples.putShort((short) (9000.0 * (NOTE - i) / NOTE * Math.sin(2 * Math.PI * pitch * i / RATE)));
            }
        }
        return samples.array();
    }
}
