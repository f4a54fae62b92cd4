package org.candlebench.indicators.internal.tiles;

/** Loops in which each bar stands by itself. */
public class BarKernels {
    /** Differences up to this count as none. */
    public static final double EPSILON = 1e-12;

    public boolean allFinite(double[] first, double[] second, int length) {
        return allFinite(first, second, 0, length);
    }

    protected static boolean allFinite(double[] first, double[] second, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(first[i]) || !Double.isFinite(second[i])) {
                return false;
            }
        }
        return true;
    }

    /** How far each bar reaches above and below a centre, and the first less the second; NaN unless all three inputs are finite. */
    public void legs(
            double[] high, double[] low, double[] centre, double[] up, double[] down, double[] net, int length) {
        for (int i = 0; i < length; i++) {
            boolean valid = Double.isFinite(high[i]) && Double.isFinite(low[i]) && Double.isFinite(centre[i]);
            up[i] = valid ? high[i] - centre[i] : Double.NaN;
            down[i] = valid ? centre[i] - low[i] : Double.NaN;
            net[i] = up[i] - down[i];
        }
    }

    /** 1 where {@code greater > lesser}, else 0; NaN where {@code values} is. */
    public void flag(double[] values, double[] greater, double[] lesser, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(values[i]) ? Double.NaN : greater[i] > lesser[i] ? 1 : 0;
        }
    }

    /** 1 where a value has just reached the side of zero that {@code sign} gives, else 0; NaN where the value is. */
    public void crossing(double[] values, double[] previous, double sign, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(values[i]) ? Double.NaN : values[i] * sign > 0 && previous[i] * sign <= 0 ? 1 : 0;
        }
    }

    /** The size and the {@link #sign} of each change. */
    public void changes(double[] now, double[] earlier, double[] sizes, double[] signs, int length) {
        for (int i = 0; i < length; i++) {
            sizes[i] = Math.abs(now[i] - earlier[i]);
            signs[i] = sign(now[i], earlier[i]);
        }
    }

    /** 1 for a rise of more than {@link #EPSILON}, -1 for such a fall, else 0. */
    public static double sign(double now, double earlier) {
        return now > earlier + EPSILON ? 1 : now + EPSILON < earlier ? -1 : 0;
    }

    /** The {@link #lead} on each bar; NaN where the smoothed line is. */
    public void leads(
            double[] raw, double[] smooth, double[] previous, double upper, double lower, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(smooth[i]) ? Double.NaN : lead(raw[i], smooth[i], previous[i], upper, lower);
        }
    }

    /** 1 if a line is above its smoothed form or that has just risen through the lower level; -1 for the reverse; else 0. */
    public static double lead(double raw, double smooth, double previous, double upper, double lower) {
        if (raw > smooth || (previous < lower && lower < smooth)) {
            return 1;
        }
        return raw < smooth || (previous > upper && upper > smooth) ? -1 : 0;
    }

    /** Each sign, doubled where its value is above the threshold. */
    public void doubledAbove(double[] signs, double[] values, double threshold, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = values[i] > threshold ? 2 * signs[i] : signs[i];
        }
    }

    /**
     * The {@link #gapLevel} on each bar: NaN for no gap, and infinity where {@code least} is NaN.
     *
     * @param side 1 for gaps up, which lie between an older high and the low; -1 for gaps down
     */
    public void gapLevels(
            double[] edge,
            double[] olderEdge,
            double[] lastClose,
            double[] least,
            double side,
            double[] out,
            int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(least[i])
                    ? Double.POSITIVE_INFINITY
                    : gapLevel(edge[i], olderEdge[i], lastClose[i], least[i], side);
        }
    }

    /** The older edge, if both the bar and the close before it lie beyond that and the gap is large enough; else NaN. */
    public static double gapLevel(double edge, double olderEdge, double lastClose, double least, double side) {
        double size = side * (edge - olderEdge);
        return size > least && size > 0 && side * (lastClose - olderEdge) > 0 ? olderEdge : Double.NaN;
    }

    /** The middle of each body, held at or above one series and at or below another. */
    public void heldMiddles(
            double[] open,
            double[] close,
            double[] floor,
            double[] ceiling,
            double[] above,
            double[] below,
            int length) {
        for (int i = 0; i < length; i++) {
            double middle = (open[i] + close[i]) / 2;
            above[i] = Math.max(middle, floor[i]);
            below[i] = Math.min(middle, ceiling[i]);
        }
    }
}
