package org.candlebench.indicators.bullsvbears;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.candlebench.indicators.internal.tiles.Window;

/** Validity needs no mask: {@code x - x} is 0 for a finite {@code x} and NaN for any other, so subtracting it leaves a good
 * result alone and spoils a bad one. */
final class VectorLegKernels extends LegKernels {

    @Override
    void legs(double[] high, double[] low, double[] centre, double[] up, double[] down, double[] net, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector top = fromArray(SPECIES, high, i);
            DoubleVector bottom = fromArray(SPECIES, low, i);
            DoubleVector middle = fromArray(SPECIES, centre, i);
            DoubleVector spoiler = top.sub(top).add(bottom.sub(bottom)).add(middle.sub(middle));
            DoubleVector upLeg = top.sub(middle).sub(spoiler);
            DoubleVector downLeg = middle.sub(bottom).sub(spoiler);
            upLeg.intoArray(up, i);
            downLeg.intoArray(down, i);
            upLeg.sub(downLeg).intoArray(net, i);
        }
    }

    @Override
    void scaledLess(double[] values, Window window, double[] less, double[] out, int length) {
        double[] lows = window.lows();
        double[] highs = window.highs();
        int now = window.at();
        int then = now - window.back();
        for (int i = 0; i < length; i += LANES) {
            DoubleVector low = fromArray(SPECIES, lows, now + i);
            DoubleVector earlierLow = fromArray(SPECIES, lows, then + i);
            DoubleVector high = fromArray(SPECIES, highs, now + i);
            DoubleVector earlierHigh = fromArray(SPECIES, highs, then + i);
            DoubleVector lowest = low.blend(earlierLow, earlierLow.compare(LT, low));
            DoubleVector range =
                    high.blend(earlierHigh, earlierHigh.compare(GT, high)).sub(lowest);
            fromArray(SPECIES, values, i)
                    .sub(lowest)
                    .div(range)
                    .sub(broadcast(SPECIES, 0.5))
                    .mul(broadcast(SPECIES, 100.0))
                    .sub(fromArray(SPECIES, less, i))
                    .intoArray(out, i);
        }
    }

    @Override
    void bands(Window window, double upperShare, double lowerShare, double[] upper, double[] lower, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector low = fromArray(SPECIES, window.lows(), window.at() + i);
            DoubleVector earlierLow = fromArray(SPECIES, window.lows(), window.at() - window.back() + i);
            DoubleVector high = fromArray(SPECIES, window.highs(), window.at() + i);
            DoubleVector earlierHigh = fromArray(SPECIES, window.highs(), window.at() - window.back() + i);
            DoubleVector lowest = low.blend(earlierLow, earlierLow.compare(LT, low));
            DoubleVector range =
                    high.blend(earlierHigh, earlierHigh.compare(GT, high)).sub(lowest);
            lowest.add(range.mul(broadcast(SPECIES, upperShare))).intoArray(upper, i);
            lowest.add(range.mul(broadcast(SPECIES, lowerShare))).intoArray(lower, i);
        }
    }

    @Override
    void flag(double[] values, double[] greater, double[] lesser, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = fromArray(SPECIES, values, i);
            broadcast(SPECIES, 0.0)
                    .blend(
                            broadcast(SPECIES, 1.0),
                            fromArray(SPECIES, greater, i).compare(GT, fromArray(SPECIES, lesser, i)))
                    .blend(value, value.compare(NE, value))
                    .intoArray(out, i);
        }
    }

    @Override
    void crossing(double[] values, double[] previous, double sign, double[] out, int length) {
        DoubleVector zero = broadcast(SPECIES, 0.0);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = fromArray(SPECIES, values, i).mul(broadcast(SPECIES, sign));
            DoubleVector arrived = zero.blend(broadcast(SPECIES, 1.0), value.compare(GT, zero));
            zero.blend(
                            arrived,
                            fromArray(SPECIES, previous, i)
                                    .mul(broadcast(SPECIES, sign))
                                    .compare(LE, zero))
                    .blend(value, value.compare(NE, value))
                    .intoArray(out, i);
        }
    }
}
