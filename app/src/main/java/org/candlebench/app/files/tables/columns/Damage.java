package org.candlebench.app.files.tables.columns;

/** A file contradicts itself. Whoever catches this knows the format, and words the refusal. */
public final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    public static void unless(boolean sound) {
        if (!sound) {
            throw new Damage();
        }
    }
}
