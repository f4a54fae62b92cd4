package org.candlebench.indicators.internal.pine.runtime;

/** Stops a running script. The line numbers in its stack trace tell which of the script's calls it came from. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Fault(String message) {
        super(message);
    }
}
