package org.candlebench.indicators.internal.tiles;

/**
 * The inner loops. Each class here is the plain form of its loops, which defines their results; the vector twin in
 * {@code simd} extends it and does the same operations in the same order.
 *
 * @param lanes how many doubles one step handles
 */
public record Kernels(int lanes, WindowKernels windows, BarKernels bars, BitKernels bits, TotalKernels totals) {

    public static Kernels plain() {
        return new Kernels(1, new WindowKernels(), new BarKernels(), new BitKernels(), new TotalKernels());
    }
}
