package org.candlebench.indicators;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;

/** The arrays that a batch writes into: per row, one array for each output that was asked for. */
final class Matrix {
    private static final int ARRAY_OVERHEAD = 24;
    private static final long SURELY_FITS = 1 << 20;

    private final Description description;
    private final double[][][] rows;
    private final int columns;

    Matrix(Description description, int rowCount, int columns) {
        this.description = description;
        this.columns = columns;
        rows = new double[rowCount][][];
        for (int row = 0; row < rowCount; row++) {
            rows[row] = new double[description.series().size()][];
        }
    }

    static Matrix allocate(Description description, int rowCount, int columns, Output... only) {
        List<Output> outputs = only.length == 0
                ? description.outputs()
                : Stream.of(only).distinct().toList();
        long bytes = (long) rowCount * outputs.size() * (ARRAY_OVERHEAD + (long) Double.BYTES * columns);
        try {
            if (bytes <= SURELY_FITS || fits(bytes)) {
                return filled(description, rowCount, columns, outputs);
            }
        } catch (OutOfMemoryError full) {
            // A collector may round large arrays up to whole regions, so the estimate can fall short.
        }
        throw new IndicatorException(
                IndicatorException.Kind.TOO_LARGE,
                String.format(
                        Locale.ROOT,
                        "%,d rows x %,d bars x %d outputs need at least %,d MB, which a heap of %,d MB has no room for; ask for fewer rows or outputs, or raise -Xmx.",
                        rowCount,
                        columns,
                        outputs.size(),
                        bytes >> 20,
                        Runtime.getRuntime().maxMemory() >> 20));
    }

    void adopt(Output output, double[][] values) {
        int index = description.indexOf(output);
        requireLength(output, "rows", values.length, rows.length);
        for (int row = 0; row < rows.length; row++) {
            requireLength(output, "values", values[row].length, columns);
            rows[row][index] = values[row];
        }
    }

    /** The vector kernels read an input again after writing beside it, so no output may be one. */
    void requireApartFrom(List<Candles> securities) {
        Set<double[]> targets = Collections.newSetFromMap(new IdentityHashMap<>(rows.length));
        for (double[][] row : rows) {
            Collections.addAll(targets, row);
        }
        for (Field field : Field.values()) {
            if (columns > 0 && (field != Field.VOLUME || description.inputs().contains(field))) {
                for (Candles candles : securities) {
                    if (targets.contains(candles.column(field))) {
                        throw new IndicatorException(
                                IndicatorException.Kind.BAD_PARAMETER,
                                "An output cannot be written over the candles' " + field
                                        + "; give it an array of its own.");
                    }
                }
            }
        }
    }

    int rows() {
        return rows.length;
    }

    int columns() {
        return columns;
    }

    /** A row's arrays by output index; null for an output that nobody asked for. */
    double[][] row(int row) {
        return rows[row];
    }

    void clear(int row) {
        for (double[] values : rows[row]) {
            if (values != null) {
                Arrays.fill(values, Double.NaN);
            }
        }
    }

    private static Matrix filled(Description description, int rowCount, int columns, List<Output> outputs) {
        Matrix matrix = new Matrix(description, rowCount, columns);
        for (Output output : outputs) {
            matrix.adopt(output, new double[rowCount][columns]);
        }
        return matrix;
    }

    private static void requireLength(Output output, String what, int length, int needed) {
        if (length != needed) {
            throw new IndicatorException(
                    IndicatorException.Kind.WRONG_OUTPUT_LENGTH,
                    "The array for " + output + " has " + length + " " + what + " and must have " + needed + ".");
        }
    }

    private static boolean fits(long bytes) {
        if (bytes > freeBytes() && bytes < Runtime.getRuntime().maxMemory()) {
            // Garbage counts as used until it is collected.
            System.gc();
        }
        return bytes <= freeBytes();
    }

    private static long freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
