package org.cordon.scenarios.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Which command wrote a file, and what tells whether it has changed since.
 *
 * @param time of its last change, in milliseconds
 * @param checksum its CRC-32, or −1 in a folder that release 0.2 wrote
 */
record Stamp(String command, long size, long time, long checksum) {
    private static final Pattern TEXT = Pattern.compile("([a-z-]+) (\\d{1,18}) (-?\\d{1,18})(?: (-?\\d{1,10}))?");
    /** Above this many bytes, a file of the same size and time is not read again. */
    private static final long LARGE = 1 << 22;

    static Stamp of(Path file, String command, long checksum) throws IOException {
        return new Stamp(
                command, Files.size(file), Files.getLastModifiedTime(file).toMillis(), checksum);
    }

    /** One that is damaged matches no file. */
    static Stamp parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            return new Stamp("", -1, 0, -1);
        }
        return new Stamp(
                parts.group(1),
                Long.parseLong(parts.group(2)),
                Long.parseLong(parts.group(3)),
                parts.group(4) == null ? -1 : Long.parseLong(parts.group(4)));
    }

    /** Whether a file is still as it was written. Copying a folder changes the times, so the content decides where it can. */
    boolean matches(Path file) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!now.isRegularFile() || now.size() != size) {
            return false;
        }
        boolean sameTime = now.lastModifiedTime().toMillis() == time;
        return checksum < 0 ? sameTime : (sameTime && size > LARGE) || checksum(file) == checksum;
    }

    private static long checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return sum.getValue();
    }

    @Override
    public String toString() {
        return command + " " + size + " " + time + " " + checksum;
    }
}
