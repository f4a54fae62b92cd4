package org.candlebench.app.files.tables;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.tables.arrow.ArrowFrame;
import org.candlebench.app.files.tables.columns.Frame;
import org.candlebench.app.files.tables.columns.Source;
import org.candlebench.app.files.tables.parquet.ParquetFrame;

/** The formats that store typed columns. */
enum FrameFormat {
    PARQUET("a Parquet file"),
    ARROW("a Feather or Arrow file");

    private final String title;

    FrameFormat(String title) {
        this.title = title;
    }

    Frame open(Source source) throws IOException {
        return this == PARQUET ? ParquetFrame.of(source) : ArrowFrame.of(source);
    }

    /** Malformed data shows as whatever exception comes up, or as nesting without end. */
    <T> T guarded(Callable<T> step) {
        try {
            return step.call();
        } catch (CandleFileException | CancellationException understood) {
            throw understood;
        } catch (Exception | StackOverflowError malformed) {
            CandleFileException refusal = new CandleFileException("is " + title + " that is damaged or cut off");
            refusal.initCause(malformed);
            throw refusal;
        }
    }
}
