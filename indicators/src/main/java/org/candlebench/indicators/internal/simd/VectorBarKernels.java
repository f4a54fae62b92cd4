package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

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
        DoubleVector spoilt = broadcast(SPECIES, 0.0);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector a = fromArray(SPECIES, first, i);
            DoubleVector b = fromArray(SPECIES, second, i);
            spoilt = spoilt.add(a.sub(a).add(b.sub(b)));
        }
        return spoilt.reduceLanes(ADD) == 0 && allFinite(first, second, whole, length);
    }

    @Override
    public void legs(
            double[] high, double[] low, double[] centre, double[] up, double[] down, double[] net, int length) {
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
    public void flag(double[] values, double[] greater, double[] lesser, double[] out, int length) {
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
    public void crossing(double[] values, double[] previous, double sign, double[] out, int length) {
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

    @Override
    public void changes(double[] now, double[] earlier, double[] sizes, double[] signs, int length) {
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
    public void leads(
            double[] raw, double[] smooth, double[] previous, double upper, double lower, double[] out, int length) {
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

    @Override
    public void doubledAbove(double[] signs, double[] values, double threshold, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector sign = fromArray(SPECIES, signs, i);
            sign.blend(sign.add(sign), fromArray(SPECIES, values, i).compare(GT, broadcast(SPECIES, threshold)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void gapLevels(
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
    public void heldMiddles(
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
}
