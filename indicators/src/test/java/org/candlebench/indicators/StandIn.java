package org.candlebench.indicators;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Builds and steers the stand-in for NVIDIA's driver, in the test runs that have it on their library path. It also fails any
 * test that leaves more on the device than the candles.
 */
public final class StandIn implements ExecutionCondition, BeforeEachCallback, AfterEachCallback {
    /** The fields of the stand-in's Control, in order. */
    public enum Control {
        INIT_RESULT,
        DEVICES,
        DRIVER_VERSION,
        CAPABILITY,
        MEMORY,
        FAILING_LAUNCH,
        FAILING_ALLOCATION,
        SPOIL,
        ALLOCATIONS,
        ALLOCATED,
        LAUNCHES,
        UPLOADED,
        DOWNLOADED,
        MOST_THREADS;

        public long get() {
            return shared.get(ordinal());
        }

        public void set(long value) {
            shared.put(ordinal(), value);
        }
    }

    private static final Long MEMORY = Long.getLong("stand.in.memory");

    private static LongBuffer shared;
    private static ConditionEvaluationResult built;

    public static boolean isInUse() {
        return MEMORY != null;
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (built == null) {
            built = isInUse() ? build() : ConditionEvaluationResult.enabled("on this machine's own engines");
        }
        return built;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        if (isInUse()) {
            Map<Control, Long> healthy = Map.of(
                    Control.DEVICES,
                    1L,
                    Control.DRIVER_VERSION,
                    12_060L,
                    Control.CAPABILITY,
                    89L,
                    Control.MEMORY,
                    MEMORY);
            EnumSet.complementOf(EnumSet.of(Control.ALLOCATIONS, Control.ALLOCATED))
                    .forEach(field -> field.set(healthy.getOrDefault(field, 0L)));
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (isInUse()) {
            // A single run on new candles displaces whatever may stay: then only their columns and valid runs are left.
            beforeEach(context);
            AdvanceDeclineLine.defaults().compute(Candles.ofLine(new double[10]), Engine.CUDA);
            assertThat(List.of(Control.ALLOCATIONS.get(), Control.ALLOCATED.get()))
                    .as("buffers and bytes left on the device")
                    .containsExactly(2L, 440L);
        }
    }

    private static ConditionEvaluationResult build() {
        try {
            if (!System.getProperty("os.name").equals("Linux")
                    || !System.getProperty("os.arch").equals("amd64")) {
                throw new IOException("it needs Linux on x86-64");
            }
            Path control = Path.of(System.getenv("STAND_IN_CONTROL"));
            Process compiler = new ProcessBuilder(
                            "c++",
                            "-std=c++17",
                            "-O2",
                            "-ffp-contract=off",
                            "-shared",
                            "-fPIC",
                            "src/test/cpp/stand_in.cpp",
                            "-o",
                            control.resolveSibling("libcuda.so.1").toString())
                    .redirectErrorStream(true)
                    .start();
            String errors = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(compiler.onExit().join().exitValue()).as(errors).isZero();
            Files.write(control, new byte[Long.BYTES * Control.values().length]);
            try (FileChannel file = FileChannel.open(control, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                shared = file.map(FileChannel.MapMode.READ_WRITE, 0, file.size())
                        .order(ByteOrder.nativeOrder())
                        .asLongBuffer();
            }
            return ConditionEvaluationResult.enabled("on the stand-in");
        } catch (IOException cannotBuild) {
            String reason =
                    "The GPU tests are skipped, because the stand-in driver cannot be built with a C++ compiler here: "
                            + cannotBuild.getMessage();
            assertThat(Boolean.getBoolean("stand.in.required")).as(reason).isFalse();
            System.out.println(reason);
            return ConditionEvaluationResult.disabled(reason);
        }
    }
}
