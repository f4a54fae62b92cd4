package org.candlebench.indicators.fvg;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.candlebench.indicators.internal.tiles.History;
import org.candlebench.indicators.internal.tiles.Tile;

final class VectorGapKernels extends GapKernels {
    @Override
    void gapLevels(
            double[] edge,
            double[] olderEdge,
            double[] lastClose,
            double[] least,
            double side,
            double[] out,
            int length) {
        DoubleVector none = broadcast(SPECIES, Double.NaN);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector older = fromArray(SPECIES, olderEdge, i);
            DoubleVector needed = fromArray(SPECIES, least, i);
            DoubleVector size = fromArray(SPECIES, edge, i).sub(older).mul(broadcast(SPECIES, side));
            DoubleVector level = none.blend(
                    older,
                    fromArray(SPECIES, lastClose, i)
                            .sub(older)
                            .mul(broadcast(SPECIES, side))
                            .compare(GT, broadcast(SPECIES, 0.0)));
            level = none.blend(none.blend(level, size.compare(GT, broadcast(SPECIES, 0.0))), size.compare(GT, needed));
            level.blend(broadcast(SPECIES, Double.POSITIVE_INFINITY), needed.compare(NE, needed))
                    .intoArray(out, i);
        }
    }

    @Override
    void meanSince(History totals, int at, int back, double[] out, int length) {
        double[] highs = totals.column(0);
        double[] lows = totals.column(1);
        double[] counts = totals.column(2);
        double[] ages = totals.column(3);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector reach = broadcast(SPECIES, (double) back);
        for (int i = 0; i < length; i += LANES) {
            int now = at + i;
            VectorMask<Double> old = fromArray(SPECIES, ages, now).compare(GT, reach);
            DoubleVector high = fromArray(SPECIES, highs, now);
            DoubleVector earlier = zero.blend(fromArray(SPECIES, highs, now - back), old);
            DoubleVector rough = high.sub(earlier);
            DoubleVector taken = high.sub(rough);
            DoubleVector error = high.sub(rough.add(taken)).add(taken.sub(earlier));
            DoubleVector low = fromArray(SPECIES, lows, now).sub(zero.blend(fromArray(SPECIES, lows, now - back), old));
            DoubleVector count =
                    fromArray(SPECIES, counts, now).sub(zero.blend(fromArray(SPECIES, counts, now - back), old));
            rough.add(error.add(low)).div(count).intoArray(out, i);
        }
    }

    @Override
    void heldMiddles(
            double[] open,
            double[] close,
            double[] floor,
            double[] ceiling,
            double[] above,
            double[] below,
            int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector middle = fromArray(SPECIES, open, i)
                    .add(fromArray(SPECIES, close, i))
                    .mul(broadcast(SPECIES, 0.5));
            middle.max(fromArray(SPECIES, floor, i)).intoArray(above, i);
            middle.min(fromArray(SPECIES, ceiling, i)).intoArray(below, i);
        }
    }

    /** Each run writes whole vectors, and the next overwrites what was too much. */
    @Override
    void spread(double[] values, int from, int[] starts, int runs, double[] out, int at) {
        for (int run = 0, i = 0; run < runs; ) {
            broadcast(SPECIES, values[from + run]).intoArray(out, at + i);
            i += LANES;
            if (i >= starts[run + 1]) {
                i = starts[++run];
            }
        }
    }

    @Override
    void markBeyondMean(
            double[] close,
            History totals,
            int back,
            double side,
            double hair,
            long[] beyond,
            long[] unsure,
            int length) {
        double[] sums = totals.column(0);
        double[] counts = totals.column(2);
        int now = totals.at();
        int then = now - back;
        long over = 0;
        long near = 0;
        for (int i = 0, end = Tile.words(length) * Long.SIZE; i < end; i += LANES) {
            DoubleVector count = fromArray(SPECIES, counts, now + i).sub(fromArray(SPECIES, counts, then + i));
            DoubleVector lead = fromArray(SPECIES, close, i)
                    .mul(count)
                    .sub(fromArray(SPECIES, sums, now + i).sub(fromArray(SPECIES, sums, then + i)))
                    .mul(side);
            DoubleVector margin = count.mul(hair);
            over = (over >>> LANES) | (lead.compare(GT, margin).toLong() << -LANES);
            near = (near >>> LANES) | (lead.abs().compare(LT, margin).toLong() << -LANES);
            if ((i + LANES) % Long.SIZE == 0) {
                beyond[i >> 6] = over;
                unsure[i >> 6] = near;
            }
        }
    }
}
