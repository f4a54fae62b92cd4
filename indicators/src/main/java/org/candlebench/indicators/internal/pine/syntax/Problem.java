package org.candlebench.indicators.internal.pine.syntax;

import java.util.function.Supplier;
import org.candlebench.indicators.IndicatorException;

/** Why a script does not run, and where. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;

    Problem(Place place, String message) {
        super(message, null, false, false);
        this.place = place;
    }

    public Place place() {
        return place;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** As users of the library get it. */
    public IndicatorException of(String script) {
        return new IndicatorException(script, place().line(), place().column(), getMessage());
    }

    /** Runs a step, and gives what goes wrong in it its place in the script. */
    public static <T> T reported(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (Problem problem) {
            throw problem.of(name);
        } catch (StackOverflowError deep) {
            throw new IndicatorException(name, 1, 1, "The script is nested too deeply; split it up with variables.");
        } catch (NoClassDefFoundError missing) {
            if (String.valueOf(missing.getMessage()).contains("objectweb")) {
                throw new IndicatorException(
                        IndicatorException.Kind.ENGINE_UNAVAILABLE,
                        "Scripts need ASM (org.ow2.asm:asm) on the class or module path.");
            }
            throw missing;
        }
    }
}
