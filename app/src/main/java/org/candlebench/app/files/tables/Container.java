package org.candlebench.app.files.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** Finds the tables in a file by what it starts with, whatever its name says. */
public final class Container implements Closeable {
    private static final int HEAD = 1 << 16;
    private static final int MOST_LAYERS = 3;
    private static final Pattern CLUTTER =
            Pattern.compile("(?i)(^|.*/)(__MACOSX/.*|\\.[^/]*|[^/]*\\.(pdf|html?|md|png|jpg|checksum))");

    private final List<Closeable> opened = new ArrayList<>();
    private final @Nullable Charset encoding;
    private final Progress progress;

    public Container(@Nullable Charset encoding, Progress progress) {
        this.encoding = encoding;
        this.progress = progress;
    }

    public List<Table> tables(Path file) throws IOException {
        return tables(file, Long.MAX_VALUE);
    }

    /** Of plain text, only the first {@code length} bytes are read. */
    public List<Table> tables(Path file, long length) throws IOException {
        Bytes plain = () -> length == Long.MAX_VALUE
                ? Files.newInputStream(file)
                : BoundedInputStream.builder()
                        .setInputStream(Files.newInputStream(file))
                        .setMaxCount(length)
                        .get();
        if (!startsWith(plain.head(4), 'P', 'K', 3, 4)) {
            return tables("", plain.watched(Files.size(file), progress), 1);
        }
        // Latin-1 can decode any entry's name, so an archive made on Windows never fails on that.
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        opened.add(zip);
        if (zip.getEntry("xl/workbook.xml") != null) {
            return SheetTable.all(file, progress, opened);
        }
        if (zip.getEntry("content.xml") != null || zip.getEntry("[Content_Types].xml") != null) {
            throw new CandleFileException("is an office document but not an .xlsx workbook; save it as .xlsx or .csv");
        }
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> !entry.isDirectory()
                        && entry.getSize() != 0
                        && !CLUTTER.matcher(entry.getName()).matches())
                .toList();
        List<Table> tables = new ArrayList<>();
        CandleFileException refusal = new CandleFileException("is an archive with no data file in it");
        for (ZipEntry entry : entries) {
            Bytes bytes = () -> zip.getInputStream(entry);
            try {
                tables.addAll(tables(entry.getName(), bytes.watched(entry.getSize(), progress), 2));
            } catch (CandleFileException notData) {
                refusal = notData;
            }
        }
        if (tables.isEmpty()) {
            throw refusal;
        }
        return tables;
    }

    @Override
    public void close() throws IOException {
        for (Closeable resource : opened) {
            resource.close();
        }
    }

    private List<Table> tables(String name, Bytes bytes, int layer) throws IOException {
        byte[] head = bytes.head(HEAD);
        if (startsWith(head, 0x1f, 0x8b) && layer < MOST_LAYERS) {
            return tables(name, () -> unzipped(bytes.open()), layer + 1);
        }
        if (startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new CandleFileException("is an old or encrypted Excel workbook; save it as plain .xlsx or .csv");
        }
        Charset charset = encoding != null ? encoding : Encodings.detect(head);
        String text = new String(head, charset).replace("\uFEFF", "").strip();
        if (text.isEmpty() && head.length < HEAD) {
            throw new CandleFileException("is empty");
        }
        if (text.startsWith("%PDF")
                || text.chars()
                                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                                .count()
                        > 1 + text.length() / 50) {
            throw new CandleFileException(
                    encoding == null
                            ? "is a binary file, not a table of candles"
                            : "is not text in the encoding " + encoding);
        }
        if (text.matches("(?is)<(!doctype|html|head|body|table|meta|script|div|\\?xml|!--).*")) {
            throw new CandleFileException("is a web page or XML, not a table of candles; download the data itself");
        }
        if (text.matches("(?s)(//[^\\n]*\\s+){0,20}(\\{|\\[\\s*([\\[{\\]\"0-9-]|$)).*")) {
            return JsonTable.all(name, bytes, charset);
        }
        return List.of(new DelimitedTable(name, bytes, charset));
    }

    private static InputStream unzipped(InputStream packed) throws IOException {
        try {
            return new GZIPInputStream(packed, HEAD);
        } catch (IOException damaged) {
            packed.close();
            throw damaged;
        }
    }

    private static boolean startsWith(byte[] head, int... magic) {
        return head.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> (head[i] & 0xff) == magic[i]);
    }
}
