package org.candlebench.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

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
            rows[row] = new double[description.outputs().size()][];
        }
    }

    static Matrix allocate(Description description, int rowCount, int columns, Output... only) {
        List<Output> outputs = only.length == 0
                ? description.outputs()
                : Stream.of(only).distinct().toList();
        long bytes = (long) rowCount * outputs.size() * (ARRAY_OVERHEAD + (long) Double.BYTES * columns);
        if (bytes > SURELY_FITS && !fits(bytes)) {
            throw new IndicatorException(
                    IndicatorException.Kind.TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "%,d rows x %,d bars x %d outputs need %,d MB and the heap has %,d MB free; ask for fewer rows or outputs, or raise -Xmx.",
                            rowCount,
                            columns,
                            outputs.size(),
                            bytes >> 20,
                            freeBytes() >> 20));
        }
        Matrix matrix = new Matrix(description, rowCount, columns);
        for (Output output : outputs) {
            matrix.adopt(output, new double[rowCount][columns]);
        }
        return matrix;
    }

    void adopt(Output output, double[][] values) {
        int index = description.indexOf(output);
        requireLength(output, "rows", values.length, rows.length);
        for (int row = 0; row < rows.length; row++) {
            requireLength(output, "values", values[row].length, columns);
            rows[row][index] = values[row];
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
