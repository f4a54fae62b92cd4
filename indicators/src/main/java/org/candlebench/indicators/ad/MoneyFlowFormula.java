package org.candlebench.indicators.ad;

import static org.candlebench.indicators.ad.AccumulationDistribution.VALUES;

import java.util.List;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.Tiled;

final class MoneyFlowFormula implements Formula, Tiled {
    private double total;

    @Override
    public void step(Reading bar, boolean commit) {
        double flow = FlowKernels.moneyFlow(bar.high(), bar.low(), bar.close(), bar.volume());
        if (!Double.isNaN(flow)) {
            bar.set(VALUES, total + flow);
            total = commit ? total + flow : total;
        }
    }

    @Override
    public List<Parameter<?>> shared() {
        return List.of();
    }

    @Override
    public Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        FlowKernels flows = FlowKernels.of(kernels);
        return new Pass() {
            private double carried;

            @Override
            public void outputs(int cell, Sink sink) {
                if (sink.wants(VALUES)) {
                    Tile tile = sink.tile();
                    carried = flows.moneyFlowTotal(
                            tile.candles(), tile.from(), carried, sink.array(VALUES), sink.offset(), tile.length());
                }
            }
        };
    }
}
