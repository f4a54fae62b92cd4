package org.candlebench.app.ui.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.ui.common.LatestTask;
import org.candlebench.indicators.sweep.Account;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Scores;

/** The best cells of the maps. Where the sweep kept no accounts, they are worked out for just these cells. */
final class BestCellsModel implements AutoCloseable {
    private static final int MOST = 100;

    /** A cell, with its account's scores once they are known. */
    record Row(Maps maps, int cell, Optional<Map<Part, Double>> netProfits) {
        double get(Part part, Metric metric) {
            return metric == AccountScore.NET_PROFIT && !maps.scores().hasAccount()
                    ? netProfits.map(profits -> profits.get(part)).orElse(Double.NaN)
                    : maps.scores().get(cell, part, metric);
        }
    }

    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());
    private final LatestTask task = new LatestTask("best-cells");

    ReadOnlyObjectProperty<List<Row>> rows() {
        return rows;
    }

    void show(Optional<Maps> shown) {
        task.cancel();
        List<Row> best = shown.map(BestCellsModel::best).orElse(List.of());
        rows.set(best);
        if (shown.filter(maps -> maps.scores().isComplete()
                        && !maps.scores().hasAccount()
                        && maps.scores().basket().isEmpty())
                .isPresent()) {
            task.submit(progress -> {
                List<Row> filled = best.stream()
                        .takeWhile(row -> !progress.cancelled())
                        .map(BestCellsModel::withAccount)
                        .toList();
                return () -> rows.set(rows.get().equals(best) && filled.size() == best.size() ? filled : rows.get());
            });
        }
    }

    @Override
    public void close() {
        task.close();
    }

    private static Row withAccount(Row row) {
        Scores scores = row.maps().scores();
        Account account = Backtest.of(scores.grid().combination(row.cell()), scores.candles(), scores.rule())
                .account();
        return new Row(
                row.maps(),
                row.cell(),
                Optional.of(Stream.of(Part.values())
                        .collect(Collectors.toMap(part -> part, part -> account.get(part, AccountScore.NET_PROFIT)))));
    }

    private static List<Row> best(Maps maps) {
        double[] merits = Assessment.merits(maps.scores(), maps.score());
        Comparator<Integer> worstFirst =
                Comparator.<Integer>comparingDouble(cell -> merits[cell]).thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(worstFirst);
        for (int cell = 0; cell < merits.length; cell++) {
            if (!Double.isNaN(merits[cell]) && (kept.size() < MOST || merits[cell] > merits[kept.element()])) {
                kept.add(cell);
                if (kept.size() > MOST) {
                    kept.remove();
                }
            }
        }
        return kept.stream()
                .sorted(worstFirst.reversed())
                .map(cell -> new Row(maps, cell, Optional.empty()))
                .toList();
    }
}
