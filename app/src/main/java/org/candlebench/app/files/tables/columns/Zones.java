package org.candlebench.app.files.tables.columns;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.candlebench.app.files.report.CandleFileException;
import org.jspecify.annotations.Nullable;

/** The zones that columns of times name. */
public final class Zones {
    private Zones() {}

    /** Null if there is no name. */
    public static @Nullable ZoneId named(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            return null;
        }
        try {
            return name.equalsIgnoreCase("utc") || name.equals("tzutc()")
                    ? ZoneOffset.UTC
                    : ZoneId.of(name.replaceFirst("^dateutil/(.*zoneinfo/)?", ""), ZoneId.SHORT_IDS);
        } catch (DateTimeException unknown) {
            throw new CandleFileException("has times in the unknown zone " + CandleFileException.quote(name)
                    + "; convert them to UTC or to a zone such as America/New_York");
        }
    }
}
