package org.candlebench.app.files.report;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.options.Role;
import org.jspecify.annotations.Nullable;

/** What the reader had worked out when it finished or gave up. The import preview shows it. */
public final class Findings {
    @Nullable
    public Charset encoding;

    @Nullable
    public DecimalMark decimal;

    @Nullable
    public DateOrder dateOrder;

    public List<String> names = List.of();
    public List<List<String>> firstRows = List.of();
    public List<Role> roles = List.of();
    public List<String> symbols = List.of();
    public boolean hasAdjusted;

    /** Empty for a spreadsheet. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    public Optional<DecimalMark> decimal() {
        return Optional.ofNullable(decimal);
    }

    /** Empty where the dates can only be read one way. */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    /** The header, with an empty name for each column that has none. */
    public List<String> names() {
        return names;
    }

    /** The first rows of data as written. */
    public List<List<String>> firstRows() {
        return firstRows;
    }

    public List<Role> roles() {
        return roles;
    }

    /** The series to choose from, where there are several. */
    public List<String> symbols() {
        return symbols;
    }

    public boolean hasAdjusted() {
        return hasAdjusted;
    }
}
