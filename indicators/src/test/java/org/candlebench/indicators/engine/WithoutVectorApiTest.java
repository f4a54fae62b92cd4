package org.candlebench.indicators.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.candles.Candles;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own, which has neither the Vector API nor any other library. */
class WithoutVectorApiTest {

    @Test
    void autoFallsBackToScalarAndSimdIsRefusedWithTheReason() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        folderOf(Engine.class) + File.pathSeparator + folderOf(Probe.class),
                        Probe.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "scalar",
                        "false",
                        "false",
                        "ENGINE_UNAVAILABLE The simd engine is not available: the Vector API is missing; start Java with --add-modules jdk.incubator.vector.");
    }

    private static Path folderOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    static final class Probe {
        public static void main(String[] arguments) {
            Candles candles = Candles.ofLine(new double[6_000_000]);
            System.out.println(AdvanceDeclineLine.defaults().compute(candles).engine());
            System.out.println(Engine.SIMD.status().available());
            System.out.println(Engine.CUDA.status().available());
            try {
                AdvanceDeclineLine.defaults().compute(candles, Engine.SIMD);
            } catch (IndicatorException refusal) {
                System.out.println(refusal.kind() + " " + refusal.getMessage());
            }
        }
    }
}
