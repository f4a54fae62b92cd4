package org.candlebench.indicators.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.candlebench.indicators.internal.scoring.Changes;
import org.candlebench.indicators.internal.scoring.Ladder;
import org.candlebench.indicators.internal.scoring.Positions;
import org.candlebench.indicators.internal.scoring.RunningTotals;
import org.candlebench.indicators.internal.scoring.Terms;
import org.candlebench.indicators.internal.scoring.TradeScorer;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.FixedBands;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Tile;
import org.jspecify.annotations.Nullable;

/** Scores the cells of one pass, a tile at a time. Cells whose bands nest round one line go together as a {@link Ladder}. */
final class PassScorer {
    /** With fewer rungs, a pass over the bars costs more than each cell's bit words. */
    private static final int LEAST_RUNGS = 6;

    private static final int OWN_LINE = -1;

    /**
     * Cells that are scored together.
     *
     * @param lineOf the first cell of those that share their line, or {@link #OWN_LINE}
     * @param ladder null for a cell by itself
     */
    private record Team(
            int lineOf, List<Integer> cells, @Nullable Ladder ladder, TradeScorer scorer) {}

    private final Pass pass;
    private final @Nullable FixedBands bands;
    private final RunningTotals running;
    private final Terms terms;
    private final BitKernels bits;
    private final Positions positions;
    private final List<Team> teams = new ArrayList<>();
    private final Signals signals = new Signals();
    private final Changes changes = new Changes();

    PassScorer(Pass pass, int cells, RunningTotals running, Terms terms, BitKernels bits) {
        this.pass = pass;
        this.running = running;
        this.terms = terms;
        this.bits = bits;
        bands = pass.fixedBands().orElse(null);
        positions = new Positions(terms);
        for (int first = 0, end = 1; first < cells; first = end++) {
            if (bands == null) {
                addAlone(OWN_LINE, first);
            } else {
                while (end < cells && bands.sharesLine(end)) {
                    end++;
                }
                addLadders(bands, first, end);
            }
        }
    }

    void score(Tile tile) {
        pass.advance(tile);
        if (bands == null) {
            for (Team team : teams) {
                pass.signals(team.cells().get(0), tile, signals);
                scoreSignals(team, tile);
            }
        } else {
            scoreLines(bands, tile);
        }
    }

    /** Hands over each cell's totals, with its place in the pass. */
    void finish(Backend.ScoreSink sink) {
        for (Team team : teams) {
            for (int rung = 0; rung < team.cells().size(); rung++) {
                sink.accept(team.cells().get(rung), team.scorer().totals(rung));
            }
        }
    }

    private void scoreLines(FixedBands fixed, Tile tile) {
        double[] line = {};
        int lineOf = OWN_LINE;
        int signsOf = OWN_LINE;
        for (Team team : teams) {
            if (team.lineOf() == OWN_LINE) {
                fixed.markAlone(team.cells().get(0), bits, signals, tile.length());
                scoreSignals(team, tile);
                continue;
            }
            if (team.lineOf() != lineOf) {
                lineOf = team.lineOf();
                line = fixed.line(lineOf);
            }
            Ladder ladder = team.ladder();
            if (ladder != null) {
                ladder.find(line, tile, team.scorer().level(), changes);
                team.scorer().score(tile, changes);
            } else {
                if (signsOf != lineOf) {
                    signsOf = lineOf;
                    bits.outside(line, 0, 0, signals.positive, signals.negative, tile.length());
                }
                int cell = team.cells().get(0);
                bits.outside(line, fixed.upper(cell), fixed.lower(cell), signals.above, signals.below, tile.length());
                scoreSignals(team, tile);
            }
        }
    }

    private void scoreSignals(Team team, Tile tile) {
        positions.find(signals, tile, team.scorer().level());
        team.scorer().score(tile, positions);
    }

    /** Sorts the cells of one line from the narrowest bands outwards, and cuts them wherever the bands stop nesting. */
    private void addLadders(FixedBands fixed, int first, int end) {
        List<Integer> sorted = IntStream.range(first, end)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(fixed::upper)
                        .thenComparingDouble(cell -> -fixed.lower(cell)))
                .toList();
        for (int from = 0, to = 1; from < sorted.size(); from = to++) {
            while (to < sorted.size() && fixed.lower(sorted.get(to)) <= fixed.lower(sorted.get(to - 1))) {
                to++;
            }
            List<Integer> cells = sorted.subList(from, to);
            if (cells.size() < LEAST_RUNGS) {
                cells.forEach(cell -> addAlone(end - first == 1 ? OWN_LINE : first, cell));
            } else {
                Ladder ladder = new Ladder(
                        cells.stream().mapToDouble(fixed::upper).toArray(),
                        cells.stream().mapToDouble(fixed::lower).toArray(),
                        terms);
                teams.add(new Team(first, cells, ladder, new TradeScorer(running, cells.size())));
            }
        }
    }

    private void addAlone(int lineOf, int cell) {
        teams.add(new Team(lineOf, List.of(cell), null, new TradeScorer(running, 1)));
    }
}
