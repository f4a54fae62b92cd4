package org.candlebench.indicators.internal.tiles;

/**
 * The inner loops that several indicators share. Here and in each indicator's own kernels, a plain class defines the results,
 * and its vector twin extends it and does the same operations in the same order.
 *
 * @param lanes how many doubles one step handles; 1 for the plain loops
 */
public record Kernels(int lanes, WindowKernels windows, BitKernels bits) {
    public static Kernels plain() {
        return new Kernels(1, new WindowKernels(), new BitKernels());
    }

    /** Whether shuffles and logarithms are worth using. At two lanes some JDKs have no instruction for them. */
    public boolean isWide() {
        return lanes > 2;
    }
}
