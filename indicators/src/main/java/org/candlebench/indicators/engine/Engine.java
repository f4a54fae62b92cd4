package org.candlebench.indicators.engine;

import java.util.Locale;
import org.candlebench.indicators.internal.dispatch.Backends;

/** What does the arithmetic. An engine asked for by name is used or refused with the reason, never replaced. */
public enum Engine {
    /** The fastest of the others that works here, for the job at hand. It can differ between calls, and with it the last digits. */
    AUTO,
    /** Plain loops: the reference that the others are tested against. */
    SCALAR,
    /** The Vector API at the processor's preferred width. Needs {@code --add-modules jdk.incubator.vector}. */
    SIMD,
    /** An NVIDIA card, through JCuda, which must then be on the class path. Asking for its status opens and checks the card. */
    CUDA;

    /**
     * Whether an engine works here.
     *
     * @param detail what it runs on, or why it cannot
     */
    public record Status(boolean available, String detail) {}

    public Status status() {
        return Backends.status(this);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
