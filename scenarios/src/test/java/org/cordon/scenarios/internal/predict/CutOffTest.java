package org.cordon.scenarios.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.Fixtures;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.read.ForecastRequestReader;
import org.cordon.scenarios.internal.study.Workers;

/** Nothing from a cut-off on reaches a forecast. */
class CutOffTest {
    private static final LocalDate START = LocalDate.of(2021, 1, 3);
    private static final int DAYS = 84;
    private static final String EVERY_TABLE = """
            territory: {places: towns.csv}
            model:
              compartments: [S, I, R]
              parameters: {beta: 0.25, gamma: 0.2, doses: 0}
              flows:
                infection: S -> I at beta * S * prevalence(I)
                recovery: I -> R at gamma * I
                vaccination: S -> R at doses * S / N
              travel: {S: 1, I: 1, R: 1}
              roles: {infections: [infection]}
            mobility: [{file: links.csv}]
            start: 2021-01-03
            end: 2021-03-28
            seeds: [{place: all, compartment: I, people: 500}]
            measures:
              - daily: {file: contacts.csv, lag: 2, multiply: {beta: n / 100}}
              - daily: {file: trips.csv, counts: weekly, multiply: {mobility: n / 100}}
              - daily: {file: doses.csv, counts: cumulative, set: {doses: n}}
            observations:
              - {name: cases, file: cases.csv, column: n, matches: infection, counts: daily}
              - {name: weekly, file: weekly.csv, column: n, shift: 3, matches: recovery, counts: weekly}
              - {name: total, file: total.csv, column: n, lag: 1, matches: recovery, counts: cumulative}
              - {name: ill, file: ill.csv, column: n, matches: I, counts: level}
            """;
    private static final String CONTACTS = """
            territory: {population: 1e8}
            model: sir
            parameters: {beta: 0.4, gamma: 0.2}
            start: 2021-01-03
            end: 2021-03-28
            measures: [{name: contacts, daily: {file: contacts.csv, multiply: {beta: n}}}]
            observations: [{name: cases, file: cases.csv, column: n, matches: infection, counts: daily}]
            """;

    private static CutOff cutOff(int day) {
        return new CutOff(START.plusDays(day), ForecastRequest.saturday(START.plusDays(day)));
    }

    /** The rows before a day come from one seed. The others come from another, and are far larger, or are not there. */
    private static String table(long past, OptionalLong future, int from, int step, boolean total) {
        Random early = new Random(past);
        Random late = new Random(future.orElse(0));
        StringBuilder rows = new StringBuilder("date,place,n\n");
        double[] sums = new double[2];
        for (int day = step - 1; day < (future.isPresent() ? DAYS : from); day += step) {
            for (int place = 0; place < 2; place++) {
                Random random = day < from ? early : late;
                sums[place] = (total ? sums[place] : 0) + (day < from ? 80 + random.nextInt(40) : random.nextInt(900));
                // A running total slips now and then, and any row may be missing.
                double value = sums[place] * (total && random.nextInt(8) == 0 ? 0.5 : 1);
                if (random.nextInt(8) > 0) {
                    rows.append(START.plusDays(day) + "," + "ab".charAt(place) + "," + Math.round(value) + "\n");
                }
            }
        }
        return rows.toString();
    }

    private static Document everyTable(long past, OptionalLong future, int from, String more) {
        return Fixtures.document(
                EVERY_TABLE + more,
                "towns.csv",
                "code,population\na,1000000\nb,2000000\n",
                "links.csv",
                "from,to,people\na,b,20000\nb,a,20000\n",
                "contacts.csv",
                table(past, future, from, 1, false),
                "trips.csv",
                table(past + 1, future, from, 7, false),
                "doses.csv",
                table(past + 2, future, from, 1, true),
                "cases.csv",
                table(past + 3, future, from, 1, false),
                "weekly.csv",
                table(past + 4, future, from - 3, 7, false),
                "total.csv",
                table(past + 5, future, from, 1, true),
                "ill.csv",
                table(past + 6, future, from, 1, false));
    }

    private static Predicted predict(Document document, int day) {
        return Predicted.of(ForecastRequestReader.read(document, cutOff(day), 3), Workers.ONE);
    }

    private static BacktestStudy backtest(Document document, int day) {
        return new BacktestStudy(
                ForecastRequestReader.everything(document),
                List.of(cutOff(day)),
                3,
                each -> ForecastRequestReader.read(document, each, 3));
    }

    private static List<Object> allThatIsSaid(Document document, int day) {
        Predicted predicted = predict(document, day);
        return List.of(
                predicted.forecasts().stream()
                        .map(each -> Arrays.toString(each.on(day + 15)))
                        .toList(),
                predicted.warnings(),
                Arrays.toString(backtest(document, day).run(0)));
    }

