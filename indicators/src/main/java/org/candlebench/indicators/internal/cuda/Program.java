package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;

/** How one indicator runs on the device. */
interface Program {

    /** Cells that agree on these form a group, whose common work is done once. */
    List<Parameter<?>> shared();

    /** Cells that differ in these cannot be launched together. They are among the shared ones. */
    default List<Parameter<?>> uniform() {
        return List.of();
    }

    /** What a cell passes to the kernels, after its group's number. */
    double[] settings(Indicator<?> cell);

    /** The longest window of extremes that a cell needs; 0 for none. */
    default int window(Indicator<?> cell) {
        return 0;
    }

    /** How many tables of extremes a group needs. */
    default int tables(Indicator<?> cell) {
        return 0;
    }

    /** The memory that a group needs for each bar of all the data, apart from tables. */
    default int groupBytesPerBar() {
        return 0;
    }

    /** The memory that a cell needs for each bar of a chunk, apart from results. */
    default int cellBytesPerBar() {
        return 0;
    }

    /** Allocates for a launch, and returns what computes each chunk in turn. */
    Consumer<Chunk> start(Launch launch);

    /** Empty for an indicator that has only a stream. */
    static Optional<Program> of(Indicator<?> indicator) {
        return Optional.ofNullable(Programs.BY_INDICATOR.get(indicator.getClass()));
    }
}
