package org.candlebench.app.files.tables.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/** Reads Parquet's metadata. The library's own way would set memory aside for whatever length a list claims. */
final class Thrift {
    private Thrift() {}

    /** Fills a structure from the bytes' position, which moves past it. */
    static <T extends TBase<?, ?>> T read(T structure, ByteBuffer bytes) throws IOException {
        int most = bytes.remaining();
        ByteArrayInputStream in = new ByteArrayInputStream(bytes.array(), bytes.arrayOffset() + bytes.position(), most);
        try {
            structure.read(new TCompactProtocol(new TIOStreamTransport(in), most, most));
        } catch (TException malformed) {
            throw new IOException(malformed);
        }
        bytes.position(bytes.limit() - in.available());
        return structure;
    }
}
