package org.candlebench.app.files.tables.arrow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.flatbuf.BodyCompression;
import org.apache.arrow.flatbuf.Buffer;
import org.apache.arrow.flatbuf.CompressionType;
import org.apache.arrow.flatbuf.DictionaryEncoding;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.FieldNode;
import org.apache.arrow.flatbuf.Int;
import org.apache.arrow.flatbuf.MetadataVersion;
import org.apache.arrow.flatbuf.RecordBatch;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.columns.Codec;
import org.candlebench.app.files.tables.columns.Damage;
import org.candlebench.app.files.tables.columns.Page;
import org.candlebench.app.files.tables.columns.Source;

/** Shares out a batch's buffers. They are listed field by field, so every field must be taken or passed over in turn. */
final class ArrowBatch {
    private final Source source;
    private final ArrowMessage message;
    private final RecordBatch batch;
    private final Codec codec;
    private int node;
    private int buffer;
    private int view;

    ArrowBatch(Source source, ArrowMessage message, RecordBatch batch) {
        this.source = source;
        this.message = message;
        this.batch = batch;
        BodyCompression packing = batch.compression();
        codec = packing == null
                ? Codec.NONE
                : packing.codec() == CompressionType.ZSTD ? Codec.ZSTANDARD : Codec.LZ4_FRAME;
    }

    Page values(Field field) throws IOException {
        ArrowArray array = take(buffersOf(field));
        return new Page(array.rows(), () -> array.values(field));
    }

    Page codes(DictionaryEncoding coding, ArrowDictionary dictionary) throws IOException {
        ArrowArray array = take(2);
        Int type = coding.indexType();
        int width = type == null ? 4 : type.bitWidth() / 8;
        boolean signed = type == null || type.isSigned();
        return new Page(array.rows(), () -> array.lookedUp(width, signed, dictionary));
    }

    void passOver(Field field) {
        // Each field uses up a node, which also ends a schema that runs in a circle.
        nextNode();
        if (field.dictionary() != null) {
            buffer += 2;
            return;
        }
        buffer += buffersOf(field);
        for (int i = 0; i < field.childrenLength(); i++) {
            passOver(field.children(i));
        }
    }

    private int buffersOf(Field field) {
        int own = ArrowTypes.buffers(field, message.message().version() < MetadataVersion.V5);
        if (!ArrowTypes.isView(field)) {
            return own;
        }
        Damage.unless(view < batch.variadicBufferCountsLength());
        long added = batch.variadicBufferCounts(view++);
        Damage.unless(added >= 0 && added <= batch.buffersLength());
        return own + (int) added;
    }

    private ArrowArray take(int count) throws IOException {
        FieldNode about = nextNode();
        Damage.unless(about.length() == batch.length() && about.length() >= 0);
        Damage.unless(buffer >= 0 && count <= batch.buffersLength() - buffer);
        Limits.checkLines(about.length());
        List<ByteBuffer> buffers = new ArrayList<>();
        long total = 0;
        for (int i = 0; i < count; i++) {
            Buffer part = batch.buffers(buffer++);
            long size = message.message().bodyLength();
            total += part.length();
            Damage.unless(part.offset() >= 0 && part.length() <= size - part.offset() && total <= size);
            buffers.add(source.read(message.body() + part.offset(), part.length()));
        }
        return new ArrowArray((int) about.length(), about.nullCount() != 0, buffers, codec);
    }

    private FieldNode nextNode() {
        Damage.unless(node < batch.nodesLength());
        FieldNode about = batch.nodes(node++);
        Damage.unless(about.nullCount() <= about.length());
        return about;
    }
}
