package org.candlebench.app.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Field;
import org.jspecify.annotations.Nullable;

/** A series' Heikin-Ashi bars. It goes on from where it was as long as the series only grows. */
final class HeikinAshi {
    private static final List<Field> PRICES = List.of(Field.OPEN, Field.HIGH, Field.LOW, Field.CLOSE);

    private final List<Track.Builder> tracks = new ArrayList<>();
    private @Nullable BarSeries seen;
    /** The middle of the last closed body, where the next bar opens. */
    private double middle = Double.NaN;

    Map<Field, Track> of(BarSeries bars) {
        double[] bar = new double[PRICES.size()];
        if (seen == null || !bars.continues(seen)) {
            middle = Double.NaN;
            double[][] columns = new double[bar.length][bars.closed()];
            for (int i = 0; i < bars.closed(); i++) {
                middle = smooth(bars, i, bar);
                for (int price = 0; price < bar.length; price++) {
                    columns[price][i] = bar[price];
                }
            }
            tracks.clear();
            Stream.of(columns).map(Track.Builder::new).forEach(tracks::add);
        }
        seen = bars;
        for (int i = tracks.get(0).size(); i < bars.closed(); i++) {
            middle = smooth(bars, i, bar);
            IntStream.range(0, bar.length).forEach(price -> tracks.get(price).add(bar[price]));
        }
        smooth(bars, bars.closed(), bar);
        Map<Field, Track> snapshot = new EnumMap<>(Field.class);
        IntStream.range(0, bar.length)
                .forEach(price -> snapshot.put(
                        PRICES.get(price),
                        bars.size() > bars.closed()
                                ? tracks.get(price).snapshot(bar[price])
                                : tracks.get(price).snapshot()));
        return snapshot;
    }

    /** Fills in a bar's prices, and returns the middle of its body. */
    private double smooth(BarSeries bars, int index, double[] into) {
        Arrays.setAll(into, price -> bars.track(PRICES.get(price)).get(index));
        double open = Double.isNaN(middle) ? (into[0] + into[3]) / 2 : middle;
        double close = (into[0] + into[1] + into[2] + into[3]) / 4;
        into[0] = open;
        into[1] = Math.max(into[1], Math.max(open, close));
        into[2] = Math.min(into[2], Math.min(open, close));
        into[3] = close;
        return (open + close) / 2;
    }
}
