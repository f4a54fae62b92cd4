package org.candlebench.app.files.tables;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.columns.Damage;
import org.candlebench.app.files.tables.columns.Frame;
import org.candlebench.app.files.tables.columns.Source;
import org.candlebench.app.files.tables.columns.Values;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** The rows of a file of columns. Pages are unpacked only when needed, so unused columns cost little. */
final class FrameTable implements Table {
    private static final int BLOCK_ROWS = 8192;

    interface Opener {
        Source open() throws IOException;
    }

    private final String name;
    private final FrameFormat format;
    private final Opener opener;
    private final Progress progress;
    /** Finding the layout unpacks each column's first page, which may well be all of it. */
    private SoftReference<LazyPage[]> firstPages = new SoftReference<>(null);

    FrameTable(String name, FrameFormat format, Opener opener, Progress progress) {
        this.name = name;
        this.format = format;
        this.opener = opener;
        this.progress = progress;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean presumesPoint() {
        return true;
    }

    @Override
    public Blocks open() throws IOException {
        Source source = opener.open();
        try {
            return new Reading(source, format.guarded(() -> format.open(source)));
        } catch (RuntimeException | OutOfMemoryError refused) {
            source.close();
            throw refused;
        }
    }

    private final class Reading implements Blocks {
        private final Source source;
        private final Frame frame;
        /** The index comes first, as pandas shows it. */
        private final int[] order;

        private final LazyPage[] pages;
        private final int[] used;
        private boolean named;
        private int done;

        Reading(Source source, Frame frame) {
            List<String> names = frame.names();
            Limits.checkColumns(names.size());
            Limits.checkLines(frame.rows());
            if (names.isEmpty()) {
                throw new CandleFileException(
                        "has no plain columns, only such as lists or structs; write a column for each value");
            }
            this.source = source;
            this.frame = frame;
            order = IntStream.range(0, names.size())
                    .boxed()
                    .sorted(Comparator.comparing(column -> !frame.index().contains(names.get(column))))
                    .mapToInt(column -> column)
                    .toArray();
            pages = new LazyPage[order.length];
            used = new int[order.length];
        }

        @Override
        public @Nullable Iterator<Row> next() {
            if (progress.cancelled()) {
                throw new CancellationException();
            }
            if (!named) {
                named = true;
                return List.of(header()).iterator();
            }
            return done == frame.rows() ? null : format.guarded(this::block);
        }

        @Override
        public void close() throws IOException {
            source.close();
        }

        private Row header() {
            return new Row(
                    0,
                    IntStream.of(order)
                            .mapToObj(column -> frame.names().get(column).replaceFirst("^__index_level_[0-9]+__$", ""))
                            .toArray(String[]::new));
        }

        /** A block ends where any column's page does, so that nothing is copied. */
        private Iterator<Row> block() throws IOException {
            int count = BLOCK_ROWS;
            for (int i = 0; i < order.length; i++) {
                while (pages[i] == null || used[i] == pages[i].rows()) {
                    pages[i] = new LazyPage(frame.next(order[i]), format);
                    used[i] = 0;
                }
                count = Math.min(count, pages[i].rows() - used[i]);
            }
            if (done == 0) {
                shareFirstPages();
            }
            LazyPage[] current = pages.clone();
            IntFunction<Values> columns = column -> current[column].values();
            int[] starts = used.clone();
            int firstLine = done + 1;
            for (int i = 0; i < order.length; i++) {
                used[i] += count;
            }
            done += count;
            progress.advanced(done / (double) frame.rows());
            return new TypedRows(firstLine, columns, starts, count);
        }

        private void shareFirstPages() {
            LazyPage[] known = firstPages.get();
            if (known == null) {
                firstPages = new SoftReference<>(pages.clone());
                return;
            }
            // The file may have been written anew since then.
            Damage.unless(known.length == pages.length);
            for (int i = 0; i < pages.length; i++) {
                Damage.unless(known[i].rows() == pages[i].rows());
                pages[i] = known[i];
            }
        }
    }
}
