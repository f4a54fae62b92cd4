package org.candlebench.indicators.bench;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

@State(Scope.Benchmark)
public class EngineBenchmark {
    @Param
    public Work work;

    @Param("simd")
    public String side;

    private Supplier<double[][]> prepared;

    @Setup(Level.Trial)
    public void prepare() {
        prepared = work.prepare(side);
    }

    @Benchmark
    public double[][] run() {
        return prepared.get();
    }
}
