package org.candlebench.indicators.bench;

import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Candles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class StreamBenchmark {
    private final Candles candles = Work.walk(100_000);

    @Param("bulls_v_bears")
    public String indicator;

    private IndicatorStream stream;
    private int bar;

    @Setup
    public void prepare() {
        stream = Catalogue.find(indicator).orElseThrow().stream();
    }

    @Benchmark
    public Reading update() {
        bar = bar + 1 == candles.size() ? 0 : bar + 1;
        return stream.update(candles, bar);
    }
}
