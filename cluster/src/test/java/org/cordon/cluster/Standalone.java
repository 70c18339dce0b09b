package org.cordon.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A real Spark master and two workers, each a process of its own, on the loopback interface. */
final class Standalone implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("cordon.root"));
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path home;
    private final String master;
    private final List<Process> processes = new ArrayList<>();

    private final String serializer;

    Standalone(Path folder, String serializer) throws IOException {
        this.serializer = serializer;
        home = Files.createDirectories(folder.resolve("spark"));
        Files.createSymbolicLink(home.resolve("jars"), ROOT.resolve("cluster/spark/target/jars"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        master = "spark://127.0.0.1:" + port;
        start(
                "master",
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                String.valueOf(port),
                "--webui-port",
                "0");
        await(() -> log("master").contains("ALIVE"));
        for (String name : List.of("worker1", "worker2")) {
            start(
                    name,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    "127.0.0.1",
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve(name).toString(),
                    master);
        }
        await(() -> log("worker1").contains("Successfully registered")
                && log("worker2").contains("Successfully registered"));
    }

    /** What {@code spark-submit} does. The job begins once both workers have an executor. */
    Process submit(List<String> arguments) throws IOException {
        return start(
                "driver",
                Stream.concat(
                                Stream.of(
                                        "org.apache.spark.deploy.SparkSubmit",
                                        "--master",
                                        master,
                                        "--total-executor-cores",
                                        "2",
                                        "--conf",
                                        "spark.scheduler.minRegisteredResourcesRatio=1",
                                        "--conf",
                                        "spark.ui.enabled=false",
                                        "--conf",
                                        "spark.serializer=org.apache.spark.serializer." + serializer,
                                        "--conf",
                                        "spark.driver.host=127.0.0.1",
                                        ROOT.resolve("cluster/target/cordon-cluster.jar")
                                                .toString()),
                                arguments.stream())
                        .toArray(String[]::new));
    }

    void killAWorker() {
        kill(processes.get(1));
    }

    String log(String name) {
        try {
            return new String(Files.readAllBytes(home.resolve(name + ".log")), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofSeconds(90).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("waiting for Spark").isLessThan(deadline);
            LockSupport.parkNanos(50_000_000);
        }
    }

    private Process start(String name, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-cp",
                home.resolve("jars") + "/*"));
        Stream.of("sun.nio.ch", "java.nio", "java.lang", "java.lang.invoke", "java.util")
                .forEach(each -> command.add("--add-opens=java.base/" + each + "=ALL-UNNAMED"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_SCALA_VERSION",
                        "2.12",
                        "SPARK_LOCAL_DIRS",
                        home.resolve("tmp").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        processes.add(builder.start());
        return processes.get(processes.size() - 1);
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        processes.forEach(Standalone::kill);
    }
}
