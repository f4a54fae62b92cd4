package org.candlebench.app.files.tables.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.columns.Codec;
import org.candlebench.app.files.tables.columns.Damage;
import org.candlebench.app.files.tables.columns.Page;
import org.candlebench.app.files.tables.columns.Slices;
import org.candlebench.app.files.tables.columns.Source;
import org.candlebench.app.files.tables.columns.Values;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one group of rows. */
final class ParquetChunk {
    /** What a decoded row takes at least. A run of nulls can claim any number of rows in a few bytes. */
    private static final int BYTES_PER_ROW = 8;

    private final ByteBuffer bytes;
    private final Codec codec;
    private final ParquetType type;
    private long rowsLeft;
    private @Nullable Dictionary dictionary;

    ParquetChunk(Source source, ColumnMetaData about, ParquetType type, long rows) throws IOException {
        Damage.unless(about.getNum_values() == rows && about.getType() == type.stored());
        codec = codec(about.getCodec());
        long words = about.getDictionary_page_offset();
        long data = about.getData_page_offset();
        bytes = source.read(words > 0 && words < data ? words : data, about.getTotal_compressed_size());
        this.type = type;
        rowsLeft = rows;
    }

    boolean isDone() {
        return rowsLeft == 0;
    }

    Page next() throws IOException {
        while (true) {
            PageHeader header = Thrift.read(new PageHeader(), bytes);
            ByteBuffer packed = Slices.take(bytes, header.getCompressed_page_size());
            Dictionary words = dictionary;
            if (header.getType() == PageType.DICTIONARY_PAGE) {
                dictionary = new Dictionary(header, packed);
            } else if (header.getType() == PageType.DATA_PAGE) {
                return page(header.getData_page_header().getNum_values(), () -> firstKind(header, packed, words));
            } else if (header.getType() == PageType.DATA_PAGE_V2) {
                return page(header.getData_page_header_v2().getNum_values(), () -> secondKind(header, packed, words));
            }
        }
    }

    private Page page(int rows, Page.Content content) {
        Damage.unless(rows >= 0 && rows <= rowsLeft);
        Limits.checkPiece((long) rows * BYTES_PER_ROW);
        rowsLeft -= rows;
        return new Page(rows, content);
    }

    /** The marks of which values are there are packed along with the values. */
    private Values firstKind(PageHeader header, ByteBuffer packed, @Nullable Dictionary words) throws IOException {
        DataPageHeader about = header.getData_page_header();
        ByteBuffer plain = codec.unpack(checked(header, packed), header.getUncompressed_page_size());
        if (type.optional() && about.getDefinition_level_encoding() != Encoding.RLE) {
            throw ParquetValues.unknown(about.getDefinition_level_encoding());
        }
        ByteBuffer marks = Slices.take(plain, type.optional() ? plain.getInt() : 0);
        return values(marks, Slices.take(plain, plain.remaining()), about.getNum_values(), about.getEncoding(), words);
    }

    /** The marks stand unpacked in front. */
    private Values secondKind(PageHeader header, ByteBuffer packed, @Nullable Dictionary words) throws IOException {
        DataPageHeaderV2 about = header.getData_page_header_v2();
        ByteBuffer marks = Slices.part(
                checked(header, packed),
                about.getRepetition_levels_byte_length(),
                about.getDefinition_levels_byte_length());
        int front = about.getRepetition_levels_byte_length() + marks.limit();
        ByteBuffer plain = (about.isIs_compressed() ? codec : Codec.NONE)
                .unpack(Slices.part(packed, front, packed.limit() - front), header.getUncompressed_page_size() - front);
        return values(marks, plain, about.getNum_values(), about.getEncoding(), words);
    }

    private Values values(ByteBuffer marks, ByteBuffer data, int rows, Encoding encoding, @Nullable Dictionary words)
            throws IOException {
        if (!type.optional()) {
            return stored(data, rows, encoding, words);
        }
        int[] places = Runs.read(marks, 1, rows);
        int count = 0;
        for (int i = 0; i < rows; i++) {
            places[i] = places[i] == 0 ? -1 : count++;
        }
        Values present = count == 0 ? index -> "" : stored(data, count, encoding, words);
        return count == rows ? present : present.at(places);
    }

    private Values stored(ByteBuffer data, int count, Encoding encoding, @Nullable Dictionary words)
            throws IOException {
        if (encoding != Encoding.RLE_DICTIONARY && encoding != Encoding.PLAIN_DICTIONARY) {
            return ParquetValues.read(type, encoding, data, count);
        }
        if (words == null) {
            throw new Damage();
        }
        int[] codes = Runs.read(data, data.get(), count);
        for (int code : codes) {
            Damage.unless(code >= 0 && code < words.size);
        }
        return words.values().at(codes);
    }

    private static ByteBuffer checked(PageHeader header, ByteBuffer packed) {
        if (header.isSetCrc()) {
            CRC32 sum = new CRC32();
            sum.update(packed.duplicate());
            Damage.unless((int) sum.getValue() == header.getCrc());
        }
        return packed;
    }

    private static Codec codec(CompressionCodec codec) {
        return switch (codec) {
            case UNCOMPRESSED -> Codec.NONE;
            case SNAPPY -> Codec.SNAPPY;
            case GZIP -> Codec.GZIP;
            case ZSTD -> Codec.ZSTANDARD;
            case LZ4_RAW -> Codec.LZ4_BLOCK;
            case BROTLI -> throw unknown("Brotli");
            case LZO -> throw unknown("LZO");
            case LZ4 -> throw unknown("Hadoop's older kind of LZ4");
        };
    }

    private static CandleFileException unknown(String codec) {
        return new CandleFileException(
                "is a Parquet file packed with " + codec + "; write it again with Snappy, Zstandard or gzip");
    }

    /** The values that the codes of later pages stand for. */
    private final class Dictionary {
        private final PageHeader header;
        private final ByteBuffer packed;
        private final int size;
        private @Nullable Values values;

        Dictionary(PageHeader header, ByteBuffer packed) {
            this.header = header;
            this.packed = packed;
            size = header.getDictionary_page_header().getNum_values();
        }

        synchronized Values values() throws IOException {
            if (values == null) {
                ByteBuffer plain = codec.unpack(checked(header, packed), header.getUncompressed_page_size());
                values = ParquetValues.read(type, Encoding.PLAIN, plain, size);
            }
            return values;
        }
    }
}
