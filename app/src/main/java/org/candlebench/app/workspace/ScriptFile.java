package org.candlebench.app.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.candlebench.app.output.AtomicFile;

/** A Pine script on disk. */
public final class ScriptFile {

    public static final String EXTENSION = ".pine";

    /** Above the longest script that compiles, in any encoding. */
    private static final int MOST_BYTES = 2 << 20;

    private ScriptFile() {}

    public static boolean isScript(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Its text with plain line ends. It is UTF-8, UTF-16 with its mark, or else what Notepad calls ANSI. */
    public static String read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes.length > MOST_BYTES) {
            throw new IOException("it is too large for a script");
        }
        return decoded(bytes).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    }

    public static void write(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String decoded(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException other) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
