package org.candlebench.app.files.tables.columns;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.candlebench.app.files.report.Limits;

/** The ways in which columns are packed. All are unpacked in plain Java. */
public enum Codec {
    NONE(1),
    SNAPPY(32),
    GZIP(1100),
    ZSTANDARD(45_000),
    LZ4_BLOCK(256),
    LZ4_FRAME(256);

    /** No valid data grows by more, so a greater claim is found out before memory is set aside for it. */
    private final long bestRatio;

    Codec(long bestRatio) {
        this.bestRatio = bestRatio;
    }

    /** Exactly {@code size} bytes, or {@link Damage}. */
    public ByteBuffer unpack(ByteBuffer packed, long size) throws IOException {
        Damage.unless(size >= 0 && size <= bestRatio * packed.limit());
        if (size == 0 || this == NONE) {
            return Slices.part(packed, 0, size);
        }
        byte[] plain = new byte[Limits.checkPiece(size)];
        int unpacked = switch (this) {
            case SNAPPY -> unpack(new SnappyDecompressor(), packed, plain);
            case ZSTANDARD -> unpack(new ZstdDecompressor(), packed, plain);
            case LZ4_BLOCK -> unpack(new Lz4Decompressor(), packed, plain);
            case LZ4_FRAME -> Lz4Frame.unpack(packed, plain);
            default -> drain(new GZIPInputStream(stream(packed), 1 << 16), plain);
        };
        Damage.unless(unpacked == size);
        return Slices.of(plain);
    }

    private static int unpack(Decompressor decompressor, ByteBuffer packed, byte[] plain) {
        return decompressor.decompress(packed.array(), packed.arrayOffset(), packed.limit(), plain, 0, plain.length);
    }

    private static int drain(InputStream stream, byte[] plain) throws IOException {
        try (stream) {
            int count = stream.readNBytes(plain, 0, plain.length);
            // Reading on to the end also checks the sum there.
            return stream.read() < 0 ? count : -1;
        }
    }

    private static InputStream stream(ByteBuffer bytes) {
        return new ByteArrayInputStream(bytes.array(), bytes.arrayOffset(), bytes.limit());
    }
}
