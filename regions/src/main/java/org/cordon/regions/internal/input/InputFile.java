package org.cordon.regions.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cordon.regions.Message;

/** A user's file, held in memory under the name that messages give it. */
public record InputFile(String name, byte[] bytes) {
    public static InputFile read(Path path) {
        Location where = new Location(path.toString(), 0);
        if (!Files.isRegularFile(path)) {
            throw where.error(Files.isDirectory(path) ? Message.of("table.isFolder") : Message.of("table.noSuchFile"));
        }
        try {
            Limits.check(
                    Files.size(path),
                    Limits.FILE_BYTES,
                    Message.of("table.bytes"),
                    where,
                    Message.of("table.keepNeeded"));
            return new InputFile(path.toString(), Files.readAllBytes(path));
        } catch (IOException e) {
            throw where.error(Message.of("table.unreadable", e.getClass().getSimpleName()));
        }
    }

    /** A file that ships with Cordon, beside the given class. */
    public static InputFile resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new InputFile(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Location at(int line) {
        return new Location(name, line);
    }

    public boolean isWorkbook() {
        return startsWith('P', 'K', 3, 4);
    }

    private boolean startsWith(int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> bytes[i] == (byte) signature[i]);
    }

    /** Decodes by the byte-order mark or the pattern of zero bytes; otherwise as UTF-8, or else as Windows-1252. */
    public String text(Consumer<Message> warnings) {
        Charset charset = wideCharset().orElse(StandardCharsets.UTF_8);
        if (charset.equals(StandardCharsets.UTF_8) && !isUtf8()) {
            charset = Charset.forName("windows-1252");
            warnings.accept(Message.of("table.notUtf8", name));
        }
        int mark = startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
        String text = new String(bytes, mark, bytes.length - mark, charset);
        if (text.indexOf('\0') >= 0) {
            throw at(0).error(Message.of("table.notText"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private Optional<Charset> wideCharset() {
        if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        for (int zero = 0; zero < 2 && bytes.length >= 4; zero++) {
            if (bytes[zero] == 0 && bytes[zero + 2] == 0 && bytes[1 - zero] != 0) {
                return Optional.of(zero == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
            }
        }
        return Optional.empty();
    }

    private boolean isUtf8() {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        while (in.hasRemaining()) {
            if (decoder.decode(in, out.clear(), true).isError()) {
                return false;
            }
        }
        return true;
    }
}
