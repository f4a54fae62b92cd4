package org.candlebench.indicators.internal.cuda;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;

/** The kernels, each with its parameters: p for a pointer, i for an int and d for a double. A test holds these to the PTX. */
enum Kernel {
    WIDEN("pii iii"),
    BULLS_AVERAGES("pi piii pp"),
    BULLS_SEED("pi pii iii pi"),
    BULLS_VALUES("pi piii pip pii pip"),
    BULLS_CROSSES("iii pi pp"),
    FVG_GAPS("pi piii ppp"),
    FVG_VALUES("pi piii pip pp"),
    DISTANCE_SEED("pi pii piii"),
    DISTANCE_SIZES("pi piii pii pp"),
    DISTANCE_VALUES("piii pip pp"),
    DAILY_SERIES("pi ii pp"),
    DAILY_VALUES("pi piii pip p"),
    RANGE_SEED("pi pii ii"),
    RANGE_VALUES("piii p pii p"),
    TOTAL_TERMS("pi iii ppp"),
    TOTAL_STEP("iiii ppp"),
    TOTAL_VALUES("iii pppp"),
    SCORE_ENDINGS("ii pp"),
    SCORE_STARTS("ii pp"),
    SCORE_SEGMENTS("iii ppp dii p"),
    SCORE_TOTALS("ii pp"),
    TIMELINE_ADD("iii pp ii pp"),
    TIMELINE_MEANS("i pp");

    private final String parameters;

    Kernel(String parameters) {
        this.parameters = parameters.replace(" ", "");
    }

    String entry() {
        return name().toLowerCase(Locale.ROOT);
    }

    String parameters() {
        return parameters;
    }

    static String ptx() {
        try (InputStream in = Objects.requireNonNull(Kernel.class.getResourceAsStream("kernels.ptx"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
