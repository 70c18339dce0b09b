package org.cordon.regions.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.mobility.Gravity;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.regions.internal.mobility.LinksTable;
import org.cordon.regions.internal.mobility.Radiation;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest {
    private static final LocalDate DAY = LocalDate.of(2020, 3, 18);
    private final List<Message> warnings = new ArrayList<>();

    private Table table(String text) {
        return new Table(
                new InputFile(
                        "t.csv",
                        text.replace('/', '\n').replace("@", "2020-03-").getBytes(StandardCharsets.UTF_8)),
                TableOptions.NONE,
                warnings::add);
    }

    private List<Series> series(Territory territory, String text) {
        Table table = table(text);
        return new DailyTable(table, territory, warnings::add).series(table.require("n"), Tally.UNSTATED);
    }

    @Test
    void franceHasItsPlacesPeopleAndBeds() {
        assertThat(List.of(France.regions().size(), France.departments().size()))
                .containsExactly(18, 101);
        for (Territory level : List.of(France.regions(), France.departments())) {
            assertThat(Arrays.stream(level.populations()).sum()).isEqualTo(67_415_394);
            assertThat(Arrays.stream(level.values().get("icuBeds")).sum()).isCloseTo(5058, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 01",
        "01 - Ain, 01",
        "2a, 2A",
        "1.0, 01",
        "COTE D OR, 21",
        "07 - Ard\uFFFD\uFFFDche, 07",
        "La Reunion, 974"
    })
    void aPlaceIsFoundHoweverItIsWritten(String label, String code) {
        assertThat(France.departments()
                        .place(France.departments().gazetteer().find(label))
                        .code())
                .isEqualTo(code);
    }

    @Test
    void aRegionsNameCoversItsDepartmentsAndACodeIsOfTheOwnLevelFirst() {
        assertThat(France.departments().covered("ile de france")).hasSize(8);
        assertThat(France.departments()
                        .place(France.departments().covered("11")[0])
                        .name())
                .isEqualTo("Aude");
        assertThat(France.departments().covered("11 - Paris")).isEmpty();
    }

    @Test
    void departmentsAreSummedIntoRegions() {
        assertThat(series(France.regions(), "date,place,n/@18,2A,3/@18,2B,4/@19,2A,1"))
                .singleElement()
                .satisfies(corsica -> {
                    assertThat(corsica.code()).isEqualTo("94");
                    assertThat(corsica.values()).isEqualTo(Map.of(DAY, 7.0));
                });
        assertThatThrownBy(() -> series(France.regions(), "date,place,n/@18,2A,3"))
                .hasMessageContaining("no value for Haute-Corse");
    }

    @Test
    void codesThatFitBothLevelsAreAnErrorUnlessTheHeaderTells() {
        assertThatThrownBy(() -> series(France.regions(), "date,place,n/@18,11,3/@18,44,4"))
                .hasMessageContainingAll("Cannot tell", "level: regions");
        assertThat(series(France.regions(), "date,reg,n/@18,11,3/@18,44,4"))
                .extracting(Series::name)
                .containsExactly("Île-de-France", "Grand Est");
        assertThat(series(France.departments(), "date,reg,n/@18,11,3").get(0).places())
                .hasSize(8);
    }

    @Test
    void aTotalAndItsPartsCountOnce() {
        assertThat(series(France.departments(), "date,dep,sexe,n/@18,01,0,5/@18,01,1,2/@18,01,2,3")
                        .get(0)
                        .values())
                .isEqualTo(Map.of(DAY, 5.0));
        Territory places = PlacesTable.read(
                table("code,name,population/a,A,1/b,B,2/North,,3/c,C,4/Total,All,7"), "places", null, warnings::add);
        assertThat(places.populations()).containsExactly(1, 2, 4);
    }

    @Test
    void rowsOutsideTheTerritoryAreLeftOutWithOneWarning() {
        assertThat(series(France.departments(), "date,dep,n/@18,01,5/@18,,2/@18,975,3"))
                .hasSize(1);
        assertThat(warnings).singleElement().asString().contains("2 row(s)", "line 3");
    }

    @Test
    void rowsForOneDayMergeUnlessTheyDisagreeAndGapsStayMissing() {
        assertThat(series(France.departments(), "date,dep,n,m/@18,01,,1/@18,01,5,/@19,01,,2/@21,01,0,2")
                        .get(0)
                        .values())
                .isEqualTo(Map.of(DAY, 5.0, DAY.plusDays(3), 0.0));
        assertThatThrownBy(() -> series(France.departments(), "date,dep,n/@18,01,4/@18,1,5"))
                .hasMessageContainingAll("line 3", "line 2");
    }

    private List<Link> links(String text, String values, boolean drop) {
        Territory territory =
                PlacesTable.read(table("code,population/a,100/b,200/c,400"), "places", null, warnings::add);
        return new LinksTable(table(text), territory, new LinksTable.Options(values, false, true, false, drop))
                .links(warnings::add);
    }

    @Test
    void aMatrixIsMatchedByLabelAndMeansTheSameAsAList() {
        List<Link> expected = List.of(new Link(2, 0, 0.1, Double.NaN), new Link(0, 1, 0.05, Double.NaN));
        assertThat(links(",b,a,c,Total/c,0,40,9,49/a,5,0,0,5/b,0,0,0,0", "people", false))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(links("from,to,people/c,a,40/A,B,5", "", false)).isEqualTo(expected);
    }

    @Test
    void aLinkToAnUnknownPlaceIsAnErrorUnlessDropped() {
        String text = "from,to,rate,delay/a,b,0.1,2.5/a,z,0.1,1";
        assertThatThrownBy(() -> links(text, "", false)).hasMessageContainingAll("line 3", "'z'", "unknown: drop");
        assertThat(links(text, "", true)).containsExactly(new Link(0, 1, 0.1, 2.5));
    }

    @Test
    void aMissingDelayIsNeverZero() {
        Table table = table("from,to,rate,delay/Ain,Jura,0.1,2/Jura,Ain,0.1,");
        assertThatThrownBy(() -> new LinksTable(
                        table, France.departments(), new LinksTable.Options("", false, false, false, false)))
                .hasMessageContainingAll("line 3", "no delay");
    }

    @Test
    void theLawsFollowTheirFormulas() {
        Territory line = PlacesTable.read(
                table("code,population,lat,lon/a,1000000,0,0/b,2000000,0,1/c,4000000,0,3"),
                "places",
                null,
                warnings::add);
        List<Link> fromFirst = Links.within(line, 400, new Location("", 0)).subList(0, 2);
        assertThat(new Gravity(50, 1, 0.5, 2).apply(line, fromFirst).get(1).rate() * 1e6)
                .isCloseTo(50 * 2 / Math.pow(3.33585, 2), withinPercentage(0.001));
        assertThat(Radiation.apply(line, fromFirst).stream()
                        .mapToDouble(Link::rate)
                        .toArray())
                .containsExactly(new double[] {2.0 / 3, 4.0 / 21}, within(1e-12));
        assertThat(Links.within(line, 250, new Location("", 0))).hasSize(4);
    }
}
