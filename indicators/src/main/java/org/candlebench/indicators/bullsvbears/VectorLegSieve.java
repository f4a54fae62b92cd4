package org.candlebench.indicators.bullsvbears;

import static jdk.incubator.vector.VectorOperators.D2F;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.candlebench.indicators.internal.simd.VectorKernels;
import org.candlebench.indicators.internal.tiles.Extremes;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.Window;

/**
 * Marks the signals of many windows in single precision, with twice the lanes and no division. A bar whose value lies within
 * rounding of zero or of the threshold is marked by the exact arithmetic, so the signals are those of the stream.
 *
 * <p>Each leg is first moved into the range from 2 to 4. There floats subtract exactly, and they order as their bits do, so
 * that one instruction takes a minimum.
 */
final class VectorLegSieve {
    /** Copying a window's tables costs more than it saves unless several cells use them, and they are short. */
    private static final int LEAST_WINDOWS = 16;

    private static final int LONGEST_WINDOW = 2 * Tile.SIZE;

    /** The stored values are off by at most 2^-23 and their differences are at most 2, which bounds each error by 4.3e-6. */
    private static final float HAIR = 0x1p-17f;

    private static final VectorSpecies<Integer> INTS = VectorKernels.SPECIES.withLanes(int.class);
    private static final VectorSpecies<Float> HALF_FLOATS =
            VectorSpecies.of(float.class, VectorShape.forBitSize(INTS.vectorBitSize() / 2));
    private static final int LANES = INTS.length();

    private final int longest;
    private final Leg bull;
    private final Leg bear;
    private final long[] unsure = Tile.bits();
    private int length;

    VectorLegSieve(double[] bulls, Extremes bullExtremes, double[] bears, Extremes bearExtremes, int longest) {
        this.longest = longest;
        bull = new Leg(bulls, bullExtremes);
        bear = new Leg(bears, bearExtremes);
    }

    static boolean pays(int[] windows) {
        return IntStream.of(windows).distinct().count() >= LEAST_WINDOWS
                && IntStream.of(windows).allMatch(window -> window <= LONGEST_WINDOW);
    }

    /** Takes the next tile, once the legs and their extremes have. */
    void advance(int bars) {
        length = bars;
        bull.advance();
        bear.advance();
    }

    void mark(int bars, double threshold, Signals signals) {
        int window = Math.min(bars, longest);
        bull.load(window);
        bear.load(window);
        sift(bull.depth, bull.depth - (window - bull.depth), (float) (threshold / 100), signals);
        for (int word = 0; word < Tile.words(length); word++) {
            for (long left = unsure[word]; left != 0; left &= left - 1) {
                int i = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                signals.mark(i, bull.scaled(window, i) - bear.scaled(window, i), threshold, -threshold);
            }
        }
    }

    /** A loop for each word would check the bounds of all ten arrays again each time, so the bits are shifted in from the top. */
    private void sift(int now, int then, float share, Signals signals) {
        long positive = 0;
        long negative = 0;
        long beyond = 0;
        long within = 0;
        for (int i = 0, end = Tile.words(length) * Long.SIZE; i < end; i += LANES) {
            FloatVector lowest = IntVector.fromArray(INTS, bull.lows, now + i)
                    .min(IntVector.fromArray(INTS, bull.lows, then + i))
                    .reinterpretAsFloats();
            FloatVector up = IntVector.fromArray(INTS, bull.values, i)
                    .reinterpretAsFloats()
                    .sub(lowest);
            FloatVector upRange = IntVector.fromArray(INTS, bull.highs, now + i)
                    .max(IntVector.fromArray(INTS, bull.highs, then + i))
                    .reinterpretAsFloats()
                    .sub(lowest);
            lowest = IntVector.fromArray(INTS, bear.lows, now + i)
                    .min(IntVector.fromArray(INTS, bear.lows, then + i))
                    .reinterpretAsFloats();
            FloatVector down = IntVector.fromArray(INTS, bear.values, i)
                    .reinterpretAsFloats()
                    .sub(lowest);
            FloatVector downRange = IntVector.fromArray(INTS, bear.highs, now + i)
                    .max(IntVector.fromArray(INTS, bear.highs, then + i))
                    .reinterpretAsFloats()
                    .sub(lowest);
            FloatVector lead = up.mul(downRange).sub(down.mul(upRange));
            FloatVector excess = lead.abs().sub(upRange.mul(downRange).mul(share));
            positive = (positive >>> LANES) | (lead.compare(GT, HAIR).toLong() << -LANES);
            negative = (negative >>> LANES) | (lead.compare(LT, -HAIR).toLong() << -LANES);
            beyond = (beyond >>> LANES) | (excess.compare(GT, HAIR).toLong() << -LANES);
            within = (within >>> LANES) | (excess.compare(LT, -HAIR).toLong() << -LANES);
            if ((i + LANES) % Long.SIZE == 0) {
                signals.positive[i >> 6] = positive;
                signals.negative[i >> 6] = negative;
                signals.above[i >> 6] = beyond & positive;
                signals.below[i >> 6] = beyond & negative;
                unsure[i >> 6] = ~((positive | negative) & (beyond | within));
            }
        }
    }

    /** One leg's values, and its extremes over {@code depth} bars from that many bars before the tile. */
    private final class Leg {
        private final double[] exact;
        private final Extremes extremes;
        private final int[] values = new int[Tile.SIZE];
        private final int[] lows = new int[Tile.SIZE + longest + LANES];
        private final int[] highs = new int[Tile.SIZE + longest + LANES];
        private double scale;
        private int depth;

        Leg(double[] exact, Extremes extremes) {
            this.exact = exact;
            this.extremes = extremes;
        }

        void advance() {
            Window widest = extremes.window(longest);
            double largest = Double.MIN_NORMAL;
            for (int end = 0; end < length + longest; end += longest) {
                int i = Math.min(end, length - 1);
                largest = Math.max(largest, Math.max(widest.highest(i), -widest.lowest(i)));
            }
            scale = 1 / largest;
            depth = 0;
            narrow(exact, 0, values, length);
        }

        void load(int window) {
            if (Integer.highestOneBit(window) != depth) {
                depth = Integer.highestOneBit(window);
                Window table = extremes.window(depth);
                narrow(table.lows(), table.at() - depth, lows, depth + length);
                narrow(table.highs(), table.at() - depth, highs, depth + length);
            }
        }

        double scaled(int window, int i) {
            Window table = extremes.window(window);
            return LegKernels.scaled(exact[i], table.lowest(i), table.highest(i));
        }

        /** Like every kernel, it runs on to the end of a vector. */
        private void narrow(double[] from, int at, int[] into, int count) {
            for (int i = 0; i < count; i += VectorKernels.LANES) {
                DoubleVector.fromArray(VectorKernels.SPECIES, from, at + i)
                        .mul(scale)
                        .add(3)
                        .convertShape(D2F, HALF_FLOATS, 0)
                        .reinterpretAsInts()
                        .intoArray(into, i);
            }
        }
    }
}
