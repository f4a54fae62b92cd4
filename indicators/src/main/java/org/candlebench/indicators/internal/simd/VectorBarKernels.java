package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;
import static org.candlebench.indicators.internal.simd.VectorKernels.all;
import static org.candlebench.indicators.internal.simd.VectorKernels.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.candlebench.indicators.internal.tiles.BarKernels;

/**
 * Branches become blends. Validity needs no mask: {@code x - x} is 0 for a finite {@code x} and NaN for any other, so
 * subtracting it leaves a good result alone and spoils a bad one.
 */
final class VectorBarKernels extends BarKernels {

    @Override
    public boolean allFinite(double[] first, double[] second, int length) {
        int whole = SPECIES.loopBound(length);
        DoubleVector spoilt = all(0);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector a = load(first, i);
            DoubleVector b = load(second, i);
            spoilt = spoilt.add(a.sub(a).add(b.sub(b)));
        }
        return spoilt.reduceLanes(ADD) == 0 && allFinite(first, second, whole, length);
    }

    @Override
    public void legs(
            double[] high, double[] low, double[] centre, double[] up, double[] down, double[] net, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector top = load(high, i);
            DoubleVector bottom = load(low, i);
            DoubleVector middle = load(centre, i);
            DoubleVector spoiler = top.sub(top).add(bottom.sub(bottom)).add(middle.sub(middle));
            DoubleVector upLeg = top.sub(middle).sub(spoiler);
            DoubleVector downLeg = middle.sub(bottom).sub(spoiler);
            upLeg.intoArray(up, i);
            downLeg.intoArray(down, i);
            upLeg.sub(downLeg).intoArray(net, i);
        }
    }

    @Override
    public void flag(double[] values, double[] greater, double[] lesser, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = load(values, i);
            all(0).blend(all(1), load(greater, i).compare(GT, load(lesser, i)))
                    .blend(value, value.compare(NE, value))
                    .intoArray(out, i);
        }
    }

    @Override
    public void crossing(double[] values, double[] previous, double sign, double[] out, int length) {
        DoubleVector zero = all(0);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = load(values, i).mul(all(sign));
            DoubleVector arrived = zero.blend(all(1), value.compare(GT, zero));
            zero.blend(arrived, load(previous, i).mul(all(sign)).compare(LE, zero))
                    .blend(value, value.compare(NE, value))
                    .intoArray(out, i);
        }
    }

    @Override
    public void changes(double[] now, double[] earlier, double[] sizes, double[] signs, int length) {
        DoubleVector epsilon = all(EPSILON);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector a = load(now, i);
            DoubleVector b = load(earlier, i);
            a.sub(b).abs().intoArray(sizes, i);
            all(0).blend(all(-1), a.add(epsilon).compare(LT, b))
                    .blend(all(1), a.compare(GT, b.add(epsilon)))
                    .intoArray(signs, i);
        }
    }

    @Override
    public void leads(
            double[] raw, double[] smooth, double[] previous, double upper, double lower, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector fast = load(raw, i);
            DoubleVector slow = load(smooth, i);
            DoubleVector before = load(previous, i);
            VectorMask<Double> up =
                    fast.compare(GT, slow).or(before.compare(LT, all(lower)).and(slow.compare(GT, all(lower))));
            VectorMask<Double> down =
                    fast.compare(LT, slow).or(before.compare(GT, all(upper)).and(slow.compare(LT, all(upper))));
            all(0).blend(all(-1), down)
                    .blend(all(1), up)
                    .blend(slow, slow.compare(NE, slow))
                    .intoArray(out, i);
        }
    }

    @Override
    public void doubledAbove(double[] signs, double[] values, double threshold, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector sign = load(signs, i);
            sign.blend(sign.add(sign), load(values, i).compare(GT, all(threshold)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void heldMiddles(
            double[] open,
            double[] close,
            double[] floor,
            double[] ceiling,
            double[] above,
            double[] below,
            int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector middle = load(open, i).add(load(close, i)).mul(all(0.5));
            middle.max(load(floor, i)).intoArray(above, i);
            middle.min(load(ceiling, i)).intoArray(below, i);
        }
    }
}
