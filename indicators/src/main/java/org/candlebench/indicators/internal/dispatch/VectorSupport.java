package org.candlebench.indicators.internal.dispatch;

import java.util.Optional;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.jspecify.annotations.Nullable;

/** Loads the vector kernels by name, so that the rest of the library runs where the Vector API is missing. */
final class VectorSupport {
    private static final String KERNELS = "org.candlebench.indicators.internal.simd.VectorKernels";

    private final @Nullable Kernels kernels;
    private final String whyMissing;

    private VectorSupport(@Nullable Kernels kernels, String whyMissing) {
        this.kernels = kernels;
        this.whyMissing = whyMissing;
    }

    static boolean hasModule() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    static Optional<Kernels> kernels() {
        return Optional.ofNullable(Loaded.SUPPORT.kernels);
    }

    /** On x86 the JIT has no instructions for masks of two doubles, so there the tiles run on the plain loops. */
    static Optional<Kernels> fastest() {
        return kernels()
                .map(found ->
                        found.isWide() || System.getProperty("os.arch").equals("aarch64") ? found : Kernels.plain());
    }

    static String whyMissing() {
        return Loaded.SUPPORT.whyMissing;
    }

    private static VectorSupport load() {
        if (!hasModule()) {
            return new VectorSupport(
                    null, "the Vector API is missing; start Java with --add-modules jdk.incubator.vector");
        }
        try {
            Kernels kernels =
                    (Kernels) Class.forName(KERNELS).getMethod("create").invoke(null);
            return kernels.lanes() > 1
                    ? new VectorSupport(kernels, "")
                    : new VectorSupport(null, "this processor's vectors hold only one double");
        } catch (ReflectiveOperationException | LinkageError failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            return new VectorSupport(null, "this Java's Vector API did not load (" + cause + ")");
        }
    }

    /** A class of its own, so that a job on the plain loops does not wait for the Vector API to load. */
    private static final class Loaded {
        static final VectorSupport SUPPORT = load();
    }
}
