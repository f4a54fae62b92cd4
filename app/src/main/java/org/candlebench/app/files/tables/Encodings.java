package org.candlebench.app.files.tables;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.candlebench.app.files.cells.ColumnName;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.cells.TimeText;
import org.candlebench.app.files.cells.Words;

/** Tells a text's encoding from its first bytes. */
final class Encodings {
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "GBK",
            "windows-1251",
            "windows-1250",
            "windows-1254",
            "windows-31j",
            "Big5",
            "x-windows-949");
    private static final int MOST_WORDS = 400;

    private Encodings() {}

    static Charset detect(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.startsWith("fffe") || mostlyZero(head, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("feff") || mostlyZero(head, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return utf8 || start.startsWith("efbbbf") ? StandardCharsets.UTF_8 : bestCodePage(head);
    }

    /** Any bytes are valid in most code pages, so take the one under which most words mean something. */
    private static Charset bestCodePage(byte[] head) {
        List<Charset> candidates = Stream.concat(CODE_PAGES.stream(), Stream.of("UTF-8"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
        return Collections.max(candidates, Comparator.comparingLong(charset -> knownWords(new String(head, charset))));
    }

    private static long knownWords(String text) {
        return Pattern.compile("[,;|:\"\\t\\r\\n]+| {2,}")
                .splitAsStream(text)
                .limit(MOST_WORDS)
                .filter(cell -> cell.chars().anyMatch(c -> c > 127))
                .filter(cell -> isPlainName(cell) || Numbers.isNumber(cell) || new TimeText().read(cell))
                .count();
    }

    /** Garbled text is full of stray letters, and one of those may not pass for "o" or "l". */
    private static boolean isPlainName(String cell) {
        ColumnName name = ColumnName.of(cell);
        return name.isKnown()
                && (name.qualifier().isEmpty()
                        || cell.strip().contains(" ")
                        || cell.strip().endsWith(")"))
                && !Words.key(cell).matches("[a-z]");
    }

    private static boolean mostlyZero(byte[] head, int parity) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        return zeros[parity] > head.length / 4 && zeros[1 - parity] <= head.length / 20;
    }
}
