package org.candlebench.app.files.tables.arrow;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.arrow.flatbuf.Message;
import org.candlebench.app.files.tables.columns.Damage;
import org.candlebench.app.files.tables.columns.Source;

/** A schema, dictionary or batch: its description, and where its data starts. */
record ArrowMessage(Message message, long body) {
    /** Files from before 2019 lack this mark in front of a message's size. */
    private static final int MARK = -1;

    static ArrowMessage at(Source source, long place) throws IOException {
        ByteBuffer start = source.read(place, 8);
        int prefix = prefixOf(start);
        int size = start.getInt(prefix - 4);
        Message message = Message.getRootAsMessage(source.read(place + prefix, size));
        long body = place + prefix + size;
        Damage.unless(message.bodyLength() >= 0 && message.bodyLength() <= source.size() - body);
        return new ArrowMessage(message, body);
    }

    /** How many bytes come before a message's description. */
    static int prefixOf(ByteBuffer start) {
        return start.getInt(0) == MARK ? 8 : 4;
    }

    static boolean endsStream(Source source, long place) throws IOException {
        ByteBuffer start = source.read(place, 8);
        return start.getInt(0) == MARK && start.getInt(4) == 0;
    }

    long end() {
        return body + message.bodyLength();
    }
}
