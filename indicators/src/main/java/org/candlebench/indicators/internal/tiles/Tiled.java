package org.candlebench.indicators.internal.tiles;

import java.util.List;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;

/** A {@link Formula} that can also run on whole tiles, with the same results bit for bit. */
public interface Tiled {

    /** The parameters on which all cells of a pass agree. */
    List<Parameter<?>> shared();

    /** Starts at the first of {@code bars} bars. */
    Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels);
}
