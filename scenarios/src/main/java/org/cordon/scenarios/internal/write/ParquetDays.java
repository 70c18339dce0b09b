package org.cordon.scenarios.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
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
import org.cordon.geo.internal.Label;
import org.cordon.scenarios.internal.text.Format;

/**
 * A {@link DayTable} as Parquet: some days to a row group, with one plain page for each column. Dates and labels are compressed;
 * numbers with all their digits would hardly shrink. Apache's format library writes the headers, and needs no Hadoop.
 */
final class ParquetDays implements DayTable {
    private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

    /** A row group is closed once it has so many numbers. */
    private static final int FULL = 1 << 21;

    private record Day(int day, double[][] values) {}

    private final OutputStream out;
    private final Layout layout;
    private final List<SchemaElement> schema = new ArrayList<>();
    private final List<RowGroup> groups = new ArrayList<>();
    private final List<Day> days = new ArrayList<>();

    /** By label, its plain values for one day. */
    private final List<byte[]> labels;

    private long position;

    ParquetDays(OutputStream out, Layout layout) throws IOException {
        this.out = out;
        this.layout = layout;
        schema.add(column("date", Type.INT32).setConverted_type(ConvertedType.DATE));
        schema.add(column("day", Type.INT32));
        layout.labels()
                .forEach(label ->
                        schema.add(column(label.name(), Type.BYTE_ARRAY).setConverted_type(ConvertedType.UTF8)));
        layout.numbers().forEach(name -> schema.add(column(name, Type.DOUBLE)));
        labels = layout.labels().stream().map(this::plain).toList();
        put(MAGIC);
    }

    @Override
    public void write(int day, double[][] values) {
        days.add(new Day(day, values));
        if ((long) rows() * values.length >= FULL) {
            try {
                writeGroup();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void finish() throws IOException {
        if (!days.isEmpty()) {
            writeGroup();
        }
        List<SchemaElement> tree = new ArrayList<>(schema);
        tree.add(0, new SchemaElement("schema").setNum_children(schema.size()));
        long rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(1, tree, rows, groups).setCreated_by("cordon version " + Format.version()), footer);
        put(footer.toByteArray());
        put(buffer(Integer.BYTES).putInt(footer.size()).array());
        put(MAGIC);
    }

    private int rows() {
        return days.size() * layout.rows();
    }

    private void writeGroup() throws IOException {
        List<ColumnChunk> chunks = new ArrayList<>();
        for (int column = 0; column < schema.size(); column++) {
            chunks.add(writeChunk(schema.get(column), page(column)));
        }
        long size = chunks.stream()
                .mapToLong(chunk -> chunk.getMeta_data().getTotal_uncompressed_size())
                .sum();
        groups.add(new RowGroup(chunks, size, rows()));
        days.clear();
    }

    private byte[] page(int column) {
        int label = column - 2;
        int number = label - labels.size();
        int size = label < 0
                ? Integer.BYTES * rows()
                : number < 0 ? labels.get(label).length * days.size() : Double.BYTES * rows();
        ByteBuffer page = ByteBuffer.allocate(size);
        page.order(ByteOrder.LITTLE_ENDIAN);
        for (Day day : days) {
            if (number >= 0) {
                for (double value : day.values()[number]) {
                    page.putDouble(Double.isFinite(value) ? value : Double.NaN);
                }
            } else if (label >= 0) {
                page.put(labels.get(label));
            } else {
                int value =
                        column == 0 ? (int) layout.calendar().date(day.day()).toEpochDay() : day.day();
                IntStream.range(0, layout.rows()).forEach(row -> page.putInt(value));
            }
        }
        return page.array();
    }

    private ColumnChunk writeChunk(SchemaElement column, byte[] page) throws IOException {
        boolean compress = column.getType() != Type.DOUBLE;
        byte[] stored = compress ? gzip(page) : page;
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, page.length, stored.length)
                        .setData_page_header(new DataPageHeader(rows(), Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                header);
        ColumnMetaData described = new ColumnMetaData(
                column.getType(),
                List.of(Encoding.PLAIN),
                List.of(column.getName()),
                compress ? CompressionCodec.GZIP : CompressionCodec.UNCOMPRESSED,
                rows(),
                (long) header.size() + page.length,
                (long) header.size() + stored.length,
                position);
        put(header.toByteArray());
        put(stored);
        return new ColumnChunk(0).setMeta_data(described);
    }

    private byte[] plain(Label label) {
        ByteArrayOutputStream values = new ByteArrayOutputStream();
        for (int row = 0; row < layout.rows(); row++) {
            byte[] text = label.ofRow().apply(row).getBytes(UTF_8);
            values.writeBytes(buffer(Integer.BYTES + text.length)
                    .putInt(text.length)
                    .put(text)
                    .array());
        }
        return values.toByteArray();
    }

    private void put(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream stream = new GZIPOutputStream(compressed, 1 << 16) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            stream.write(bytes);
        }
        return compressed.toByteArray();
    }

    private static SchemaElement column(String name, Type type) {
        return new SchemaElement(name).setType(type).setRepetition_type(FieldRepetitionType.REQUIRED);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
