package org.candlebench.app.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.Container;
import org.candlebench.app.files.tables.Table;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** A file that another program writes to. Of plain text only whole lines are read, and those that are added can be read alone. */
public final class GrowingFile {
    /** A file's time may not tell two quick writes apart, so it is looked into for a while after each. */
    private static final int LOOKS_AFTER_A_CHANGE = 25;

    private static final int MOST_ADDED_BYTES = 8 << 20;

    /** What has happened since the last reading. */
    public sealed interface Change {
        /** Nothing that can be read yet. */
        record None() implements Change {}

        /** Rows were added. They are in the file's order, and may share a time. */
        record Added(Candles rows) implements Change {}

        /** Only {@link #readAll} can tell. */
        record Other() implements Change {}
    }

    private final Path path;
    private final ReadOptions options;
    private Fingerprint fingerprint = new Fingerprint();
    private List<?> stamp = List.of();
    private int looksLeft;
    private boolean finished;
    /** Null unless the file is plain text. */
    private @Nullable Charset charset;
    /** Null unless the last reading succeeded. */
    private @Nullable TableReader reader;

    public GrowingFile(Path path, ReadOptions options) {
        this.path = path;
        this.options = options;
    }

    /** See {@link CandleReader#read}. */
    public CandleFile readAll(Progress progress) {
        reader = null;
        charset = null;
        fingerprint = new Fingerprint();
        noteStamp();
        long length;
        try (FileChannel file = FileChannel.open(path)) {
            Charset text = plainText(file);
            length = text == null || finished ? Long.MAX_VALUE : endOfLines(file, 0, text);
            // Before the reading, so that whatever changes during it shows afterwards.
            fingerprint.extendTo(Math.min(length, file.size()), file);
            looksLeft = LOOKS_AFTER_A_CHANGE + fingerprint.looksForAll();
            charset = text;
        } catch (IOException failure) {
            throw Failures.explain(failure);
        }
        CandleReader whole = new CandleReader(path, options, progress, new TableReader.Manner(List.of(), true), length);
        CandleFile read = whole.read();
        reader = whole.last().orElseThrow();
        return read;
    }

    /** Has the next reading take a last line that has no end. */
    public void finish() {
        finished = true;
    }

    /** Its cost does not depend on the file's size. */
    public Change look() {
        boolean stamped = noteStamp();
        if (looksLeft == 0) {
            return new Change.None();
        }
        looksLeft--;
        try (FileChannel file = FileChannel.open(path)) {
            if (file.size() < fingerprint.length() || !fingerprint.stillFits(file)) {
                return new Change.Other();
            }
            if (charset == null) {
                return stamped || file.size() > fingerprint.length() ? new Change.Other() : new Change.None();
            }
            return added(file, charset);
        } catch (IOException | CandleFileException unclear) {
            return stamped || reader != null ? new Change.Other() : new Change.None();
        }
    }

    private Change added(FileChannel file, Charset text) throws IOException {
        long from = fingerprint.length();
        long end = endOfLines(file, from, text);
        if (end == from) {
            return new Change.None();
        }
        if (reader == null || end - from > MOST_ADDED_BYTES) {
            return new Change.Other();
        }
        byte[] bytes = Fingerprint.read(file, from, (int) (end - from));
        fingerprint.extend(bytes);
        return reader.readMore(new String(bytes, text))
                .<Change>map(rows -> new Change.Added(rows.toCandles()))
                .orElse(new Change.Other());
    }

    private boolean noteStamp() {
        List<?> now;
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            now = List.of(attributes.size(), attributes.lastModifiedTime(), String.valueOf(attributes.fileKey()));
        } catch (IOException gone) {
            now = List.of();
        }
        boolean changed = !now.equals(stamp);
        stamp = now;
        looksLeft = changed ? LOOKS_AFTER_A_CHANGE + fingerprint.looksForAll() : looksLeft;
        return changed;
    }

    private @Nullable Charset plainText(FileChannel file) {
        try (Container container = new Container(options.encoding(), Progress.NONE)) {
            Table table = container.tables(path).get(0);
            boolean packed = !table.name().isEmpty()
                    || Arrays.equals(Fingerprint.read(file, 0, 2), new byte[] {0x1f, (byte) 0x8b});
            return packed || table.rowsOf("", 1).isEmpty()
                    ? null
                    : table.encoding().orElse(null);
        } catch (IOException | CandleFileException unreadable) {
            // The reading itself says why.
            return null;
        }
    }

    /** Where the last whole line ends, if that is after {@code from}. */
    private static long endOfLines(FileChannel file, long from, Charset text) throws IOException {
        byte[] feed = "\n".getBytes(text);
        byte[] carriage = "\r".getBytes(text);
        int unit = feed.length;
        long size = file.size() / unit * unit;
        long start = Math.max(from, size - (long) unit * Limits.LINE_LENGTH);
        byte[] tail = Fingerprint.read(file, start, (int) Math.max(0, size - start));
        for (int end = tail.length / unit * unit; end > 0; end -= unit) {
            if (Arrays.equals(tail, end - unit, end, feed, 0, unit)
                    || Arrays.equals(tail, end - unit, end, carriage, 0, unit)) {
                return start + end;
            }
        }
        return start;
    }
}
