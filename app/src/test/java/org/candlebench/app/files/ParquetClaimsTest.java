package org.candlebench.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.tables.columns.FixedType;
import org.candlebench.app.files.tables.columns.Values;
import org.junit.jupiter.api.Test;

/** Parquet files of one row, put together here so that they can hold what no ordinary writer would. */
class ParquetClaimsTest extends ReadingTests {
    private final List<Column> columns = new ArrayList<>(List.of(
            // Julian day 2,451,545 is the first of January 2000.
            new Column(
                    "time", Type.INT96, bytes(12).putLong(34_200_500_000_000L).putInt(2_451_545)),
            new Column("close", Type.FLOAT, bytes(4).putFloat(1.1f))));

    private Consumer<PageHeader> pageChange = page -> {};
    private Consumer<FileMetaData> footerChange = footer -> {};
    private CompressionCodec codec = CompressionCodec.UNCOMPRESSED;

    private record Column(String name, Type type, ByteBuffer value) {}

    @Test
    void readsTheOldTimesOfTwelveBytes() throws IOException {
        assertThat(rows(read(file(), ReadOptions.AUTOMATIC)))
                .containsExactly("2000-01-01T09:30:00.5Z,1.1,1.1,1.1,1.1,");
    }

    @Test
    void aFloatIsTheDecimalThatWasRoundedToIt() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            // A float tells all decimals of six digits apart.
            String decimal = random.nextInt(1_000_000) + "e" + (random.nextInt(40) - 25);
            Values values = FixedType.real(4).read(bytes(4).putFloat(Float.parseFloat(decimal)), 1);
            assertThat(values.number(0, DecimalMark.COMMA)).isEqualTo(Double.parseDouble(decimal));
        }
    }

    @Test
    void tooManyRowsAreRefusedBeforeAnyIsRead() throws IOException {
        footerChange =
                footer -> footer.setNum_rows(1L << 40).getRow_groups().get(0).setNum_rows(1L << 40);
        assertThat(refusal(file())).hasMessageContaining("100 million");
    }

    @Test
    void moreRowsThanThePagesHoldAreDamage() throws IOException {
        footerChange = footer -> footer.setNum_rows(2).getRow_groups().get(0).setNum_rows(2);
        assertThat(refusal(file())).hasMessageContaining("damaged");
    }

    @Test
    void aPageThatClaimsGigabytesIsDamage() throws IOException {
        codec = CompressionCodec.ZSTD;
        pageChange = page -> page.setUncompressed_page_size(Integer.MAX_VALUE);
        assertThat(refusal(file())).hasMessageContaining("damaged");
    }

    @Test
    void aWrongChecksumIsDamage() throws IOException {
        pageChange = page -> page.setCrc(1);
        assertThat(refusal(file())).hasMessageContaining("damaged");
    }

    @Test
    void theLimitOfACellHolds() throws IOException {
        columns.add(new Column("note", Type.BYTE_ARRAY, bytes(2_000_004).putInt(2_000_000)));
        assertThat(refusal(file())).hasMessageContaining("more than 1 MB");
    }

    @Test
    void theLimitOfColumnsHolds() throws IOException {
        while (columns.size() <= 1000) {
            columns.add(new Column("x" + columns.size(), Type.INT32, bytes(4)));
        }
        assertThat(refusal(file())).hasMessageContaining("1,000 columns");
    }

    @Test
    void anotherCodecIsNamed() throws IOException {
        codec = CompressionCodec.BROTLI;
        assertThat(refusal(file())).hasMessageContaining("Brotli").hasMessageNotContaining("damaged");
    }

    private byte[] file() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] magic = "PAR1".getBytes(StandardCharsets.US_ASCII);
        out.write(magic);
        List<SchemaElement> schema =
                new ArrayList<>(List.of(new SchemaElement("root").setNum_children(columns.size())));
        List<ColumnChunk> chunks = new ArrayList<>();
        for (Column column : columns) {
            int start = out.size();
            int size = column.value().capacity();
            PageHeader page = new PageHeader(PageType.DATA_PAGE, size, size)
                    .setData_page_header(new DataPageHeader(1, Encoding.PLAIN, Encoding.RLE, Encoding.RLE));
            pageChange.accept(page);
            Util.writePageHeader(page, out);
            out.write(column.value().array());
            int length = out.size() - start;
            schema.add(new SchemaElement(column.name())
                    .setType(column.type())
                    .setRepetition_type(FieldRepetitionType.REQUIRED));
            chunks.add(new ColumnChunk(start)
                    .setMeta_data(new ColumnMetaData(
                            column.type(),
                            List.of(Encoding.PLAIN),
                            List.of(column.name()),
                            codec,
                            1,
                            length,
                            length,
                            start)));
        }
        FileMetaData footer = new FileMetaData(1, schema, 1, List.of(new RowGroup(chunks, out.size(), 1)));
        footerChange.accept(footer);
        int start = out.size();
        Util.writeFileMetaData(footer, out);
        out.write(bytes(4).putInt(out.size() - start).array());
        out.write(magic);
        return out.toByteArray();
    }

    private static ByteBuffer bytes(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
