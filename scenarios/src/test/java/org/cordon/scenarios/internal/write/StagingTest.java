package org.cordon.scenarios.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @TempDir
    Path folder;

    private void write(String text, String... names) {
        try (OutputFolder out = new OutputFolder(folder, "run")) {
            Stream.of(names)
                    .forEach(name -> out.write(name, file -> file.write(text.getBytes(StandardCharsets.UTF_8))));
            out.commit();
        }
    }

    @Test
    void aSwapThatFailsHalfwayPutsTheEarlierFilesBack() throws IOException {
        write("old", "a", "b");
        Staging staging = Staging.in(folder);
        Files.writeString(staging.resolve("a"), "new");
        Files.writeString(staging.resolve("c"), "new");
        assertThatThrownBy(() -> staging.swap(List.of("a", "c", "missing"), List.of("b")))
                .isInstanceOf(IOException.class);
        staging.discard();
        assertThat(folder.toFile().list()).containsOnly(".cordon", "a", "b");
        assertThat(folder.resolve("a")).hasContent("old");
    }

    /** As a process leaves them if it dies once the earlier files are away and one new one is in place. */
    @Test
    void aSwapWhoseProcessDiedIsUndoneByTheNextCommand() throws IOException {
        write("old", "a", "b");
        Path left = Files.createDirectory(folder.resolve(".cordon-partial-999999999-1"));
        Files.write(left.resolve(".swap"), List.of("a", "b"));
        Files.move(folder.resolve("a"), left.resolve(".earlier-a"));
        Files.move(folder.resolve("b"), left.resolve(".earlier-b"));
        Files.writeString(folder.resolve("a"), "new");
        Files.writeString(left.resolve("b"), "new");
        new OutputFolder(folder, "run").close();
        assertThat(folder.toFile().list()).containsOnly(".cordon", "a", "b");
        assertThat(List.of(folder.resolve("a"), folder.resolve("b")))
                .allSatisfy(file -> assertThat(file).hasContent("old"));
    }
}
