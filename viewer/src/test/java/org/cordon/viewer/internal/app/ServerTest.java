package org.cordon.viewer.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.write.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private Server server;

    @BeforeEach
    void start() throws IOException {
        Path served = Files.createDirectory(folder.resolve("served"));
        Files.writeString(served.resolve("mine.yaml"), "extends: paper-single\ntitle: Mine");
        Files.writeString(folder.resolve("outside.yaml"), "extends: paper-single\ntitle: Private");
        Files.writeString(folder.resolve("outside.csv"), "code,population\nPrivate,1");
        Files.createSymbolicLink(served.resolve("link.yaml"), folder.resolve("outside.yaml"));
        server = new Server(0, served, List.of(), 2);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private CompletableFuture<HttpResponse<String>> post(String route, Object... body) {
        return client.sendAsync(
                HttpRequest.newBuilder(URI.create(server.address() + "api/" + route))
                        .POST(HttpRequest.BodyPublishers.ofString(Json.text(object(body))))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static Map<Object, Object> object(Object... keysAndValues) {
        return IntStream.range(0, keysAndValues.length / 2)
                .boxed()
                .collect(Collectors.toMap(n -> keysAndValues[2 * n], n -> keysAndValues[2 * n + 1]));
    }

    private String get(String path, String headers) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.0\r\n" + headers + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void onlyItsOwnHostAndOriginAreAnswered() throws IOException {
        assertThat(get("/api/scenarios", "Host: localhost:1"))
                .contains(" 200 ", "mine.yaml")
                .doesNotContain("link.yaml");
        assertThat(get("/api/scenarios", "Host: elsewhere.example"))
                .contains(" 403 ")
                .doesNotContain("mine.yaml");
        assertThat(get("/api/scenarios", "Host: localhost:1\r\nOrigin: http://localhost:2"))
                .contains(" 403 ")
                .doesNotContain("mine.yaml");
        assertThat(get("/page/..%2Finternal%2Fpage%2FAssets.class", "Host: localhost"))
                .doesNotContain(" 200 ");
    }

    @Test
    void nothingOutsideTheServedFolderIsRead() {
        assertThat(post("run", "scenario", "mine.yaml").join().body()).contains("\"title\":\"Mine\"");
        for (CompletableFuture<HttpResponse<String>> call : List.of(
                post("run", "scenario", "../outside.yaml"),
                post("run", "scenario", folder.resolve("outside.yaml").toString()),
                post("run", "scenario", "link.yaml"),
                post("run", "scenario", "mine.yaml", "set", List.of("territory={places: ../outside.csv}")),
                post(
                        "run",
                        "scenario",
                        "d.yaml",
                        "files",
                        Map.of(
                                "d.yaml",
                                Base64.getEncoder()
                                        .encodeToString(
                                                "extends: ../outside.yaml".getBytes(StandardCharsets.UTF_8)))))) {
            assertThat(call.join().statusCode()).isEqualTo(400);
            assertThat(call.join().body()).doesNotContain("Private");
        }
    }

    @Test
    void whatIsTooLargeOrTooCostlyIsRefused() {
        assertThat(post("run", "scenario", "x".repeat(17 << 20)).join().statusCode())
                .isEqualTo(413);
        assertThat(post("run", "scenario", "paper-departments", "set", List.of("end=2090-01-01"))
                        .join()
                        .body())
                .contains("limit", "cordon run");
        assertThat(post("run", "scenario", "paper-single", "colour", "red")
                        .join()
                        .body())
                .contains("Unknown key 'colour'");
    }

    @Test
    void fiftyRequestsAtOnceEachGetTheirOwnAnswerOrBusy() throws IOException {
        List<CompletableFuture<HttpResponse<String>>> calls = IntStream.range(0, 50)
                .mapToObj(n -> post("run", "scenario", "calais-sir", "set", List.of("R0=" + (2 + n / 10.0))))
                .toList();
        int answered = 0;
        for (int n = 0; n < 50; n++) {
            HttpResponse<String> response = calls.get(n).join();
            if (response.statusCode() == 503) {
                assertThat(response.body()).contains("busy");
            } else {
                assertThat(JSON.readTree(response.body()).at("/curves/S/1095").asDouble())
                        .isCloseTo(Reproduction.sirSpared(2 + n / 10.0, 0.999), withinPercentage(0.02));
                answered++;
            }
        }
        assertThat(answered).isGreaterThan(20);
    }

    @Test
    void aNewerJobInterruptsTheOlderAndAFullQueueSaysBusy() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        ExecutorService callers = Executors.newCachedThreadPool();
        try (Jobs jobs = new Jobs(1, 1, Duration.ofSeconds(60))) {
            Callable<String> endless = () -> {
                running.countDown();
                Thread.currentThread().join();
                return "";
            };
            Future<String> older = callers.submit(() -> jobs.run("page", endless));
            running.await();
            List<CompletableFuture<String>> others = Stream.of("a", "b")
                    .map(name -> CompletableFuture.supplyAsync(() -> outcome(jobs, name), callers))
                    .toList();
            assertThat(CompletableFuture.anyOf(others.get(0), others.get(1)).get())
                    .asString()
                    .contains("busy");
            outcome(jobs, "page");
            assertThatThrownBy(older::get).hasMessageContaining("replaced");
            assertThat(others.stream().map(CompletableFuture::join)).containsOnlyOnce("done");
        } finally {
            callers.shutdownNow();
        }
    }

    private static String outcome(Jobs jobs, String client) {
        try {
            return jobs.run(client, () -> "done");
        } catch (Jobs.Refusal | InterruptedException e) {
            return e.getMessage();
        }
    }

    @Test
    void totalsWeeksAndAColumnForEachPlaceAreGuessed() throws IOException {
        Function<String, HttpResponse<String>> guess = series -> post(
                        "guess",
                        "scenario",
                        "",
                        "files",
                        Map.of(
                                "p.csv",
                                        Base64.getEncoder()
                                                .encodeToString("name,men,total\nAix,10,20\nBex,20,40"
                                                        .getBytes(StandardCharsets.UTF_8)),
                                "s.csv", Base64.getEncoder().encodeToString(series.getBytes(StandardCharsets.UTF_8))))
                .join();
        JsonNode guesses = JSON.readTree(guess.apply(IntStream.range(0, 12)
                        .mapToObj(week -> LocalDate.of(2021, 1, 1).plusWeeks(week) + ",aix," + week % 3 + "," + week)
                        .collect(Collectors.joining("\n", "when,town,new,ever\n", "")))
                .body());
        assertThat(Stream.of("/0/columns/population", "/1/columns/place", "/1/covers/new", "/1/covers/ever")
                        .map(path -> guesses.at(path).asText()))
                .containsExactly("total", "town", "weekly", "");
        assertThat(guess.apply("when,new,cumul\n2021-01-04,2,2\n2021-01-11,1,3").body())
                .contains("\"new\":\"ahead\"", "\"cumul\":\"cumulative\"");
        assertThat(guess.apply("town,1/22/20,1/23/20,1/24/20\nAix,1,2,3").body())
                .contains("a column for each date");
        assertThat(guesses.at("/1/wide").asBoolean()).isFalse();
        assertThat(guess.apply("date,Aix,Bex\n2021-01-20,1,2").body()).contains("\"wide\":true");
    }

    @Test
    void aWeeklyRestrictionShowsItsDeepestCuts() throws IOException {
        Files.writeString(folder.resolve("served/weeks.yaml"), """
                extends: paper-regions
                measures:
                  - {name: a, weekOf: cut, from: 2020-03-02, until: 2020-03-09, multiply: {beta: {default: 1, Corse: 0.25}}}
                  - {name: b, weekOf: cut, from: 2020-03-09, until: 2020-03-16, multiply: {beta: 0.5}}
                """);
        assertThat(post("plan", "scenario", "weeks.yaml").join().body()).contains("\"cuts\":[0.75,0.5]");
    }

    /** A call with no client shares nothing. */
    @Test
    void aMeasureThatIsDraggedToAndFroGivesTheNumbersOfRunsFromTheStart() {
        for (String setting : List.of(
                "lockdown.from=2020-04-20",
                "lockdown.from=2020-04-21",
                "lockdown.from=2020-04-18",
                "lockdown.from=2020-04-18",
                "lockdown.from=2020-03-02",
                "lockdown.until=2020-04-30",
                "lockdown.until=2020-04-29",
                "end=2020-06-01",
                "end=2020-05-10",
                "mobility.delay=2",
                "beta=0.6")) {
            List<String> set = List.of(setting);
            assertThat(post("plan", "scenario", "paper-regions", "set", set, "client", "page")
                            .join()
                            .body())
                    .contains("hospitalPeak")
                    .isEqualTo(post("plan", "scenario", "paper-regions", "set", set)
                            .join()
                            .body());
        }
    }
}
