package org.candlebench.app.files.tables.columns;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.candlebench.app.files.report.Limits;

/** Bytes that can be read in any order, as a format with its contents at the end needs. */
public interface Source extends Closeable {

    long size();

    /** Throws {@link Damage} if the range is not within the bytes. */
    ByteBuffer read(long from, long length) throws IOException;

    static Source of(Path path) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
        long size = file.length();
        return new Source() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public ByteBuffer read(long from, long length) throws IOException {
                Damage.unless(from >= 0 && length >= 0 && length <= size - from);
                byte[] bytes = new byte[Limits.checkPiece(length)];
                file.seek(from);
                file.readFully(bytes);
                return Slices.of(bytes);
            }

            @Override
            public void close() throws IOException {
                file.close();
            }
        };
    }

    /** Holds a whole stream in memory. */
    static Source of(InputStream stream) throws IOException {
        ByteBuffer all = Slices.of(stream.readNBytes(Limits.largestPiece() + 1));
        Limits.checkPiece(all.limit());
        return new Source() {
            @Override
            public long size() {
                return all.limit();
            }

            @Override
            public ByteBuffer read(long from, long length) {
                return Slices.part(all, from, length);
            }

            @Override
            public void close() {}
        };
    }
}
