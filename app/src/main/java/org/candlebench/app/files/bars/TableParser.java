package org.candlebench.app.files.bars;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.layout.Layout;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.Table;
import org.jspecify.annotations.Nullable;

/** Turns a whole table into bars, with its blocks shared out between the cores. */
public final class TableParser {
    private static final int THREADS = Math.min(8, Runtime.getRuntime().availableProcessors());
    private static final int SURELY_MISREAD = 100_000;

    public final Faults faults = new Faults();
    public final Set<String> symbols = new LinkedHashSet<>();

    private final List<ParsedBars> pieces = new ArrayList<>();
    private long count;

    /** Keeps the rows of {@code symbol}; if that is null and the table has several, the bars are of no use. */
    public ParsedBars parse(Table table, Layout layout, @Nullable String symbol, boolean keepGaps) throws IOException {
        Deque<CompletableFuture<BlockParser>> running = new ArrayDeque<>();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS, task -> {
            Thread thread = new Thread(task, "candlebench-reader");
            thread.setDaemon(true);
            return thread;
        });
        try (Table.Blocks blocks = table.open()) {
            for (Iterator<Row> block = blocks.next(); block != null; ) {
                Iterator<Row> rows = block;
                block = blocks.next();
                boolean last = block == null;
                running.add(CompletableFuture.supplyAsync(
                        () -> new BlockParser(layout, symbol, keepGaps).parse(rows, last), pool));
                while (running.size() > (last ? 0 : 4 * THREADS)) {
                    collect(running.remove(), symbol == null);
                }
            }
        } finally {
            pool.shutdownNow();
        }
        return ParsedBars.join(pieces, BlockParser.columns(layout));
    }

    private void collect(CompletableFuture<BlockParser> pending, boolean takingAll) {
        BlockParser block;
        try {
            block = pending.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        faults.addAll(block.faults);
        block.symbols.stream()
                .limit(Math.max(0, BlockParser.MOST_SYMBOLS - symbols.size()))
                .forEach(symbols::add);
        if (takingAll && symbols.size() > 1) {
            // Only the list of symbols is still wanted.
            pieces.clear();
            return;
        }
        pieces.add(block.bars);
        count += block.bars.size;
        Limits.checkBars(count);
        if (faults.unreadable.count() > SURELY_MISREAD + count) {
            faults.refuseIfMany(count);
        }
        if (faults.notData.count() > SURELY_MISREAD + count) {
            throw new CandleFileException("is mostly lines that are not data, from line " + faults.notData.first());
        }
    }
}
