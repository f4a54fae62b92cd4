package org.candlebench.app.market;

import java.util.function.BooleanSupplier;
import org.candlebench.indicators.engine.Progress;

/** A progress that only listens for a cancel. */
public record Cancelling(BooleanSupplier wanted) implements Progress {
    public static Progress when(BooleanSupplier wanted) {
        return new Cancelling(wanted);
    }

    @Override
    public boolean cancelled() {
        return wanted.getAsBoolean();
    }
}
