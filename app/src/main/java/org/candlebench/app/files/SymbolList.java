package org.candlebench.app.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Notice;
import org.candlebench.indicators.sweep.Basket;
import org.jspecify.annotations.Nullable;

/**
 * A folder, or a file of several symbols, as read.
 *
 * @param origins by the symbols' names
 * @param unread what was left out, and why
 */
public record SymbolList(Basket basket, Map<String, Origin> origins, List<Unread> unread) {
    /**
     * Where a symbol came from, with the rest of its {@link CandleFile}.
     *
     * @param series its name in the file, if that holds several
     */
    public record Origin(
            Path file,
            @Nullable String series,
            List<Notice> notices,
            boolean breadth,
            Function<Set<Integer>, Map<Integer, String>> excerpts) {
        public String label() {
            return SymbolList.label(file, series);
        }
    }

    /** A file, or one series of a file, that could not be read. */
    public record Unread(Path file, String label, CandleFileException reason) {}

    static String label(Path file, @Nullable String series) {
        return (series == null ? "" : series + " in ") + file.getFileName();
    }

    /** The place of a symbol in the basket, if there is one of that name. */
    public OptionalInt find(String name) {
        return IntStream.range(0, basket.size())
                .filter(symbol -> basket.name(symbol).equals(name))
                .findFirst();
    }

    public Origin origin(int symbol) {
        return Objects.requireNonNull(origins.get(basket.name(symbol)));
    }

    public CandleFile file(int symbol) {
        Origin origin = origin(symbol);
        return new CandleFile(basket.candles(symbol), origin.notices, origin.breadth, origin.excerpts);
    }
}
