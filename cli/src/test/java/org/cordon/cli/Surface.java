package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;
import org.cordon.viewer.internal.app.Server;
import picocli.CommandLine;

/**
 * What programs can rely on, as sorted lines of text. {@link #main} writes them for a release, and {@link ReleasedTest}
 * holds every later version to them.
 */
final class Surface {
    /** Each is run, for the names of its files and their columns or keys. */
    private static final List<String> COMMANDS = List.of(
            "run paper-regions",
            "run lagha-euler",
            "compare calais-sir calais-sirp",
            "fit algeria-sir --until 2020-04-10",
            "origin paper-regions",
            "sweep paper-regions --vary beta=0.6,0.7 --vary lockdown.from=2020-03-10",
            "ensemble paper-regions --runs 4 --vary beta=0.6:0.8 --sensitivity",
            "forecast algeria-2020.csv --capacity 100",
            "indicators tests.csv",
            "run town.yaml",
            "compare town.yaml closed.yaml --draws 4",
            "fit town.yaml --starts 1 --draws 10 --approximate",
            "predict town.yaml",
            "backtest town.yaml --cutoffs 2021-02-07:2021-02-14:7 --weeks 1",
            "origin town.yaml --imports",
            "optimise closed.yaml --starts 1 --draws 4");

    /** Scenarios and tables that are small, and use what the bundled ones need the official files for. */
    private static final Path INPUTS = Path.of("src/test/resources/surface");

    private static final int DATES_KEPT = 4;

    private Surface() {}

