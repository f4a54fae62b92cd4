package org.candlebench.app.cli;

import java.util.function.Supplier;
import org.candlebench.indicators.IndicatorException;

/** Ends a command with a sentence and an exit code. */
final class Failure extends RuntimeException {
    static final int FAILED = 1;
    static final int WRONG_CALL = 2;

    private static final long serialVersionUID = 1;

    private final int exitCode;

    Failure(int exitCode, String sentence) {
        super(sentence);
        this.exitCode = exitCode;
    }

    /** Runs a step that sees only the arguments, so that whatever it refuses is a wrong call. */
    static <T> T checkingCall(Supplier<T> step) {
        try {
            return step.get();
        } catch (IndicatorException refused) {
            throw new Failure(WRONG_CALL, refused.getMessage());
        }
    }

    int exitCode() {
        return exitCode;
    }
}
