package org.cordon.scenarios.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.scenarios.CheckRequest;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Fit;
import org.cordon.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawsReaderTest {
    @TempDir
    Path folder;

    private List<String> warnings(String scenario, String... settings) {
        return new CheckRequest(Scenario.load(folder.resolve(scenario).toString(), List.of(), List.of(settings)))
                .answer(new Execution()).messages().stream()
                        .map(Message::key)
                        .filter(key -> key.startsWith("draws."))
                        .toList();
    }

    private void fit(long seed) throws IOException {
        Files.writeString(
                folder.resolve("cases.csv"), "date,n\n2021-01-03,9\n2021-01-06,8\n2021-01-09,4\n2021-01-12,5\n");
        Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                territory: {population: 1000}
                start: 2021-01-01
                end: 2021-01-15
                model: {compartments: [A, B], parameters: {k: 0.01}, flows: {decay: A -> B at k * A}}
                measures:
                  - {name: early, from: 2021-01-02, until: 2021-01-03, multiply: {k: 0.9}}
                  - {name: late, from: 2021-01-08, multiply: {k: 0.5}}
                  - {name: idle, from: 2021-01-14, set: {k: 0.02}}
                observations: [{file: cases.csv, column: n, matches: decay, counts: daily}]
                estimate: {k: {min: 0.001, max: 0.1}, measures.2.multiply.k: {min: 0.1, max: 2}}
                """);
        Scenario.load(scenario.toString())
                .fit(
                        new Fit.Options().starts(1).seed(seed).draws(4).approximate(true),
                        new Execution().writeTo(folder.resolve("out")));
    }

    @Test
    void anEditedFitThatWasSetAsideWarnsOfTheNextFitsDraws() throws IOException {
        fit(1);
        Files.writeString(folder.resolve("out/fitted.yaml"), "# mine\n", StandardOpenOption.APPEND);
        assertThat(warnings("out/fitted.yaml")).isEmpty();
        fit(2);
        assertThat(warnings("out/fitted.yaml")).isEmpty();
        assertThat(warnings("out/fitted.edited.yaml")).containsExactly("draws.ofAnotherFit");
        assertThat(warnings("out/fitted.edited.yaml", "draws=~")).isEmpty();
    }

    @Test
    void aNumberThatComesToNameAnotherMeasureGetsNoDraws() throws IOException {
        fit(1);
        assertThat(warnings("out/fitted.yaml", "early.remove=true")).containsExactly("draws.cannotFollow");
    }
}
