package org.candlebench.app.files.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.input.ProxyInputStream;
import org.candlebench.indicators.engine.Progress;

/** Bytes that can be read from the start any number of times. */
@FunctionalInterface
interface Bytes {

    InputStream open() throws IOException;

    default byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    /** The same bytes, reporting how far each reading has come and ending it on a cancel. */
    default Bytes watched(long size, Progress progress) {
        return () -> new ProxyInputStream(open()) {
            private long read;

            @Override
            protected void afterRead(int count) {
                if (progress.cancelled()) {
                    throw new CancellationException();
                }
                read += Math.max(0, count);
                progress.advanced(Math.min(1, read / (double) Math.max(1, size)));
            }
        };
    }
}
