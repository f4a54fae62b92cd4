package org.candlebench.app.files.options;

import java.util.Locale;

/** The order of the numbers in a date. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
