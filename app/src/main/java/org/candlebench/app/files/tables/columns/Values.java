package org.candlebench.app.files.tables.columns;

import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.cells.StoredTime;
import org.candlebench.app.files.options.DecimalMark;

/** A stretch of one column, decoded. The defaults are those of text. */
@FunctionalInterface
public interface Values {

    /** Empty where there is no value. */
    String text(int index);

    default double number(int index, DecimalMark decimal) {
        return Numbers.parse(text(index), decimal);
    }

    default boolean isBlank(int index) {
        return text(index).isBlank();
    }

    default boolean isText() {
        return true;
    }

    /** Whether the value is a time. If so, it is put into {@code time}. */
    default boolean time(int index, StoredTime time) {
        return false;
    }

    /** The values at some places, with none where the place is -1. This serves both nulls and dictionaries. */
    default Values at(int[] places) {
        return new PickedValues(this, places);
    }
}
