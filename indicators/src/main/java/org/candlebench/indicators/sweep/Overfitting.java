package org.candlebench.indicators.sweep;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.internal.engine.Workers;
import org.candlebench.indicators.internal.scoring.Totals;

/**
 * The probability of over-fitting (Bailey, Borwein, López de Prado and Zhu, 2015). For each way to choose half of the blocks of bars,
 * the best cell on that half is ranked on the other. The figure is the share of ways in which it ranks no higher than the middle.
 */
public final class Overfitting {
    /** The sweep must have been run {@linkplain Sweep#withBlocks with} so many, which give 12,870 ways. */
    public static final int BLOCKS = 16;

    /** The halves that the first so many blocks go to make up a task. */
    private static final int BLOCKS_SETTLED = 4;

    /** By block and cell. */
    private final double[][] gains;

    private final double[][] squares;
    private final boolean bySharpe;
    private final Progress progress;
    private final int cells;

    /** By half, by the number of its blocks so far, and by cell. */
    private final double[][][] gainSums;

    private final double[][][] squareSums;
    private final double[][] merits;
    private int ways;
    private int poor;

    private Overfitting(double[][] gains, double[][] squares, boolean bySharpe, Progress progress) {
        this.gains = gains;
        this.squares = squares;
        this.bySharpe = bySharpe;
        this.progress = progress;
        cells = gains[0].length;
        gainSums = new double[2][gains.length / 2 + 1][cells];
        squareSums = new double[2][gains.length / 2 + 1][cells];
        merits = new double[2][cells];
    }

    /**
     * About a half for noise, and near 0 where the best cell stays among the better ones. Cells are ranked by their Sharpe ratio, or by
     * {@link Score#RETURN} if that is the {@code ranking}: the other scores do not add up over blocks that lie apart. A half without
     * trades scores 0, and cells that never trade are left out.
     *
     * @return NaN with fewer than two cells
     */
    public static double probability(Scores scores, Metric ranking, Progress progress) {
        scores.requireBlocks(BLOCKS);
        int bars = scores.candles().size();
        int[] cells = IntStream.range(0, scores.grid().size())
                .filter(cell -> scores.get(cell, new Span(0, bars), Score.TRADES) > 0)
                .toArray();
        double[][] gains = new double[BLOCKS][cells.length];
        double[][] squares = new double[BLOCKS][cells.length];
        for (int i = 0; i < cells.length; i++) {
            for (int block = 0; block < BLOCKS; block++) {
                Totals totals = scores.totals(cells[i], Span.blocks(block, block + 1, BLOCKS, bars))
                        .orElseThrow();
                gains[block][i] = totals.gain;
                squares[block][i] = totals.squaredGain;
            }
        }
        return cells.length < 2 ? Double.NaN : probability(gains, squares, ranking != Score.RETURN, progress);
    }

    static double probability(double[][] gains, double[][] squares, boolean bySharpe, Progress progress) {
        AtomicInteger allWays = new AtomicInteger();
        AtomicInteger allPoor = new AtomicInteger();
        // A split is judged both ways round, so the first block can always go to the first half.
        Workers.run(1 << (BLOCKS_SETTLED - 1), Runtime.getRuntime().availableProcessors(), task -> {
            Overfitting count = new Overfitting(gains, squares, bySharpe, progress);
            count.shareOut(task << 1, new int[2]);
            allWays.addAndGet(count.ways);
            allPoor.addAndGet(count.poor);
        });
        return allPoor.get() / (double) allWays.get();
    }

    /** Gives the next block to each half that may have it. {@code settled} has a bit for each of the first blocks' halves. */
    private void shareOut(int settled, int[] sizes) {
        int block = sizes[0] + sizes[1];
        if (block == gains.length) {
            judge(sizes[0]);
            return;
        }
        for (int half = 0; half < 2; half++) {
            int size = sizes[half];
            if (size < gains.length / 2 && (block >= BLOCKS_SETTLED || (settled >> block & 1) == half)) {
                add(gainSums[half][size], gains[block], gainSums[half][size + 1]);
                add(squareSums[half][size], squares[block], squareSums[half][size + 1]);
                sizes[half]++;
                shareOut(settled, sizes);
                sizes[half]--;
            }
        }
    }

    private void judge(int size) {
        if (progress.cancelled()) {
            throw new CancellationException("The calculation was cancelled.");
        }
        for (int half = 0; half < 2; half++) {
            if (bySharpe) {
                overRoot(gainSums[half][size], squareSums[half][size], merits[half]);
            } else {
                merits[half] = gainSums[half][size];
            }
        }
        for (int half = 0; half < 2; half++) {
            double[] later = merits[1 - half];
            ways++;
            poor += Ranking.highest(merits[half]).stream().allMatch(best -> lead(later, later[best]) <= 0) ? 1 : 0;
        }
    }

    private static void add(double[] first, double[] second, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = first[i] + second[i];
        }
    }

    /** On the same bars this ranks cells as their Sharpe ratios do. */
    private static void overRoot(double[] sums, double[] sumsOfSquares, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = sums[i] / Math.sqrt(sumsOfSquares[i] + Double.MIN_NORMAL);
        }
    }

    /** How many more values lie below one than above it. At 0 its mean rank is the middle one. */
    private static int lead(double[] values, double value) {
        int lead = 0;
        for (double other : values) {
            lead += (other < value - Statistics.SAME ? 1 : 0) - (other > value + Statistics.SAME ? 1 : 0);
        }
        return lead;
    }
}
