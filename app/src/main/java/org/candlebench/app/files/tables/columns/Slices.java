package org.candlebench.app.files.tables.columns;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.candlebench.app.files.report.Limits;

/** Little-endian views of bytes. Each has an array behind it. */
public final class Slices {
    private Slices() {}

    public static ByteBuffer of(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static ByteBuffer allocate(long size) {
        Damage.unless(size >= 0);
        return of(new byte[Limits.checkPiece(size)]);
    }

    public static ByteBuffer part(ByteBuffer bytes, long from, long length) {
        Damage.unless(from >= 0 && length >= 0 && length <= bytes.limit() - from);
        return bytes.slice((int) from, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The next bytes, which the position then moves past. */
    public static ByteBuffer take(ByteBuffer bytes, long length) {
        ByteBuffer part = part(bytes, bytes.position(), length);
        bytes.position(bytes.position() + part.limit());
        return part;
    }

    /** Checks that a cell lies within the bytes and the limits. */
    public static void checkCell(ByteBuffer bytes, long from, long length) {
        Damage.unless(from >= 0 && length >= 0 && length <= bytes.limit() - from);
        Limits.checkCell(length);
    }

    public static String text(ByteBuffer bytes, int from, int length) {
        return new String(bytes.array(), bytes.arrayOffset() + from, length, StandardCharsets.UTF_8);
    }

    public static boolean bit(ByteBuffer bits, int index) {
        return ((bits.get(index >> 3) >> (index & 7)) & 1) != 0;
    }
}
