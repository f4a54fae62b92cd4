package org.candlebench.indicators.dailyfactor;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;

final class VectorFactorKernels extends FactorKernels {
    @Override
    void doubledAbove(double[] signs, double[] values, double threshold, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector sign = fromArray(SPECIES, signs, i);
            sign.blend(sign.add(sign), fromArray(SPECIES, values, i).compare(GT, broadcast(SPECIES, threshold)))
                    .intoArray(out, i);
        }
    }
}
