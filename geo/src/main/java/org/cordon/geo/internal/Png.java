package org.cordon.geo.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Encodes an image as PNG. ImageIO would first load every plug-in on the class path, which takes longer than a whole map. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BITS = 8;
    private static final byte RGB = 2;

    private Png() {}

    /** Takes three bytes for each pixel, row after row. */
    static void write(byte[] pixels, int width, int height, OutputStream out) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(4);
        try (OutputStream rows = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
            for (int row = 0; row < height; row++) {
                rows.write(0);
                rows.write(pixels, 3 * width * row, 3 * width);
            }
        } finally {
            deflater.end();
        }
        out.write(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(BITS)
                        .put(RGB)
                        .array(),
                out);
        chunk("IDAT", compressed.toByteArray(), out);
        chunk("IEND", new byte[0], out);
    }

    private static void chunk(String type, byte[] data, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(US_ASCII))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        out.write(chunk.putInt((int) check.getValue()).array());
    }
}
