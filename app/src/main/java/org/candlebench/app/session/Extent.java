package org.candlebench.app.session;

/** The lowest and highest of the values seen. NaN and infinities are passed over. */
public final class Extent {
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    public Extent clear() {
        low = Double.POSITIVE_INFINITY;
        high = Double.NEGATIVE_INFINITY;
        return this;
    }

    public void add(double value) {
        if (Double.isFinite(value)) {
            widen(value, value);
        }
    }

    public boolean isEmpty() {
        return low > high;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    void widen(double lowest, double highest) {
        low = lowest < low ? lowest : low;
        high = highest > high ? highest : high;
    }
}
