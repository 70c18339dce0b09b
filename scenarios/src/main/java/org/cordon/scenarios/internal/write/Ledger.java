package org.cordon.scenarios.internal.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.OutputException;

/**
 * The record of the files that Cordon wrote in a folder. It decides what becomes of them when a command writes new ones: only those
 * that the same command wrote and nobody has changed are replaced or removed. Any other that is in the way is kept under a new name.
 */
final class Ledger {
    static final String NAME = ".cordon";

    private final Path directory;
    private final String command;
    private final Map<String, Stamp> stamps = new TreeMap<>();
    /** Of the user's changes that were set aside. */
    final List<Message> warnings = new ArrayList<>();
    /** Of Cordon's own files that were set aside or removed. */
    final List<Message> notes = new ArrayList<>();

    Ledger(Path directory, String command) throws IOException {
        this.directory = directory;
        this.command = command;
        if (Files.exists(directory.resolve(NAME))) {
            new String(Files.readAllBytes(directory.resolve(NAME)), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .filter(parts -> parts.length == 2 && isFileName(parts[0]) && !parts[0].equals(NAME))
                    .forEach(parts -> stamps.put(parts[0], Stamp.parse(parts[1])));
        }
    }

    static boolean isFileName(String name) {
        return name.equals(NAME) || name.matches("\\w[\\w.-]*");
    }

    /** Whether the folder has such a file, and Cordon did not write it. */
    boolean isForeign(String name) {
        return !stamps.containsKey(name) && exists(name);
    }

    /** Puts the staged files in the folder, with the new record. */
    void commit(Map<String, Stamp> written, Staging staging) throws IOException {
        stamps.keySet().removeIf(name -> !exists(name));
        List<String> outdated = new ArrayList<>();
        for (Map.Entry<String, Stamp> entry : stamps.entrySet()) {
            if (!written.containsKey(entry.getKey())
                    && entry.getValue().command().equals(command)
                    && entry.getValue().matches(directory.resolve(entry.getKey()))) {
                outdated.add(entry.getKey());
            }
        }
        if (!outdated.isEmpty()) {
            notes.add(Message.of("folder.removed", outdated, command));
        }

        List<String> names = new ArrayList<>(List.of(NAME));
        for (String name : written.keySet()) {
            if (exists(name)) {
                setAside(name, staging).ifPresent(names::add);
            }
            names.add(name);
        }
        outdated.forEach(stamps::remove);
        stamps.putAll(written);
        Files.write(
                staging.resolve(NAME),
                stamps.entrySet().stream()
                        .map(entry -> entry.getKey() + " " + entry.getValue())
                        .toList());
        staging.swap(names, outdated);
    }

    /** The new name of a file that is about to be replaced, if it must be kept. Another command's file stays that command's. */
    private Optional<String> setAside(String name, Staging staging) throws IOException {
        Path file = directory.resolve(name);
        if (Files.isDirectory(file)) {
            Message why = Message.of("folder.isFolder", file.toString());
            throw new OutputException(
                    Message.of("folder.cannotFinish", directory.toString()),
                    why,
                    new FileSystemException(why.toString()));
        }
        Stamp stamp = stamps.get(name);
        if (stamp != null && stamp.matches(file)) {
            if (stamp.command().equals(command)) {
                return Optional.empty();
            }
            String other = stage(name, stamp.command(), staging);
            stamps.put(other, stamp);
            notes.add(Message.of("folder.keptOther", name, stamp.command(), other));
            return Optional.of(other);
        }
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(file, staging.resolve(name)) < 0) {
            return Optional.empty();
        }
        String other = stage(name, "edited", staging);
        warnings.add(Message.of("folder.keptEdited", file.toString(), other));
        return Optional.of(other);
    }

    /** Stages {@code hub.csv} as {@code hub.LABEL.csv}, numbered if that is taken. It stays in the folder, so the paths in it hold. */
    private String stage(String name, String label, Staging staging) throws IOException {
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        String free = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> name.substring(0, dot) + "." + label + (n > 1 ? "-" + n : "") + name.substring(dot))
                .filter(each -> !exists(each))
                .findFirst()
                .orElseThrow();
        staging.keep(name, free);
        return free;
    }

    private boolean exists(String name) {
        return Files.exists(directory.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }
}
