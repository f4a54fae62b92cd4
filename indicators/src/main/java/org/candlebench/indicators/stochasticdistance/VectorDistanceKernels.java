package org.candlebench.indicators.stochasticdistance;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.candlebench.indicators.internal.tiles.Window;

final class VectorDistanceKernels extends DistanceKernels {
    @Override
    void changes(double[] now, double[] earlier, double[] sizes, double[] signs, int length) {
        DoubleVector epsilon = broadcast(SPECIES, EPSILON);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector a = fromArray(SPECIES, now, i);
            DoubleVector b = fromArray(SPECIES, earlier, i);
            a.sub(b).abs().intoArray(sizes, i);
            broadcast(SPECIES, 0.0)
                    .blend(broadcast(SPECIES, -1.0), a.add(epsilon).compare(LT, b))
                    .blend(broadcast(SPECIES, 1.0), a.compare(GT, b.add(epsilon)))
                    .intoArray(signs, i);
        }
    }

    @Override
    void signedSize(
            double[] values, double[] signs, Window window, double[] runs, double needed, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector low = fromArray(SPECIES, window.lows(), window.at() + i);
            DoubleVector earlierLow = fromArray(SPECIES, window.lows(), window.at() - window.back() + i);
            DoubleVector high = fromArray(SPECIES, window.highs(), window.at() + i);
            DoubleVector earlierHigh = fromArray(SPECIES, window.highs(), window.at() - window.back() + i);
            DoubleVector lowest = low.blend(earlierLow, earlierLow.compare(LT, low));
            DoubleVector range =
                    high.blend(earlierHigh, earlierHigh.compare(GT, high)).sub(lowest);
            DoubleVector size = broadcast(SPECIES, 0.0)
                    .blend(
                            fromArray(SPECIES, values, i).sub(lowest).div(range).mul(broadcast(SPECIES, 100.0)),
                            range.compare(GT, broadcast(SPECIES, EPSILON)));
            fromArray(SPECIES, signs, i)
                    .mul(size)
                    .blend(
                            broadcast(SPECIES, Double.NaN),
                            fromArray(SPECIES, runs, i).compare(LT, broadcast(SPECIES, needed)))
                    .intoArray(out, i);
        }
    }

    @Override
    void leads(double[] raw, double[] smooth, double[] previous, double upper, double lower, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector fast = fromArray(SPECIES, raw, i);
            DoubleVector slow = fromArray(SPECIES, smooth, i);
            DoubleVector before = fromArray(SPECIES, previous, i);
            VectorMask<Double> up = fast.compare(GT, slow)
                    .or(before.compare(LT, broadcast(SPECIES, lower)).and(slow.compare(GT, broadcast(SPECIES, lower))));
            VectorMask<Double> down = fast.compare(LT, slow)
                    .or(before.compare(GT, broadcast(SPECIES, upper)).and(slow.compare(LT, broadcast(SPECIES, upper))));
            broadcast(SPECIES, 0.0)
                    .blend(broadcast(SPECIES, -1.0), down)
                    .blend(broadcast(SPECIES, 1.0), up)
                    .blend(slow, slow.compare(NE, slow))
                    .intoArray(out, i);
        }
    }
}
