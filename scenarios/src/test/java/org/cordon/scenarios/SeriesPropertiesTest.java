package org.cordon.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** What must hold of any series, however it is saved. */
class SeriesPropertiesTest {
    private static final LocalDate FIRST = LocalDate.of(2021, 1, 4);
    private static final int DAYS = 70;

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("series");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private String save(String name, String header, Stream<String> rows) throws IOException {
        return Files.write(
                        folder.resolve(name),
                        Stream.concat(Stream.of(header), rows).toList())
                .toString();
    }

    /** The infections of each day of an SIR epidemic, by the midpoint method with short steps. */
    private static double[] infections(double beta, double people) {
        double[] daily = new double[DAYS];
        double s = 1e6 - people;
        double i = people;
        double h = 1e-3;
        for (int step = 0; step < DAYS * 1000; step++) {
            double half = h / 2 * beta * s * i / 1e6;
            double midI = i + half - h / 2 * 0.2 * i;
            double infected = h * beta * (s - half) * midI / 1e6;
            s -= infected;
            i += infected - h * 0.2 * midI;
            daily[step / 1000] += infected;
        }
        return daily;
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void dailyWeeklyAndCumulativeTablesGiveTheSameFit(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double beta = 0.28 + 0.15 * random.nextDouble();
        int lag = random.nextInt(4);
        int missing = 1 + random.nextInt(DAYS - 9);
        double[] daily = Arrays.stream(infections(beta, 50))
                .map(mean -> Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian())))
                .toArray();
        Map<String, Double> betas = new HashMap<>();
        for (String counts : List.of("daily", "weekly", "cumulative")) {
            IntUnaryOperator from = day -> counts.equals("daily") ? day : counts.equals("weekly") ? day - 6 : 0;
            save(
                    "cases.csv",
                    "date,cases",
                    IntStream.range(0, DAYS)
                            .filter(day -> counts.equals("weekly") ? day % 7 == 6 : day != missing)
                            .mapToObj(day -> FIRST.plusDays((long) day + lag) + ","
                                    + Arrays.stream(daily, from.applyAsInt(day), day + 1)
                                            .sum()));
            double estimate = Scenario.parse("""
                    territory: {population: 1000000}
                    model: sir
                    parameters: {gamma: 0.2}
                    start: 2021-01-04
                    end: 2021-03-25
                    seeds: [{name: first, compartment: I, people: 10}]
                    observations: [{file: cases.csv, column: cases, matches: infection, counts: %s, lag: %d}]
                    estimate: {beta: {min: 0.1, max: 1}, first.people: {min: 1, max: 1000}}
                    """.formatted(counts, lag), folder)
                    .fit(new Fit.Options().starts(1), new Execution())
                    .fitted()
                    .estimates()
                    .get("beta")
                    .value();
            // A growth rate's standard error is 1 / (√cases × the spread of their days), which is at least 7.
            double noise = 1 / (7 * Math.sqrt(Arrays.stream(daily).sum()));
            assertThat(estimate).as(counts).isCloseTo(beta, within(3 * noise));
            assertThat(betas.values()).allSatisfy(other -> assertThat(estimate).isCloseTo(other, within(noise)));
            betas.put(counts, estimate);
        }
    }

    private Indicators indicators(List<String> rows) throws IOException {
        String places = save("places.csv", "code,name,population", Stream.of("a,Alpha,900000", "b,Beta,400000"));
        Indicators.Options options = new Indicators.Options().format(new TableFormat().places(places));
        return Indicators.of(
                List.of(save("tests.csv", "date,place,cases,tests", rows.stream())), options, new Execution());
    }

    private static List<String> colours(Indicators.Day day) {
        double[][] levels = {{day.incidence(), 10, 50}, {day.positivity(), 0.05, 0.1}, {day.r(), 1, 1.5}};
        return Stream.of(levels)
                .map(each -> Double.isNaN(each[0])
                        ? ""
                        : each[0] >= each[2] ? "red" : each[0] >= each[1] ? "orange" : "green")
                .toList();
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void aMissingDayOrARowOfTotalsNeverChangesAColourSilently(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double growth = 0.06 * random.nextDouble() - 0.02;
        List<String> rows = new ArrayList<>();
        List<String> totals = new ArrayList<>();
        String total = List.of("Total", "All", "Ruritania", "").get(random.nextInt(4));
        for (int day = 0; day < DAYS; day++) {
            long a = Math.round(40 * Math.exp(growth * day) * (0.5 + random.nextDouble()));
            long b = Math.round(20 * Math.exp(growth * day) * (0.5 + random.nextDouble()));
            rows.addAll(List.of(FIRST.plusDays(day) + ",a," + a + ",1000", FIRST.plusDays(day) + ",b," + b + ",1000"));
            totals.add(FIRST.plusDays(day) + "," + total + "," + (a + b) + ",2000");
        }
        Indicators whole = indicators(rows);
        assertThat(whole.output().warnings()).isEmpty();

        Indicators withTotals =
                indicators(Stream.concat(rows.stream(), totals.stream()).toList());
        assertThat(withTotals.days()).isEqualTo(whole.days());
        assertThat(withTotals.output().warnings()).anyMatch(warning -> warning.contains("left out"));

        int removed = random.nextInt(rows.size());
        rows.remove(removed);
        Indicators gapped = indicators(rows);
        assertThat(gapped.output().warnings())
                .anyMatch(warning -> warning.contains(removed % 2 == 0 ? "Alpha" : "Beta"));
        for (int n = 0; n < whole.days().size(); n++) {
            List<String> before = colours(whole.days().get(n));
            List<String> after = colours(gapped.days().get(n));
            assertThat(after.get(0)).isIn("", before.get(0));
            assertThat(after.get(1)).isIn("", before.get(1));
            double ratio = gapped.days().get(n).r() / whole.days().get(n).r();
            assertThat(Double.isNaN(ratio) || Math.abs(ratio - 1) < 0.1)
                    .as("R changed by %s", ratio)
                    .isTrue();
        }
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void aConstantSeriesNeverGivesAnRFarFromOne(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int cases = (int) Math.pow(10, 4 * random.nextDouble());
        int gap = random.nextInt(120);
        int length = random.nextInt(12);
        List<String> rows = IntStream.range(0, 120)
                .filter(day -> day < gap || day >= gap + length)
                .mapToObj(day -> FIRST.plusDays(day) + ",a," + cases + ",100000")
                .toList();
        List<Double> known = indicators(rows).days().stream()
                .map(Indicators.Day::r)
                .filter(r -> !r.isNaN())
                .toList();
        assertThat(known).allSatisfy(r -> assertThat(r).isCloseTo(1, within(0.1)));
        assertThat(known.isEmpty()).isEqualTo(7 * cases < 11);
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void encodingsSeparatorsCasesAndTitlesChangeNothing(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
        Charset charset =
                Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3)));
        UnaryOperator<String> spell =
                text -> List.of(text, text.toUpperCase(Locale.ROOT), text.replace("é", "e"), " " + text)
                        .get(random.nextInt(4));
        List<String> lines = new ArrayList<>(random.nextBoolean() ? List.of("Cas déclarés", "") : List.of());
        lines.add(Stream.of("date", "place", "cases").map(spell).collect(Collectors.joining(separator)));
        for (int day = 0; day < 9; day++) {
            lines.add(String.join(
                    separator, FIRST.plusDays(day).toString(), spell.apply("Orléans"), String.valueOf(10 + 2 * day)));
            lines.add(String.join(separator, FIRST.plusDays(day).toString(), spell.apply("Évry"), "5"));
        }
        Path file = Files.writeString(
                folder.resolve("cases.csv"), String.join(random.nextBoolean() ? "\n" : "\r\n", lines), charset);
        assertThat(Forecast.of(file.toString(), new Forecast.Options(), new Execution())
                        .days()
                        .get(0)
                        .value())
                .isCloseTo(33, within(1e-9));
    }
}
