package org.cordon.scenarios.internal.write;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a folder for one command. The system holds the lock, so it ends with the process, even if its file is left behind. */
final class FolderLock {
    private static final String NAME = ".cordon-lock";
    /** The system's locks belong to the whole process, and closing any handle of a file ends them. So threads are kept apart here. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();
    /** A lock's file may be removed by its last owner just as it is opened. */
    private static final int TRIES = 3;

    private final Path path;
    private final RandomAccessFile file;
    private boolean released;

    private FolderLock(Path path, RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    /** Empty if another process or thread has the folder. */
    static Optional<FolderLock> on(Path directory) throws IOException {
        Path path = directory.toRealPath().resolve(NAME);
        if (!HELD.add(path)) {
            return Optional.empty();
        }
        Optional<FolderLock> lock = Optional.empty();
        try {
            for (int tries = 0; tries < TRIES && lock.isEmpty(); tries++) {
                lock = take(path);
            }
            return lock;
        } finally {
            if (lock.isEmpty()) {
                HELD.remove(path);
            }
        }
    }

    /** Removes the file, then marks it, so that whoever has just opened it does not take it for the folder's lock. */
    synchronized void release() {
        if (released) {
            return;
        }
        released = true;
        try (file) {
            if (path.toFile().delete()) {
                file.setLength(1);
            }
        } catch (IOException e) {
            // The lock has ended all the same.
        } finally {
            HELD.remove(path);
        }
    }

    private static Optional<FolderLock> take(Path path) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        if (lock(file) && file.length() == 0) {
            return Optional.of(new FolderLock(path, file));
        }
        file.close();
        return Optional.empty();
    }

    private static boolean lock(RandomAccessFile file) {
        try {
            return file.getChannel().tryLock() != null;
        } catch (IOException unsupported) {
            // Some network drives have no locks, and must still take results.
            return true;
        }
    }
}
