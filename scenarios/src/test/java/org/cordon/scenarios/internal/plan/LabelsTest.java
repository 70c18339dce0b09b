package org.cordon.scenarios.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.read.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LabelsTest {

    private static final String BUNDLED = "bundled.";

    @TempDir
    Path folder;

    private Labels labels(String scenario) {
        return Document.load(scenario, new Folder.Disk(folder, folder), List.of(), List.of())
                .plan()
                .labels();
    }

    private Labels own(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return labels(name);
    }

    @Test
    void everyBundledTextHasItsFrenchAndNoFrenchIsLeftOver() throws IOException {
        List<Labels> all = new ArrayList<>();
        List<Object> texts = new ArrayList<>();
        Bundled.SCENARIOS.names().forEach(name -> all.add(labels(name)));
        for (String model : Bundled.MODELS.names()) {
            all.add(own(
                    "s.yaml",
                    "territory: {population: 10}\nstart: 2020-01-01\nend: 2020-01-02\ngroups: france-ages\nmodel: "
                            + model));
        }
        Bundled.GROUPS.names().forEach(name -> texts.add(Bundled.GROUPS.title(name)));
        for (Labels labels : all) {
            texts.addAll(List.of(labels.title(), labels.description(), labels.model()));
            texts.addAll(labels.meanings().values());
            texts.addAll(labels.assumed().values());
            labels.bundled().values().forEach(names -> texts.addAll(names.values()));
        }
        Properties french = new Properties();
        try (InputStream in = Message.class.getResourceAsStream("/org/cordon/messages/fr/bundled.properties")) {
            french.load(in);
        }
        assertThat(french.stringPropertyNames())
                .containsExactlyInAnyOrderElementsOf(
                        texts.stream().flatMap(LabelsTest::bundledKeys).collect(Collectors.toSet()));
    }

    private static Stream<String> bundledKeys(Object text) {
        if (!(text instanceof Message message)) {
            return Stream.of();
        }
        return message.key().startsWith(BUNDLED)
                ? Stream.of(message.key().substring(BUNDLED.length()))
                : message.arguments().stream().flatMap(LabelsTest::bundledKeys);
    }

    @Test
    void whatComesFromABundledFileIsTranslatedEvenUnderAUsersScenario() throws IOException {
        Labels labels = own("s.yaml", "extends: deconfinement-reopen\nmeasures: [{name: screening, set: {beta: 0.3}}]");
        assertThat(Stream.of(
                                labels.measure("distancing"),
                                labels.measure("screening"),
                                labels.meaning("S").orElseThrow(),
                                labels.name(Labels.Part.FLOW, "wardDeath"))
                        .map(Language.FR::say))
                .containsExactly("distanciation", "screening", "sains", "décès en salle");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void aUsersCopyOfABundledFileKeepsItsWords(Language language) throws IOException {
        Labels labels = own("paper-single.yaml", """
                title: Best
                description: 2 way(s) from 2020-01-02
                territory: {population: 10}
                start: 2020-01-01
                end: 2020-01-09
                model:
                  title: SIR (Kermack and McKendrick)
                  compartments: [S, I]
                  parameters: {k: 1}
                  flows: {wardDeath: S -> I at k * S}
                  meanings: {S: susceptible}
                measures: [{name: lockdown, set: {k: 0}}]
                """);
        assertThat(Stream.of(
                                labels.title(),
                                labels.description(),
                                labels.model(),
                                labels.meaning("S").orElseThrow(),
                                labels.measure("lockdown"),
                                labels.name(Labels.Part.FLOW, "wardDeath"))
                        .map(language::sayInReport))
                .containsExactly(
                        "Best",
                        "2 way(s) from 2020-01-02",
                        "SIR (Kermack and McKendrick)",
                        "susceptible",
                        "lockdown",
                        "wardDeath");
    }
}
