package org.candlebench.app.files.tables;

import org.candlebench.app.files.tables.columns.Page;
import org.candlebench.app.files.tables.columns.Values;
import org.jspecify.annotations.Nullable;

/** A page that is decoded once, by the thread that first needs it. */
final class LazyPage {
    private final Page page;
    private final FrameFormat format;
    private volatile @Nullable Values values;

    LazyPage(Page page, FrameFormat format) {
        this.page = page;
        this.format = format;
    }

    int rows() {
        return page.rows();
    }

    Values values() {
        Values decoded = values;
        return decoded != null ? decoded : decode();
    }

    private synchronized Values decode() {
        Values decoded = values;
        if (decoded == null) {
            decoded = format.guarded(page.content()::decode);
            values = decoded;
        }
        return decoded;
    }
}
