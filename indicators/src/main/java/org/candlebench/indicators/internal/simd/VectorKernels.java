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

        boolean masksToBits = Runtime.version().feature() >= 21 && LANES >= 4;
        return new Kernels(
                LANES, new VectorWindowKernels(), masksToBits ? new VectorBitKernels() : new WeightedBitKernels());
    }
}
