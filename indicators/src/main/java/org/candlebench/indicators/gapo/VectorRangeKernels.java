package org.candlebench.indicators.gapo;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LOG;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.candlebench.indicators.internal.tiles.Span;

final class VectorRangeKernels extends RangeKernels {
    @Override
    void logRange(Span span, double[] runs, int bars, double[] out, int length) {
        DoubleVector none = broadcast(SPECIES, Double.NaN);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector range = fromArray(SPECIES, span.highs, i).sub(fromArray(SPECIES, span.lows, i));
            range.blend(none, range.compare(LE, broadcast(SPECIES, 0.0)))
                    .blend(none, fromArray(SPECIES, runs, i).compare(LT, broadcast(SPECIES, (double) bars)))
                    .intoArray(out, i);
        }
        logarithms(out, 1 / Math.log(bars), length);
    }

    /** A loop of its own, because the logarithm is a call that spills every register. */
    private static void logarithms(double[] values, double factor, int length) {
        for (int i = 0; i < length; i += LANES) {
            fromArray(SPECIES, values, i)
                    .lanewise(LOG)
                    .mul(broadcast(SPECIES, factor))
                    .intoArray(values, i);
        }
    }
}
