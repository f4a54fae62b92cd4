package org.candlebench.app.files.tables;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.candlebench.app.files.cells.Row;
import org.candlebench.indicators.engine.Progress;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet of an .xlsx workbook. Dates come as the sheet stores them: as day numbers, or as ISO text. */
final class SheetTable implements Table {
    private static final int BLOCK_ROWS = 2000;
    private static final Pattern LOOKS_GROUPED = Pattern.compile("-?[0-9]{1,3}\\.[0-9]{3}");

    private final Sheet sheet;
    private final boolean from1904;
    private final Progress progress;

    private SheetTable(Sheet sheet, boolean from1904, Progress progress) {
        this.sheet = sheet;
        this.from1904 = from1904;
        this.progress = progress;
    }

    static List<Table> all(Path file, ZipFile zip, Progress progress, List<Closeable> opened) throws IOException {
        ReadingOptions options = new ReadingOptions(false, true);
        StrictWorkbook strict = new StrictWorkbook(zip, progress);
        byte[] copy = strict.needsCopy() ? strict.plainCopy() : null;
        ReadableWorkbook workbook = guarded(() -> copy == null
                ? new ReadableWorkbook(file.toFile(), options)
                : new ReadableWorkbook(new ByteArrayInputStream(copy), options));
        opened.add(workbook);
        return workbook.getSheets()
                .<Table>map(sheet -> new SheetTable(sheet, workbook.isDate1904(), progress))
                .toList();
    }

    @Override
    public String name() {
        return sheet.getName();
    }

    @Override
    public boolean presumesPoint() {
        return true;
    }

    @Override
    public LocalDate dayZero() {
        return from1904 ? LocalDate.of(1904, 1, 1) : Table.super.dayZero();
    }

    @Override
    public Blocks open() throws IOException {
        Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream);
        Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
        return new Blocks() {
            private int width;

            @Override
            public @Nullable Iterator<Row> next() throws IOException {
                if (progress.cancelled()) {
                    throw new CancellationException();
                }
                List<Row> block = new ArrayList<>();
                while (block.size() < BLOCK_ROWS && guarded(rows::hasNext)) {
                    org.dhatim.fastexcel.reader.Row row = guarded(rows::next);
                    // A sheet leaves out empty cells at a row's end, and that is not a row cut short.
                    width = Math.max(width, row.getCellCount());
                    block.add(new Row(
                            row.getRowNum(),
                            IntStream.range(0, width)
                                    .mapToObj(i -> row.getOptionalCell(i)
                                            .map(SheetTable::text)
                                            .orElse(""))
                                    .toArray(String[]::new)));
                }
                return block.isEmpty() ? null : block.iterator();
            }

            @Override
            public void close() {
                stream.close();
            }
        };
    }

    private static String text(Cell cell) {
        String text =
                cell.getType() == CellType.STRING ? cell.getText() : Objects.requireNonNullElse(cell.getRawValue(), "");
        // A stored 1.234 must never be taken for 1234, whatever the text cells around it look like.
        return cell.getType() != CellType.STRING && LOOKS_GROUPED.matcher(text).matches() ? text + "0" : text;
    }

    /** The library reports a damaged workbook with whatever exception comes up. */
    private static <T> T guarded(Callable<T> step) throws IOException {
        try {
            return step.call();
        } catch (Exception damaged) {
            throw new ZipException("the workbook's contents are not valid");
        }
    }
}
