package org.candlebench.indicators.internal.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.candlebench.indicators.internal.tiles.Kernels;

/** The entry point, which is loaded by name, and what the vector kernels share. */
public final class VectorKernels {
    public static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    private VectorKernels() {}

    public static Kernels create() {
        boolean masksFromBits = Runtime.version().feature() >= 21 && LANES >= 4;
        return new Kernels(
                LANES, new VectorWindowKernels(), masksFromBits ? new VectorBitKernels() : new TableBitKernels());
    }

    /** {@code reduceLanes} changes its order once it is compiled, so the same sweep would not give the same bits twice. */
    static double sumInOrder(double[] lanes) {
        double sum = 0;
        for (double lane : lanes) {
            sum += lane;
        }
        return sum;
    }
}
