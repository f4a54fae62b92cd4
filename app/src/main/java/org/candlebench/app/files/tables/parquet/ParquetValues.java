package org.candlebench.app.files.tables.parquet;

import java.nio.ByteBuffer;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.columns.Damage;
import org.candlebench.app.files.tables.columns.FixedType;
import org.candlebench.app.files.tables.columns.NumberValues;
import org.candlebench.app.files.tables.columns.Slices;
import org.candlebench.app.files.tables.columns.Values;

/** Decodes the values of a page that stores them itself, and not as codes. */
final class ParquetValues {
    private ParquetValues() {}

    static Values read(ParquetType type, Encoding encoding, ByteBuffer data, int count) {
        FixedType fixed = type.fixed();
        if (fixed != null) {
            return fixed.read(sideBySide(encoding, data, count, fixed.width()), count);
        }
        if (type.stored() == Type.BOOLEAN) {
            return flags(encoding, data, count);
        }
        Pieces pieces = pieces(encoding, data, count);
        Integer scale = type.scale();
        return scale == null ? pieces::text : NumberValues.reals(count, i -> FixedType.decimal(pieces.bytes(i), scale));
    }

    static CandleFileException unknown(Encoding encoding) {
        return new CandleFileException(
                "is a Parquet file in the encoding " + encoding.name() + "; write it again with pandas or Polars");
    }

    private static ByteBuffer sideBySide(Encoding encoding, ByteBuffer data, int count, int width) {
        return switch (encoding) {
            case PLAIN -> data;
            case DELTA_BYTE_ARRAY -> pieces(encoding, data, count).data;
            case DELTA_BINARY_PACKED -> {
                Damage.unless(width == 4 || width == 8);
                long[] values = Runs.deltas(data, count);
                ByteBuffer plain = Slices.allocate((long) count * width);
                for (int i = 0; i < count; i++) {
                    if (width == 4) {
                        plain.putInt(4 * i, (int) values[i]);
                    } else {
                        plain.putLong(8 * i, values[i]);
                    }
                }
                yield plain;
            }
            case BYTE_STREAM_SPLIT -> {
                // All first bytes come first, then all second bytes.
                Damage.unless((long) count * width == data.limit());
                ByteBuffer plain = Slices.allocate(data.limit());
                for (int place = 0; place < width; place++) {
                    for (int i = 0; i < count; i++) {
                        plain.put(i * width + place, data.get(place * count + i));
                    }
                }
                yield plain;
            }
            default -> throw unknown(encoding);
        };
    }

    private static Values flags(Encoding encoding, ByteBuffer data, int count) {
        if (encoding == Encoding.RLE) {
            int[] flags = Runs.read(Slices.take(data, data.getInt()), 1, count);
            return i -> Boolean.toString(flags[i] != 0);
        }
        Damage.unless(encoding == Encoding.PLAIN && count <= 8L * data.limit());
        return i -> Boolean.toString(Slices.bit(data, i));
    }

    private static Pieces pieces(Encoding encoding, ByteBuffer data, int count) {
        return switch (encoding) {
            case PLAIN -> {
                Damage.unless(4L * count <= data.limit());
                Pieces pieces = new Pieces(data, count);
                for (int i = 0; i < count; i++) {
                    pieces.take(i, data.getInt());
                }
                yield pieces;
            }
            case DELTA_LENGTH_BYTE_ARRAY -> {
                long[] lengths = Runs.deltas(data, count);
                Pieces pieces = new Pieces(data, count);
                for (int i = 0; i < count; i++) {
                    pieces.take(i, (int) lengths[i]);
                }
                yield pieces;
            }
            case DELTA_BYTE_ARRAY -> {
                long[] shared = Runs.deltas(data, count);
                yield joined(shared, pieces(Encoding.DELTA_LENGTH_BYTE_ARRAY, data, count), count);
            }
            default -> throw unknown(encoding);
        };
    }

    /** Each value is the start of the one before it, and an ending of its own. */
    private static Pieces joined(long[] shared, Pieces endings, int count) {
        long total = 0;
        for (int i = 0, before = 0; i < count; i++) {
            Damage.unless((int) shared[i] >= 0 && (int) shared[i] <= before);
            before = (int) shared[i] + endings.lengths[i];
            Limits.checkCell(before);
            total += before;
        }
        Pieces pieces = new Pieces(Slices.allocate(total), count);
        for (int i = 0; i < count; i++) {
            int front = (int) shared[i];
            pieces.take(i, front + endings.lengths[i]);
            pieces.data.put(pieces.starts[i], pieces.data, pieces.starts[Math.max(0, i - 1)], front);
            pieces.data.put(pieces.starts[i] + front, endings.data, endings.starts[i], endings.lengths[i]);
        }
        return pieces;
    }

    /** Values of any length, within one buffer. */
    private static final class Pieces {
        private final ByteBuffer data;
        private final int[] starts;
        private final int[] lengths;

        Pieces(ByteBuffer data, int count) {
            this.data = data;
            starts = new int[count];
            lengths = new int[count];
        }

        void take(int index, int length) {
            Slices.checkCell(data, data.position(), length);
            starts[index] = data.position();
            lengths[index] = length;
            data.position(data.position() + length);
        }

        String text(int index) {
            return Slices.text(data, starts[index], lengths[index]);
        }

        byte[] bytes(int index) {
            byte[] bytes = new byte[lengths[index]];
            data.get(starts[index], bytes);
            return bytes;
        }
    }
}
