package org.candlebench.app.cli;

import org.candlebench.indicators.engine.Progress;

/** Shows the progress of work that takes a while, on a terminal only. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;

    private final String label;
    private final Streams streams;
    private final long start = System.nanoTime();
    private volatile int shown = -1;

    ProgressLine(String label, Streams streams) {
        this.label = label;
        this.streams = streams;
    }

    @Override
    public void advanced(double share) {
        int percent = (int) (100 * share);
        if (streams.terminal() && percent > shown && System.nanoTime() - start > QUIET_NANOS) {
            shown = percent;
            streams.err().print("\r" + label + " " + percent + "%");
        }
    }

    @Override
    public void close() {
        if (shown >= 0) {
            streams.err().print("\r" + " ".repeat(label.length() + 5) + "\r");
        }
    }
}