    /** Takes the folder to write to. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Path scratch = Files.createTempDirectory("surface");
        Files.write(folder.resolve("classes.txt"), classes());
        Files.write(folder.resolve("flags.txt"), flags());
        Files.write(folder.resolve("files.txt"), files(scratch));
        Files.write(folder.resolve("routes.txt"), routes(scratch));
        Files.write(folder.resolve("bundled.txt"), bundled());
        List<String> results = new ArrayList<>(List.of("scenario,place,column,day,value"));
        bundled().stream()
                .filter(line -> line.startsWith("Scenarios "))
                .forEach(line -> results.addAll(results(line.substring("Scenarios ".length()))));
        Files.write(folder.resolve("results.csv"), results);
    }

    static Set<String> classes() {
        Set<String> lines = new TreeSet<>();
        for (JavaClass each : ArchitectureTest.publicTypes()) {
            Class<?> type = each.reflect();
            lines.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
            Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                    .filter(member -> Modifier.isPublic(member.getModifiers()))
                    .forEach(member -> lines.add(member.toGenericString()));
            Stream.of(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
            if (type.isRecord()) {
                lines.add(type.getName() + " holds " + Arrays.toString(type.getRecordComponents()));
            }
        }
        return lines;
    }

    static Set<String> flags() {
        Set<String> lines = new TreeSet<>();
        Main.commands("").getSubcommands().forEach((name, command) -> {
            CommandLine.Model.CommandSpec spec = command.getCommandSpec();
            spec.positionalParameters().forEach(each -> lines.add(name + " " + each.paramLabel() + " " + each.arity()));
            spec.options()
                    .forEach(option -> lines.add(name + " " + option.longestName() + " " + option.arity()
                            + (option.required() ? " required" : "")));
        });
        return lines;
    }

    static Set<String> bundled() {
        Set<String> lines = new TreeSet<>();
        String kind = "";
        for (String line : Cli.ok("list").out().lines().toList()) {
            if (line.startsWith(" ")) {
                lines.add(kind + " " + line.strip().replaceAll(" .*", ""));
            } else {
                kind = line;
            }
        }
        return lines;
    }

    static Set<String> files(Path scratch) throws IOException {
        Path tests = Files.writeString(
                scratch.resolve("tests.csv"),
                IntStream.rangeClosed(10, 30)
                        .mapToObj(day -> "01;2020-05-" + day + ";20;200\n")
                        .collect(Collectors.joining("", "dep;jour;P;T\n", "")));
        Set<String> lines = new TreeSet<>();
        for (String command : COMMANDS) {
            Path out = scratch.resolve("out" + COMMANDS.indexOf(command));
            Cli.ok(Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", out))
                    .map(word -> word.equals("tests.csv") ? tests : word)
                    .map(word -> word.toString().endsWith(".yaml") ? INPUTS.resolve(word.toString()) : word)
                    .toArray());
            String label = command.replaceAll(" --.*", "");
            for (File file : out.toFile().listFiles(each -> !each.isHidden())) {
                describe(label + ": " + file.getName(), Files.readAllBytes(file.toPath()), lines);
            }
        }
        return lines;
    }

    static Set<String> routes(Path served) throws IOException, InterruptedException {
        Set<String> lines = new TreeSet<>();
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        try (Server server = new Server(0, served, List.of(), 2)) {
            for (String route : List.of(
                    "scenarios.json",
                    "run.json",
                    "layout.json",
                    "origin.json",
                    "scenario.yaml",
                    "series.csv",
                    "map.svg")) {
                for (String scenario :
                        route.startsWith("run") ? List.of("paper-regions", "algeria-sir") : List.of("paper-regions")) {
                    HttpRequest.Builder request = HttpRequest.newBuilder(
                            URI.create(server.address() + "api/" + route.replaceAll("\\..*", "")));
                    if (!route.startsWith("scenarios")) {
                        request.POST(HttpRequest.BodyPublishers.ofString("""
                                {"scenario": "%s", "set": ["beta=0.7"], "files": {}, "variable": "I", "place": "44", "client": "c"}
                                """.formatted(scenario)));
                    }
                    HttpResponse<byte[]> answer = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
                    lines.add(route + " " + answer.statusCode() + " "
                            + answer.headers().firstValue("Content-Type").orElseThrow());
                    describe(route, answer.body(), lines);
                }
            }
        }
        lines.addAll(studyRoutes(client));
        return lines;
    }

    private static Set<String> studyRoutes(HttpClient client) throws IOException, InterruptedException {
        Set<String> lines = new TreeSet<>();
        String cases = Base64.getEncoder().encodeToString(Files.readAllBytes(INPUTS.resolve("cases.csv")));
        try (Server server = new Server(0, INPUTS, List.of(), 2)) {
            for (String route : List.of(
                    "run",
                    "plan",
                    "check",
                    "guess",
                    "jobs/compare",
                    "jobs/optimise",
                    "jobs/predict",
                    "jobs/clusters")) {
                String body = """
                        {"scenario": "closed.yaml", "language": "en", "files": {"cases.csv": "%s"}, "plans": [{"scenario": "town.yaml"}]}
                        """.formatted(cases);
                HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.address() + "api/" + route));
                byte[] answer = send(client, request.POST(HttpRequest.BodyPublishers.ofString(body)));
                JsonNode id = new ObjectMapper().readTree(answer).path("id");
                while (id.isTextual() && !new ObjectMapper().readTree(answer).hasNonNull("result")) {
                    Thread.sleep(20);
                    answer = send(
                            client, HttpRequest.newBuilder(URI.create(server.address() + "api/jobs/" + id.asText())));
                    assertThat(new ObjectMapper()
                                    .readTree(answer)
                                    .path("problem")
                                    .asText(""))
                            .isEmpty();
                }
                describe("closed " + route + ".json", answer, lines);
            }
        }
        // What a report holds is drawn by the scripts that come with it.
        lines.removeIf(line -> line.contains("/blocks/"));
        return lines;
    }

    private static byte[] send(HttpClient client, HttpRequest.Builder request)
            throws IOException, InterruptedException {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    /** Every column over all places on a few days, and each place's first compartment on the last. */
    private static List<String> results(String scenario) {
        Result result = Scenario.load(scenario).run();
        int last = result.dates().size() - 1;
        List<String> rows = new ArrayList<>();
        for (String column : result.columns()) {
            for (int part = 1; part <= DATES_KEPT; part++) {
                int day = last * part / DATES_KEPT;
                rows.add(row(scenario, "", column, day, result.total(column)[day]));
            }
        }
        String first = result.columns().get(0);
        result.places()
                .forEach(place ->
                        rows.add(row(scenario, place.code(), first, last, result.series(first, place.code())[last])));
        return rows;
    }

    private static String row(String scenario, String place, String column, int day, double value) {
        return String.format(Locale.ROOT, "%s,%s,%s,%d,%.9g", scenario, place, column, day, value);
    }

    /** The columns of a table with their positions, or the keys of JSON with their types. */
    private static void describe(String name, byte[] content, Set<String> lines) throws IOException {
        lines.add(name);
        if (name.endsWith(".csv")) {
            String header = new String(content, StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow();
            List<String> columns = List.of(header.split(","));
            columns.forEach(column -> lines.add(name + " " + (columns.indexOf(column) + 1) + " " + column));
        } else if (name.endsWith("json")) {
            keys(name + " ", new ObjectMapper().readTree(content), lines);
        }
    }

    private static void keys(String path, JsonNode node, Set<String> lines) {
        if (node.isObject()) {
            node.properties()
                    .forEach(entry ->
                            keys(path + "/" + entry.getKey().replaceAll("^\\d+$", "*"), entry.getValue(), lines));
        } else if (node.isArray()) {
            node.forEach(item -> keys(path + "/*", item, lines));
        } else {
            lines.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
