package org.candlebench.app.files.tables.arrow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Type;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.columns.Codec;
import org.candlebench.app.files.tables.columns.Damage;
import org.candlebench.app.files.tables.columns.FixedType;
import org.candlebench.app.files.tables.columns.Slices;
import org.candlebench.app.files.tables.columns.Values;

/** One column of a batch, as it is stored. The first buffer has a bit for each value that is there. */
record ArrowArray(int rows, boolean hasNulls, List<ByteBuffer> buffers, Codec codec) {
    private static final int VIEW = 16;
    private static final int LONGEST_INLINE = 12;
    private static final long LEFT_UNPACKED = -1;

    Values values(Field field) throws IOException {
        if (field.typeType() == Type.Null) {
            return index -> "";
        }
        IntPredicate present = presence();
        Values values = switch (field.typeType()) {
            case Type.Bool -> flags();
            case Type.Utf8, Type.Binary -> strings(4);
            case Type.LargeUtf8, Type.LargeBinary -> strings(8);
            case Type.Utf8View, Type.BinaryView -> views(present);
            default -> ArrowTypes.fixed(field).read(buffer(1), rows);
        };
        return hasNulls ? values.at(places(i -> present.test(i) ? i : -1)) : values;
    }

    Values lookedUp(int width, boolean signed, ArrowDictionary dictionary) throws IOException {
        IntPredicate present = presence();
        ByteBuffer bytes = buffer(1);
        Damage.unless((long) rows * width <= bytes.limit());
        IntToLongFunction codes = FixedType.wholes(bytes, width, signed);
        return dictionary.values().at(places(i -> {
            if (!present.test(i)) {
                return -1;
            }
            long code = codes.applyAsLong(i);
            Damage.unless(code >= 0 && code < dictionary.size());
            return (int) code;
        }));
    }

    private int[] places(IntUnaryOperator place) {
        Limits.checkPiece(4L * rows);
        int[] places = new int[rows];
        for (int i = 0; i < rows; i++) {
            places[i] = place.applyAsInt(i);
        }
        return places;
    }

    private IntPredicate presence() throws IOException {
        if (!hasNulls) {
            return i -> true;
        }
        ByteBuffer bits = bits(0);
        return i -> Slices.bit(bits, i);
    }

    private Values flags() throws IOException {
        ByteBuffer bits = bits(1);
        return i -> Boolean.toString(Slices.bit(bits, i));
    }

    private ByteBuffer bits(int index) throws IOException {
        ByteBuffer bits = buffer(index);
        Damage.unless(8L * bits.limit() >= rows);
        return bits;
    }

    private Values strings(int width) throws IOException {
        IntToLongFunction starts = FixedType.wholes(buffer(1), width, true);
        ByteBuffer data = buffer(2);
        for (int i = 0; i < rows; i++) {
            Slices.checkCell(data, starts.applyAsLong(i), starts.applyAsLong(i + 1) - starts.applyAsLong(i));
        }
        return i -> Slices.text(
                data, (int) starts.applyAsLong(i), (int) (starts.applyAsLong(i + 1) - starts.applyAsLong(i)));
    }

    /** A view is a length and either a short text, or the buffer and place of a long one. */
    private Values views(IntPredicate present) throws IOException {
        ByteBuffer views = buffer(1);
        Damage.unless((long) rows * VIEW <= views.limit());
        List<ByteBuffer> data = new ArrayList<>();
        long held = 0;
        for (int i = 2; i < buffers.size(); i++) {
            data.add(buffer(i));
            held += data.get(i - 2).limit();
            Limits.checkPiece(held);
        }
        for (int i = 0; i < rows; i++) {
            int length = present.test(i) ? views.getInt(i * VIEW) : 0;
            Damage.unless(length >= 0);
            if (length > LONGEST_INLINE) {
                Slices.checkCell(data.get(views.getInt(i * VIEW + 8)), views.getInt(i * VIEW + 12), length);
            }
        }
        return i -> {
            int length = views.getInt(i * VIEW);
            return length <= LONGEST_INLINE
                    ? Slices.text(views, i * VIEW + 4, length)
                    : Slices.text(data.get(views.getInt(i * VIEW + 8)), views.getInt(i * VIEW + 12), length);
        };
    }

    /** A packed buffer starts with its size when unpacked. */
    private ByteBuffer buffer(int index) throws IOException {
        ByteBuffer stored = buffers.get(index);
        if (codec == Codec.NONE || stored.limit() == 0) {
            return stored;
        }
        ByteBuffer packed = Slices.part(stored, 8, stored.limit() - 8);
        return stored.getLong(0) == LEFT_UNPACKED ? packed : codec.unpack(packed, stored.getLong(0));
    }
}
