package org.cordon.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
    private static final String DECAY = """
            start: 2021-01-01
            end: 2021-01-11
            territory: {places: places.csv}
            model:
              compartments: [A, B]
              parameters: {rate: 0.1}
              flows: {decay: A -> B at rate * A}
            """;

    private static final String PLACES = "code,population\n01,1000\nNA,3000\n";

    @TempDir
    Path folder;

    private static Scenario decay(String places, String... settings) {
        Function<String, String> base64 =
                text -> Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
        return new ScenarioSource(
                        "decay.yaml",
                        List.of(settings),
                        List.of(),
                        Map.of("decay.yaml", base64.apply(DECAY), "places.csv", base64.apply(places)))
                .open();
    }

    static Stream<Request<?>> requests() {
        Scenario scenario = Scenario.load("calais-sir").with("R0", 2);
        TableSettings table = new TableFormat()
                .column("date", "jour")
                .where("sexe", "0")
                .lag(2)
                .data(List.of(Path.of("data")))
                .settings();
        Optional<LocalDate> date = Optional.of(LocalDate.of(2020, 4, 1));
        return Stream.of(
                new RunRequest(scenario, List.of("I")),
                new CheckRequest(scenario),
                new CheckTableRequest("t.csv", table, List.of("n"), Optional.of(Forecast.Counts.WEEKLY)),
                new CompareRequest(List.of(scenario, decay(PLACES)), date, 0),
                new FitRequest(scenario, 2, Long.MAX_VALUE, date, Optional.of(7), Optional.of(10), true, true),
                new PredictRequest(scenario, date, 2),
                new BacktestRequest(scenario, "2020-04-01:2020-04-08:7", 3, List.of("hub.csv")),
                new OriginRequest(scenario, 2, List.of("a+b"), "2020-01-01", "1:9", true, false, true),
                new SweepRequest(scenario, List.of("R0=2,3")),
                new EnsembleRequest(
                        scenario, 8, 3, List.of("R0=2:3"), true, true, true, 0.25, List.of("S"), Optional.of(2)),
                new OptimiseRequest(scenario, Optional.of(1), 5, 9, "deaths", List.of(scenario)),
                new IndicatorsRequest(
                        List.of("t.csv"),
                        table,
                        Indicators.Level.NATION,
                        date,
                        5,
                        2,
                        Optional.empty(),
                        Map.of("R", new IndicatorsRequest.Thresholds(1, 2))),
                new ExtrapolateRequest(
                        "t.csv",
                        table,
                        "n",
                        "01",
                        3,
                        Forecast.Method.HOLT,
                        0.5,
                        Optional.empty(),
                        Optional.of(9.0),
                        0.2,
                        4),
                new ViewRequest(scenario, ViewRequest.Kind.PLAN, "I", "01", date),
                new GuessRequest(Map.of("t.csv", "YQ=="), true));
    }

    @Test
    void everyKindOfRequestIsReadBackAsItWasWritten() {
        assertThat(requests().<Class<?>>map(Object::getClass))
                .containsExactlyInAnyOrder(Request.class.getPermittedSubclasses());
        requests()
                .forEach(request -> assertThat(Request.parse(request.toJson()))
                        .usingRecursiveComparison()
                        .withEqualsForType((a, b) -> a.source().equals(b.source()), Scenario.class)
                        .isEqualTo(request));
    }

    @Test
    void whatIsLeftOutHasTheDefaultOfTheOptions() {
        Scenario scenario = Scenario.load("calais-sir");
        Map.of(
                        "fit", new Fit.Options().request(scenario),
                        "predict", new Prediction.Options().request(scenario),
                        "origin", new Origins.Options().request(scenario),
                        "ensemble", new Ensemble.Options().request(scenario),
                        "optimise", new Optimum.Options().request(scenario))
                .forEach((command, request) -> assertThat(
                                Request.parse("{\"command\": \"%s\", \"scenario\": \"calais-sir\"}".formatted(command))
                                        .toJson())
                        .isEqualTo(request.toJson()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"command": "run"                                                | request.notJson
            []                                                               | request.noSuchCommand
            {"command": "predic"}                                            | request.noSuchCommand
            {"command": "run"}                                               | request.missing
            {"command": "predict", "scenario": "calais-sir", "week": 2}      | request.unknownKey
            {"command": "predict", "scenario": "calais-sir", "weeks": 2.5}   | request.wrongType
            {"command": "predict", "scenario": "calais-sir", "until": "May"} | request.wrongType
            {"command": "predict", "scenario": "calais-sir", "weeks": 0}     | request.numberFromTo
            {"command": "forecast", "file": "a.csv", "method": "arima"}      | request.noSuchChoice
            {"command": "run", "scenario": {"name": "a", "files": {"a": "?"}}} | request.notBase64
            """)
    void aBadRequestIsRefused(String json, String key) {
        assertThatThrownBy(() -> Request.parse(json))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.problem().key()).isEqualTo(key));
    }

    @Test
    void anAnswerHasTypedTablesAndFigures() {
        Answer<?> answer = Request.parse(new RunRequest(decay(PLACES), List.of("A")).toJson())
                .answer(new Execution());
        DataTable series = answer.tables().get("series");
        assertThat(series.columns())
                .extracting(column -> column.name() + " " + column.type())
                .containsExactly("date DATE", "day NUMBER", "place TEXT", "A NUMBER");
        assertThat(series.column("place")).hasSize(22).startsWith("01", "NA");
        assertThat(series.column("date")).endsWith(LocalDate.of(2021, 1, 11));
        assertThat((Double) series.column("A").get(21)).isCloseTo(3000 / Math.E, within(0.01));
        assertThat((Double) ((Map<?, ?>) answer.figures().get("final")).get("A"))
                .isCloseTo(4000 / Math.E, within(0.01));
        assertThat(RequestJson.tree(answer.toJson(Language.FR))
                        .at("/tables/series/columns/2/values/0")
                        .textValue())
                .isEqualTo("01");
    }

    @Test
    void theTablesOfAnAnswerAreTheFilesOfTheCommand() throws IOException {
        Scenario scenario = decay(PLACES);
        for (Request<?> request : List.<Request<?>>of(
                new RunRequest(scenario, List.of()),
                new SweepRequest(scenario, List.of("rate=0.1,0.2")),
                new Ensemble.Options().runs(4).vary(List.of("rate=0.1:0.2")).request(scenario),
                new CompareRequest(List.of(scenario, decay(PLACES, "rate=0.3")), Optional.empty(), 0))) {
            Map<String, DataTable> tables = request.answer(new Execution()).tables();
            Path out = folder.resolve(request.getClass().getSimpleName());
            assertThat(request.answer(new Execution().writeTo(out)).files())
                    .filteredOn(file -> file.toString().endsWith(".csv"))
                    .hasSameSizeAs(tables.keySet())
                    .isNotEmpty();
            for (Map.Entry<String, DataTable> table : tables.entrySet()) {
                List<String[]> lines = Files.readAllLines(out.resolve(table.getKey() + ".csv")).stream()
                        .map(line -> line.split(",", -1))
                        .toList();
                for (DataTable.Column column : table.getValue().columns()) {
                    int at = List.of(lines.get(0)).indexOf(column.name());
                    assertThat(column.values())
                            .as(table.getKey() + " " + column.name())
                            .containsExactlyElementsOf(lines.stream()
                                    .skip(1)
                                    .map(cells -> read(cells[at], column.type()))
                                    .toList());
                }
            }
        }
    }

    private static Object read(String cell, DataTable.Type type) {
        return cell.isEmpty()
                ? null
                : switch (type) {
                    case NUMBER -> Double.valueOf(cell);
                    case DATE -> LocalDate.parse(cell);
                    case FLAG -> Boolean.valueOf(cell);
                    case TEXT -> cell;
                };
    }

    @Test
    void theCureOfAWarningRemovesIt() {
        Scenario buried = Scenario.parse("""
                territory: {population: 1000}
                start: 2021-01-01
                end: 2021-01-11
                model:
                  compartments: [S, I, Funeral, Buried]
                  flows: {a: S -> I at S * I / N, b: I -> Funeral at I, c: Funeral -> Buried at Funeral}
                  roles: {deaths: [Funeral]}
                """);
        assertThat(buried.messages()).extracting(Message::key).containsExactly("structure.deadLeave");
        assertThat(buried.with(buried.messages().get(0).cure()).messages()).isEmpty();
    }

    @Test
    void aJobCarriesItsFilesAndIsKnownByThem() throws IOException {
        Files.writeString(folder.resolve("decay.yaml"), DECAY);
        Path places = Files.writeString(folder.resolve("places.csv"), PLACES);
        SweepRequest request =
                new SweepRequest(Scenario.load(folder.resolve("decay.yaml").toString()), List.of("rate=0.1,0.2"));
        String json = Job.json(request, List.of());
        Files.delete(places);
        assertThat(Arrays.stream(Job.parse(json).run(1)))
                .anyMatch(figure -> Math.abs(figure - 4000 * Math.exp(-2)) < 0.01);
        assertThat(Stream.of(
                                new SweepRequest(decay(PLACES), request.vary()),
                                new SweepRequest(decay(PLACES), request.vary()),
                                new SweepRequest(decay(PLACES), List.of("rate=0.1,0.3")),
                                new SweepRequest(decay(PLACES, "end=2021-01-12"), request.vary()),
                                new SweepRequest(decay(PLACES.replace("3000", "3001")), request.vary()))
                        .map(each -> HexFormat.of().formatHex(Job.fingerprint(Job.json(each, List.of()))))
                        .distinct())
                .hasSize(4);
    }
}
