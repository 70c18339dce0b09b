package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.bundled;
import static org.cordon.scenarios.internal.Fixtures.document;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.groups.Ages;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.plan.Contacts;
import org.cordon.scenarios.internal.plan.Eigenvalue;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Populations, matrices and observations by group, as they are published. A slash ends a line. */
class GroupFilesTest {
    private static final String BASE =
            "territory: {places: places.csv}\nmodel: sir\nstart: 2020-01-01\nend: 2020-01-31\n";
    private static final String TWO = "names: [0-19, 20+], ";

    private static Document with(String groups, String file) {
        return document(BASE + "groups: {" + groups + "}\n", "t.csv", file.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0-19 | 0-19
            0 à 4 ans | 0-4
            95 ans et plus | 95+
            85 and over | 85+
            [5,10) | 5-9
            Y_LT5 | 0-4
            Y_GE85 | 85+
            Y10-14 | 10-14
            age_20_29 | 20-29
            X30.39 | 30-39
            05–11 | 5-11
            under 18 | 0-17
            Moins de 20 ans | 0-19
            20 to 24 years | 20-24
            """)
    void agesAreUnderstoodAsPeopleWriteThem(String label, String ages) {
        assertThat(Ages.parse(label).map(Ages::toString)).contains(ages);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "group,population/0-19,25/20+,75",
                "Title//age;pop/0 à 9 ans;10/10 à 19 ans;15/20 ans et plus;75/Total;100",
                "age,population/0,10/10,15/20,70/80,5",
                "0-19,20+/0.25,0.75",
                "code,0-9,10-19,20-59,60+,total/a,100,150,700,50,1000/b,200,300,1400,100,2000/c,400,600,2800,200,4000/Total,700,1050,4900,350,7000",
                "place,group,population/west,20+,2250/west,0-19,750/east,0-19,1000/east,20+,3000",
                "Town,All,,Men,/,0-19,20+,0-19,20+/A,250,750,1,1/B,500,1500,1,1/C,1000,3000,1,1"
            })
    void everyLayoutOfPopulationsGivesTheSameGroups(String file) {
        Plan plan = with(TWO + "file: t.csv", file).plan();
        assertThat(plan.cells()).containsExactly(new double[] {250, 750, 500, 1500, 1000, 3000}, within(1e-9));
        assertThat(plan.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t.csv | 4,3/1,2
            t.csv | 4,0;3,0/1,0;2,0
            t.csv | 4 3/1 2
            t.csv | 0-19,20+/4,3/1,2
            t.csv | "","V1","V2"/"1",4,3/"2",1,2
            t.csv | ,0,1/0,4,3/1,1,2
            t.csv | age,20+,0-19/0-19,3,4/20+,2,1
            t.csv | "[0,20)","20+"/"[0,20)",4,3/"20+",1,2
            t.csv | 0-19,4,3/20+,1,2
            t.csv | from,to,contacts/20+,20+,2/0-19,0-19,4/0-19,20+,3/20+,0-19,1
            t.csv | a,b,n/0-19,0-19,4/0-19,20+,3/20+,0-19,1/20+,20+,2
            {file: t.csv, where: {where: home}} | where,from,to,mean/home,0-19,0-19,4/home,0-19,20+,3/home,20+,0-19,1/home,20+,20+,2/work,20+,20+,9
            {file: t.csv, transpose: true, scale: 2} | 2,0.5/1.5,1
            {file: t.csv, ages: [0-9, 10-19, 20+], population: [10, 15, 75]} | 5,2,6/1,1,1/0.75,0.25,2
            """)
    void everyLayoutOfContactsGivesTheSameMatrix(String setting, String file) {
        Plan plan = with(TWO + "shares: [25, 75], contacts: {home: " + setting + "}", file)
                .plan();
        double[][] matrix = plan.groups().contacts().orElseThrow().perDay()[0];
        assertThat(Stream.of(matrix).flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(new double[] {4, 3, 1, 2}, within(1e-12));
        assertThat(plan.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            names: [0-20, 20+], shares: [1, 99]            | -                                           | test.yaml, line 5: The ages 0-20 and 20+ overlap
            names: [0-19, 25+], shares: [1, 99]            | -                                           | leave a gap. Add 20-24
            shares: [0.5, 0.4]                             | -                                           | add up to 0.9
            shares: [1]                                    | -                                           | there are 2 groups
            file: t.csv                                    | group,pop/0-9,1/15-19,1/20+,1               | t.csv, line 2: The ages 0-9 and 15-19 leave a gap
            file: t.csv                                    | group,pop/0-9,1/5-19,1/20+,1                | overlap
            file: t.csv                                    | group,pop/0-24,1/25+,1                      | line 2: '0-24' does not lie within one of the groups
            file: t.csv                                    | group,pop/0-19,1/20+,-1                     | line 3: The population of '20+' is missing or negative
            file: t.csv                                    | group,pop/0-19,1/20+,1/20+,2                | also on line 3
            file: t.csv                                    | group,pop/0-9,1/10-19,1                     | no number in 20+
            file: t.csv                                    | code,0-19,20+/a,1,2/b,1,2/z,1,2             | no row for C
            shares: [1, 99], contacts: t.csv               | 1,2,3/4,5,6/7,8,9                           | t.csv: This matrix has 3 rows, and there are 2 groups
            shares: [1, 99], contacts: t.csv               | 1,2/3,-4                                    | line 2: A number of contacts is negative
            shares: [1, 99], contacts: t.csv               | 1,2,3/4,5,6                                 | is square
            shares: [1, 99], contacts: t.csv               | ,0-9,20+/0-9,1,2/20+,3,4                    | leave a gap
            shares: [1, 99], contacts: t.csv               | from,to,contacts/0-19,0-19,1/20+,20+,1      | 2 of the 4 pairs
            shares: [1, 99], contacts: [[1, 2], [3, -4]]   | -                                           | negative in row 2
            shares: [1, 99], contacts: [[1, 2], [3]]       | -                                           | is square
            shares: [1, 99], contacts: {home: age - other} | -                                           | negative between the ages
            """)
    void badGroupsAreRefusedWithTheirLine(String groups, String file, String message) {
        assertThatThrownBy(() -> with((groups.startsWith("names") ? "" : TWO) + groups, file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void thereIsALimitOnGroups() {
        List<String> names =
                IntStream.rangeClosed(0, Limits.GROUPS).mapToObj(n -> "g" + n).toList();
        assertThatThrownBy(() -> with("names: " + names + ", shares: [1]", ""))
                .hasMessageContaining("limit of 100 groups");
    }

    @Test
    void aMatrixThatLooksTransposedGetsAWarningAndBalanceMakesItReciprocal() {
        Plan plan = with(TWO + "shares: [25, 75], contacts: t.csv, balance: true, normalise: false", "4,1/3,2")
                .plan();
        assertThat(plan.warnings()).singleElement().asString().contains("transpose: true");
        assertThat(plan.groups().contacts().orElseThrow().in(0, 0)).isDeepEqualTo(new double[][] {{4, 5}, {5.0 / 3, 2}
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0-9/20+    | only part of 0-19
            0-29/30+   | neither lies within
            0-19/0+    | overlaps
            """)
    void observedAgesMustMakeUpWholeGroups(String labels, String message) {
        String rows = Stream.of(labels.split("/"))
                .map(label -> "2020-01-05," + label + ",1\n")
                .collect(Collectors.joining());
        Document document = document(
                BASE + "groups: {" + TWO + "shares: [25, 75]}\nobservations: [{file: t.csv, column: n, matches: I}]",
                "t.csv",
                "date,group,n\n" + rows);
        assertThatThrownBy(() -> ObservationsReader.read(document)).hasMessageContaining(message);
    }

    @Test
    void inseesWorkbookGivesThePublishedSharesOfFrance() {
        Fixtures.data();
        for (String scenario : List.of("france-2020", "france-2020-departments")) {
            Plan plan = bundled(scenario, "groups=france-ages", "groups.file=estim-pop-dep-sexe-aq-1975-2020.xlsx");
            assertThat(Arrays.stream(Rollup.toGroups(plan).parentSizes())
                            .map(people -> 100 * people / plan.unit().everyone())
                            .toArray())
                    .containsExactly(new double[] {23.98, 11.14, 12.36, 12.80, 13.10, 11.93, 8.49, 6.20}, within(0.03));
        }
    }

    @Test
    void mistrysOverallMatrixHasItsPublishedEigenvalueAndIsTheSumOfItsSettings() {
        Fixtures.data();
        Function<String, double[][]> sum = contacts -> Contacts.sum(bundled(
                        "calais-sir",
                        "groups=france-ages-mistry",
                        "groups.values=",
                        "groups.names=[0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64, 65-69, 70-74, 75-79, 80-83, 84+]",
                        "groups.shares=" + Collections.nCopies(18, 1000),
                        contacts)
                .groups()
                .contacts()
                .orElseThrow()
                .perDay());
        assertThat(Eigenvalue.largest(
                        sum.apply("groups.contacts=France_country_level_M_overall_contact_matrix_18.csv")))
                .isCloseTo(14.6289, within(1e-4));
        // The weights of the settings are published with two decimals.
        assertThat(Eigenvalue.largest(sum.apply("groups.balance=false"))).isCloseTo(14.6289, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        age,population/0-19,25/20-74,60 | from the age of 75 on
        age,population/0,5/1,5/2,5/20,70/21,5/22,5 | '2' was read as the ages 2-19
        place,age,population/west,0,1/west,20,1/west,80,1/east,0,1/east,20,1 | '20' for 'east' was read as the ages 20+
        """)
    void agesThatSeemToBeMissingGetAWarning(String file, String warning) {
        assertThat(with(TWO + "file: t.csv", file).plan().warnings())
                .anyMatch(text -> text.toString().contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{file: t.csv}", "{file: t.csv, transpose: true}", "{matrix: []}"})
    void contactsWithNoRowAreRefused(String contacts) {
        assertThatThrownBy(() -> with(TWO + "shares: [20, 80], contacts: " + contacts, "age,0-19,20+/"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no matrix");
    }

    @Test
    void agesThatBecameDatesOrContactsAreNamedAsSuch() {
        assertThatThrownBy(() -> with(TWO + "file: t.csv", "age,population/0-4,6/05-Sep,6/Oct-14,6/15-19,6/20+,76"))
                .hasMessageContainingAll("line 3", "took for a date");
        assertThatThrownBy(() -> with(
                        "names: [0-19, 20-64, 65+], shares: [20, 60, 20], contacts: {file: t.csv}",
                        "0,20,65/1,2,3/2,1,1"))
                .hasMessageContaining("a row of contacts is missing");
    }
}
