package org.candlebench.app.files.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which of four columns is the open, high, low and close, told from their values.
 *
 * @param order for each of those, its place among the four
 * @param bounded the share of rows in which high and low bound the others
 * @param level whether another order fits as well
 */
public record PriceOrder(List<Integer> order, double bounded, boolean level) {

    /** The columns are in order of time. {@code known} gives the role, 0 to 3, of those that have a name. */
    public static PriceOrder of(double[][] columns, Map<Integer, Integer> known) {
        List<PriceOrder> best = new ArrayList<>();
        double bestJumps = 0;
        // Counting up meets open, high, low, close first, so that it wins a tie.
        for (int code = 0; code < 256; code++) {
            List<Integer> order = List.of(code >> 6, code >> 4 & 3, code >> 2 & 3, code & 3);
            if (Set.copyOf(order).size() < 4
                    || known.entrySet().stream()
                            .anyMatch(entry -> !order.get(entry.getValue()).equals(entry.getKey()))) {
                continue;
            }
            double[] open = columns[order.get(0)];
            double[] close = columns[order.get(3)];
            double bounded = bounded(open, columns[order.get(1)], columns[order.get(2)], close);
            int lead = best.isEmpty() ? 1 : Double.compare(bounded, best.get(0).bounded());
            double jumps = lead < 0 ? 0 : jumps(open, close);
            lead = lead == 0 ? Double.compare(bestJumps, jumps) : lead;
            if (lead > 0) {
                best.clear();
                bestJumps = jumps;
            }
            if (lead >= 0) {
                best.add(new PriceOrder(order, bounded, false));
            }
        }
        return new PriceOrder(best.get(0).order(), best.get(0).bounded(), best.size() > 1);
    }

    private static double bounded(double[] open, double[] high, double[] low, double[] close) {
        int whole = 0;
        int fitting = 0;
        for (int i = 0; i < open.length; i++) {
            if (Double.isFinite(open[i] + high[i] + low[i] + close[i])) {
                whole++;
                fitting += high[i] >= Math.max(open[i], close[i]) && low[i] <= Math.min(open[i], close[i]) ? 1 : 0;
            }
        }
        return whole == 0 ? 0 : fitting / (double) whole;
    }

    /** How far each open lies from the close before it, in all. */
    private static double jumps(double[] open, double[] close) {
        double sum = 0;
        for (int i = 1; i < open.length; i++) {
            boolean whole = Double.isFinite(open[i] + close[i] + open[i - 1] + close[i - 1]);
            sum += whole ? Math.abs(open[i] - close[i - 1]) : 0;
        }
        return sum;
    }
}