    @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
    void otherLaterRowsInEveryTableGiveTheSameForecast(
            @ForAll int past,
            @ForAll int future,
            @ForAll @IntRange(min = 35, max = 56) int day,
            @ForAll boolean fitted) {
        String more = fitted ? "estimate: {gamma: {min: 0.1, max: 0.4}}" : "";
        assertThat(allThatIsSaid(everyTable(past, OptionalLong.of(future), day, more), day))
                .isEqualTo(allThatIsSaid(everyTable(past, OptionalLong.empty(), day, more), day));
    }

    /** Cases stay at 100 a day while contacts are halved, until those stop on day 56. */
    private static Document contacts(String scenario) {
        Function<IntToDoubleFunction, String> table = value -> IntStream.range(0, DAYS)
                .mapToObj(day -> START.plusDays(day) + "," + value.applyAsDouble(day))
                .collect(Collectors.joining("\n", "date,n\n", ""));
        return Fixtures.document(
                scenario, "contacts.csv", table.apply(day -> day < 56 ? 0.5 : 0), "cases.csv", table.apply(day -> 100));
    }

    private static double thirdWeek(Predicted predicted) {
        return HubForecast.at(predicted.forecasts().get(0).week(56 + 20), 0.5);
    }

    @Example
    void aDailyMeasureKeepsItsLastWeekAndSaysSo() {
        Predicted predicted = predict(contacts(CONTACTS), 56);
        assertThat(thirdWeek(predicted)).isCloseTo(700, withinPercentage(5));
        assertThat(predicted.warnings().toString()).contains("only the rows before 2021-02-28");
    }

    @Example
    void aPlannedTableIsReadToItsEndAndABacktestSaysSo() {
        Document planned = contacts(CONTACTS.replace("daily: {", "daily: {planned: true, "));
        assertThat(thirdWeek(predict(planned, 56))).isLessThan(1);
        assertThat(backtest(planned, 56).caveats()).extracting(Message::key).containsExactly("predict.foreseen");
    }

    @Example
    void aBacktestNamesOnlyTheMeasuresThatChangeAfterACutOff() {
        Document dated = contacts(
                CONTACTS.replace(
                        "measures: [",
                        "measures: [{name: early, until: 2021-02-01, multiply: {beta: 0.9}}, {name: late, from: 2021-03-05, multiply: {beta: 0.9}}, "));
        assertThat(backtest(dated, 56).caveats())
                .extracting(Message::toString)
                .satisfiesExactly(
                        foreseen -> assertThat(foreseen).contains("the measures late as known"),
                        held -> assertThat(held).contains("daily table of contacts only before"));
    }

    /** As a fit to later rows would have left it, with values in proportion to this one in its twelve weeks. */
    private static Document fitted(double beta, String estimate) {
        String weeks = IntStream.range(0, DAYS / 7)
                .mapToObj(week -> "{fittedWeek: true, from: %s, until: %s, set: {beta: %s}}"
                        .formatted(START.plusWeeks(week), START.plusWeeks(week + 1L), beta * (1 + week % 2)))
                .collect(Collectors.joining(", "));
        return contacts(CONTACTS.replaceFirst("measures: .*", "measures: [" + weeks + "]")
                        .replace("parameters: {beta: 0.4, ", "parameters: {")
                + "seeds: [{compartment: I, people: 500}]\n" + estimate);
    }

    @Example
    void weeksThatAreEstimatedKeepNothingOfALaterFit() {
        String estimate = "estimate: {beta: {min: 0.05, max: 1, varies: weekly}}";
        assertThat(allThatIsSaid(fitted(0.1, estimate), 56)).isEqualTo(allThatIsSaid(fitted(0.3, estimate), 56));
        assertThat(backtest(fitted(0.1, estimate), 56).caveats()).isEmpty();
    }

    @Example
    void weeksThatAreNotEstimatedGetAWarning() {
        assertThat(predict(fitted(0.1, ""), 56).warnings())
                .extracting(Message::key)
                .contains("predict.fittedAhead");
        assertThat(backtest(fitted(0.1, ""), 56).caveats())
                .extracting(Message::key)
                .containsExactly("predict.fittedAhead");
    }

    @Example
    void aFitThatIsScoredOnLaterDaysSaysThatItReadTheirTable() {
        Document document =
                contacts(CONTACTS + "seeds: [{compartment: I, people: 500}]\nestimate: {beta: {min: 0.1, max: 1}}");
        Fitter.Options options = new Fitter.Options(1, 1, Optional.of(START.plusDays(56)), 14);
        assertThat(Fitter.fit(EstimationReader.read(document), options, Workers.ONE)
                        .warnings())
                .extracting(Message::key)
                .contains("predict.givenDaily");
    }

    @Example
    void aTableThatBeginsAfterTheCutOffDoesNothing() {
        String cases = IntStream.range(0, 56)
                .mapToObj(day -> START.plusDays(day) + ",100")
                .collect(Collectors.joining("\n", "date,n\n", ""));
        Document later =
                Fixtures.document(CONTACTS, "contacts.csv", "date,n\n2021-02-28,0\n2021-03-28,0", "cases.csv", cases);
        assertThat(thirdWeek(predict(later, 56))).isCloseTo(700, withinPercentage(5));
    }
}
