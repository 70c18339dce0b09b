package org.cordon.scenarios.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    /** Gives what the user is told. */
    private List<Message> write(String command, String text, String... names) {
        try (OutputFolder out = new OutputFolder(folder, command)) {
            Stream.of(names)
                    .forEach(name -> out.write(name, file -> file.write(text.getBytes(StandardCharsets.UTF_8))));
            out.commit();
            return Stream.concat(out.warnings().stream(), out.notes().stream()).toList();
        }
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String name : folder.toFile().list((parent, each) -> !each.equals(".cordon"))) {
            files.put(name, Files.readString(folder.resolve(name)));
        }
        return files;
    }

    private Message edited(String name, String kept) {
        return Message.of("folder.keptEdited", folder.resolve(name).toString(), kept);
    }

    @Test
    void aRerunReplacesItsOwnFilesInSilenceEvenIfTheFolderWasCopied() throws IOException {
        write("run", "old", "a.csv", "b.csv");
        Files.setLastModifiedTime(folder.resolve("a.csv"), FileTime.fromMillis(0));

        assertThat(write("run", "new", "a.csv", "b.csv")).isEmpty();
        assertThat(files()).isEqualTo(Map.of("a.csv", "new", "b.csv", "new"));
    }

    @Test
    void everyEditIsKeptEvenIfItLeavesTheSizeAndTheTime() throws IOException {
        write("fit", "0.3", "a.yaml");
        Path file = folder.resolve("a.yaml");
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, "0.4"), time);
        assertThat(write("fit", "0.3", "a.yaml")).containsExactly(edited("a.yaml", "a.edited.yaml"));

        Files.writeString(file, "0.55");
        assertThat(write("fit", "0.3", "a.yaml")).containsExactly(edited("a.yaml", "a.edited-2.yaml"));

        assertThat(write("fit", "0.6", "a.yaml")).isEmpty();
        assertThat(files()).isEqualTo(Map.of("a.yaml", "0.6", "a.edited.yaml", "0.4", "a.edited-2.yaml", "0.55"));
    }

    @Test
    void whatACommandNoLongerWritesIsRemovedAndNamedUnlessItWasEdited() throws IOException {
        write("fit", "old", "a", "b", "c");
        Files.writeString(folder.resolve("c"), "mine");

        assertThat(write("fit", "new", "a")).containsExactly(Message.of("folder.removed", List.of("b"), "fit"));
        assertThat(files()).isEqualTo(Map.of("a", "new", "c", "mine"));
    }

    @Test
    void commandsThatShareANameKeepTheLatestFileOfEach() throws IOException {
        write("predict", "p1", "hub.csv");
        assertThat(write("backtest", "b1", "hub.csv"))
                .containsExactly(Message.of("folder.keptOther", "hub.csv", "predict", "hub.predict.csv"));
        assertThat(write("backtest", "b2", "hub.csv")).isEmpty();
        assertThat(files()).isEqualTo(Map.of("hub.csv", "b2", "hub.predict.csv", "p1"));

        write("predict", "p2", "hub.csv");
        assertThat(files()).isEqualTo(Map.of("hub.csv", "p2", "hub.backtest.csv", "b2"));
    }

    @Test
    void anEditOfAnotherCommandsFileOutlastsThatCommandsRerun() throws IOException {
        write("predict", "p1", "hub.csv");
        Files.writeString(folder.resolve("hub.csv"), "mine");
        write("backtest", "b1", "hub.csv");
        write("predict", "p2", "hub.csv");

        assertThat(files()).isEqualTo(Map.of("hub.csv", "p2", "hub.backtest.csv", "b1", "hub.edited.csv", "mine"));
    }

    @Test
    void aFileThatTheUserSavesWhileTheCommandRunsIsKept() throws IOException {
        try (OutputFolder out = new OutputFolder(folder, "run")) {
            out.write("a.csv", file -> file.write('1'));
            Files.writeString(folder.resolve("a.csv"), "mine");
            out.commit();
        }

        assertThat(files()).isEqualTo(Map.of("a.csv", "1", "a.edited.csv", "mine"));
    }

    /** Release 0.2 recorded a file's command, size and time. */
    @Test
    void aRecordWithoutChecksumsOrWithADamagedLineLosesNoEdit() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            Files.setLastModifiedTime(Files.writeString(folder.resolve(name), "old"), FileTime.fromMillis(5000));
        }
        Files.write(folder.resolve(".cordon"), List.of("a fit 3 5000", "b fit 3 5000", "c fit ?"));
        Files.writeString(folder.resolve("b"), "own");

        assertThat(write("fit", "new", "a", "b", "c"))
                .containsExactly(edited("b", "b.edited"), edited("c", "c.edited"));
        assertThat(files()).isEqualTo(Map.of("a", "new", "b", "new", "c", "new", "b.edited", "own", "c.edited", "old"));
    }

    @Test
    void aFolderIsRefusedUnderAnyNameUntilItsCommandEnds() throws IOException {
        try (OutputFolder first = new OutputFolder(folder, "run")) {
            first.write("a", file -> file.write('1'));
            assertThatExceptionOfType(InputException.class)
                    .isThrownBy(() -> new OutputFolder(folder.resolve("."), "fit"))
                    .satisfies(e -> assertThat(e.problem().key()).isEqualTo("folder.locked"));
            first.commit();
        }
        write("fit", "2", "b");

        assertThat(files()).isEqualTo(Map.of("a", "1", "b", "2"));
    }

    @Test
    void threadsThatWriteAtOnceLeaveOneWholeResult() throws Exception {
        List<Callable<List<Message>>> runs = IntStream.range(0, 40)
                .<Callable<List<Message>>>mapToObj(n -> () -> {
                    try {
                        return write("run", "run " + n, "a", "b", "c");
                    } catch (InputException e) {
                        assertThat(e.problem().key()).isEqualTo("folder.locked");
                        return List.of();
                    }
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<List<Message>> told : threads.invokeAll(runs)) {
                assertThat(told.get()).isEmpty();
            }
        } finally {
            threads.shutdown();
        }

        assertThat(files()).containsOnlyKeys("a", "b", "c");
        assertThat(Set.copyOf(files().values())).hasSize(1);
    }
}
