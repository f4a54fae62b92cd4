package org.candlebench.indicators.internal.rolling;

/**
 * The highest or lowest finite value of the last bars, in amortised constant time. It keeps only the values that no later
 * one has beaten. With none, the highest is -infinity and the lowest +infinity.
 */
public final class RollingExtreme {
    private final int window;
    private final double sign;
    private final Ring values;
    private final Ring bars;
    private double bar;

    private RollingExtreme(int window, double sign) {
        this.window = window;
        this.sign = sign;
        values = new Ring(window);
        bars = new Ring(window);
    }

    public static RollingExtreme highest(int window) {
        return new RollingExtreme(window, 1);
    }

    public static RollingExtreme lowest(int window) {
        return new RollingExtreme(window, -1);
    }

    public double next(double value, boolean commit) {
        boolean finite = Double.isFinite(value);
        double candidate = finite ? sign * value : Double.NEGATIVE_INFINITY;
        int expired = bars.size() > 0 && bars.get(0) <= bar - window ? 1 : 0;
        double best = expired < values.size() && values.get(expired) > candidate ? values.get(expired) : candidate;
        if (commit) {
            if (expired > 0) {
                values.dropOldest();
                bars.dropOldest();
            }
            if (finite) {
                push(candidate);
            }
            bar++;
        }
        return sign * best;
    }

    private void push(double candidate) {
        while (values.size() > 0 && values.get(values.size() - 1) <= candidate) {
            values.dropNewest();
            bars.dropNewest();
        }
        values.add(candidate);
        bars.add(bar);
    }
}
