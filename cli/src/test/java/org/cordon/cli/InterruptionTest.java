package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class InterruptionTest {
    private static final List<String> LONG_RUN =
            List.of("run", "paper-departments", "--set", "end=2030-01-01", "--out", "out");

    @TempDir
    Path folder;

    private Map<String, String> results() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (File file : folder.resolve("out")
                .toFile()
                .listFiles(file -> file.isFile() && !file.getName().equals(".cordon-lock"))) {
            files.put(file.getName(), Files.readString(file.toPath()));
        }
        return files;
    }

    private boolean isWriting() {
        return Stream.of(folder.resolve("out").toFile().listFiles(File::isDirectory))
                .anyMatch(staging -> new File(staging, "series.csv").length() > 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunThatIsInterruptedOrKilledLeavesEarlierResultsWhole(boolean killed) throws Exception {
        Cli.ok("run", "paper-single", "--out", folder.resolve("out"));
        Map<String, String> before = results();
        Process run = Child.start(folder, List.of(), LONG_RUN);
        while (run.isAlive() && !isWriting()) {
            run.waitFor(10, TimeUnit.MILLISECONDS);
        }
        if (killed) {
            run.destroyForcibly();
        } else {
            run.destroy();
        }
        assertThat(run.waitFor()).isGreaterThan(128);
        assertThat(results()).isEqualTo(before);
        assertThat(isWriting()).isEqualTo(killed);
        Cli.ok("run", "paper-single", "--out", folder.resolve("out"));
        assertThat(isWriting()).isFalse();
    }

    @Test
    void aFolderThatAnotherProcessIsWritingIsRefused() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        Process run = Child.start(folder, List.of(), LONG_RUN);
        try {
            while (run.isAlive() && !isWriting()) {
                run.waitFor(10, TimeUnit.MILLISECONDS);
            }
            Cli second = Cli.call("run", "paper-single", "--out", out);

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("Another command is writing here");
            assertThat(isWriting()).isTrue();
        } finally {
            run.destroyForcibly().waitFor();
        }

        Cli.ok("run", "paper-single", "--out", out);
        assertThat(out.toFile().list()).noneMatch(name -> name.startsWith(".cordon-"));
    }

    /** A limit on the size of files makes a write fail halfway, as a full disk does. */
    @Test
    void aWriteThatFailsLeavesEarlierResultsWhole() throws Exception {
        Cli.ok("run", "paper-single", "--out", folder.resolve("out"));
        Map<String, String> before = results();
        Cli failed =
                Child.finish(Child.start(folder, List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"), LONG_RUN));
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("Cannot write", "series.csv").doesNotContain("\tat ");
        assertThat(results()).isEqualTo(before);
        assertThat(isWriting()).isFalse();
    }
}
