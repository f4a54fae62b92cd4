package org.candlebench.app.session;

import java.io.IOException;
import org.candlebench.app.bench.Figures;
import org.candlebench.app.feed.SimulatedMarket;
import org.candlebench.app.feed.TickSource;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.market.Traits;
import org.candlebench.app.workspace.Content;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.candles.Candles;

/** The cost of a tick with all seven studies, including its making and the snapshots for the window. */
public final class TickBenchmark {
    private static final int TICKS_A_ROUND = 800;
    private static final int ROUNDS = 50;

    private TickBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Candles all = CandleReader.read(Figures.file(1_000_000), ReadOptions.AUTOMATIC)
                .candles();
        double[] few = new double[31];
        double[] many = new double[few.length];
        for (int run = 0; run < few.length; run++) {
            few[run] = nanosATick(all.first(1000));
            many[run] = nanosATick(all);
        }
        Figures.print(
                "A tick: %.0f ns after 1,000 bars, %.0f ns after 1,000,000", Figures.median(few), Figures.median(many));
    }

    private static double nanosATick(Candles history) {
        Traits traits = Traits.of(history);
        Content content = Content.EMPTY;
        for (Indicator<?> indicator : Catalogue.all()) {
            content = content.adding(indicator);
        }
        Session session = new Session(
                history, traits.timeframe(), traits.timeframe(), Breadth.OWN, content.studies(), data -> {});
        TickSource feed = SimulatedMarket.continuing(history, traits, 1);

        try (Player player = new Player(session, feed, history.size(), failure -> {
            throw new IllegalStateException(failure.toString());
        })) {
            player.setPace((double) TICKS_A_ROUND / feed.ticksPerBar());
            double[] rounds = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                player.advance(1);
                rounds[round] = (double) (System.nanoTime() - start) / TICKS_A_ROUND;
            }
            return Figures.median(rounds);
        }
    }
}
