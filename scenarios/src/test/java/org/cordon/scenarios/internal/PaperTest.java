package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cordon.scenarios.internal.Fixtures.bundled;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Gazetteer;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.run.Zoning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperTest {
    @Test
    void theRegionsHaveTheAttackRatesOfTheIndependentSolversAndMissOnlyMayotte() {
        Zoning zoning = Trajectory.of(bundled("paper-regions")).zoning().orElseThrow();
        Gazetteer regions = France.regions().gazetteer();
        Map.of("44", 0.3009, "32", 0.1935, "11", 0.1699, "27", 0.1636, "28", 0.0772, "24", 0.0702, "84", 0.0428)
                .forEach((code, attack) ->
                        assertThat(zoning.values()[regions.find(code)]).isCloseTo(attack, within(5e-5)));
        assertThat(zoning.agreeing()).isEqualTo(17);
        assertThat(zoning.explanations())
                .containsOnlyKeys(regions.find("Mayotte"))
                .allSatisfy((place, why) -> assertThat(why.toString()).contains("cannot reach"));
        // Four red regions are above all 13 others, and Mayotte ties with the five other unlinked ones.
        assertThat(zoning.pairScore()).hasValue((4 * 13 + 5 * 0.5) / (5 * 13));
    }

    @Test
    void theOfficialMapHas32RedDepartments() {
        assertThat(bundled("paper-departments")
                        .zones()
                        .flatMap(ZoneRule::reference)
                        .orElseThrow()
                        .zones()
                        .values())
                .hasSize(101)
                .filteredOn(Zone.RED::equals)
                .hasSize(32);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 17, 0.0472",
        "0.4, 0.6, 17, 0.6109",
        "0.8, 0.9, 17, 0.7623",
        "0.4, 0.6, 16, 0.6625",
        "0.8, 0.9, 16, 0.8059"
    })
    void oneLockedDownPlaceSparesTheComputedShare(String cS, String cI, int day, double spared) {
        Plan plan = bundled("paper-single", "lockdown.cS=" + cS, "lockdown.cI=" + cI, "lockdown.from=2020-03-" + day);
        assertThat(Trajectory.of(plan).last("S")[0]).isCloseTo(spared, within(5e-5));
    }

    @Test
    void everyBundledScenarioRunsWithoutDataOrWarningAndKeepsItsPeople() {
        for (String name : Bundled.SCENARIOS.names()) {
            Plan plan = Document.load(name, new Folder.Memory(Map.of()), List.of(), List.of())
                    .plan();
            Trajectory run = Trajectory.of(plan);
            int last = plan.calendar().days();
            assertThat(run.total(plan.model().compartments())[last] + run.travelling()[last])
                    .as(name)
                    .isCloseTo(Arrays.stream(plan.sizes()).sum(), withinPercentage(1e-7));
            assertThat(plan.warnings()).as(name).isEmpty();
        }
    }

    @Test
    void everyBundledModelSpreadsOverTheNetwork() {
        for (String model : Bundled.MODELS.names()) {
            String seeded = model.equals("seaiurd") ? "E" : "I";
            Trajectory run = Trajectory.of(
                    bundled("paper-regions", "model=" + model, "measures=", "zones=", "seeds.compartment=" + seeded));
            assertThat(run.peaks("I")[France.regions().gazetteer().find("Bretagne")])
                    .as(model)
                    .isPositive();
        }
    }
}
