package org.candlebench.indicators.sweep;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Objects;
import org.candlebench.indicators.IndicatorException;
import org.jspecify.annotations.Nullable;

/**
 * Runs of bytes that are written once: on the heap up to an eighth of it, and beyond that in a temporary file. Any thread may use
 * it. The file is no channel, as one reader's interrupt would close that for all.
 */
final class Store {
    private static final Cleaner CLEANER = Cleaner.create();

    /** Where a run is kept. */
    static final class Place {
        private final byte @Nullable [] bytes;
        private final long position;

        private Place(byte @Nullable [] bytes, long position) {
            this.bytes = bytes;
            this.position = position;
        }
    }

    private long room;
    private long end;
    private @Nullable RandomAccessFile file;

    Store() {
        this(Runtime.getRuntime().maxMemory() / 8);
    }

    Store(long heapBytes) {
        room = heapBytes;
    }

    static ByteBuffer view(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    /** The bytes must not change afterwards. */
    synchronized Place put(byte[] bytes) {
        if (bytes.length <= room) {
            room -= bytes.length;
            return new Place(bytes, 0);
        }
        try {
            RandomAccessFile out = file == null ? open() : file;
            out.seek(end);
            out.write(bytes);
            end += bytes.length;
            return new Place(null, end - bytes.length);
        } catch (IOException failure) {
            throw explain(failure);
        }
    }

    ByteBuffer get(Place place, int from, int length) {
        if (place.bytes != null) {
            return view(place.bytes).slice(from, length).order(ByteOrder.nativeOrder());
        }
        byte[] read = new byte[length];
        synchronized (this) {
            try {
                RandomAccessFile in = Objects.requireNonNull(file);
                in.seek(place.position + from);
                in.readFully(read);
            } catch (IOException failure) {
                throw explain(failure);
            }
        }
        return view(read);
    }

    /** Windows deletes no open file, so there it goes when the store does. */
    private RandomAccessFile open() throws IOException {
        File path = Files.createTempFile("candlebench-", ".tmp").toFile();
        RandomAccessFile opened = new RandomAccessFile(path, "rw");
        if (!path.delete()) {
            path.deleteOnExit();
        }
        CLEANER.register(this, () -> {
            try {
                opened.close();
                Files.deleteIfExists(path.toPath());
            } catch (IOException stillThere) {
                // The system clears its temporary folder.
            }
        });
        file = opened;
        return opened;
    }

    private static IndicatorException explain(IOException failure) {
        return new IndicatorException(
                IndicatorException.Kind.TOO_LARGE,
                "So many symbols need a temporary file, and that failed (" + failure.getMessage() + ").");
    }
}
