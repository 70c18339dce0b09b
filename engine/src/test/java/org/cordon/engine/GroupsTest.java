package org.cordon.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private static final Model SIR = Model.builder("S", "I", "R")
            .parameter("beta", 0.5)
            .parameter("gamma", 0.25)
            .parameter("doses", 0)
            .flow("infection", "S", "I", "beta * S * prevalence(I)")
            .flow("recovery", "I", "R", "gamma * I")
            .flow("vaccination", "S", "R", "min(doses, S)")
            .travel("S", "1")
            .indicator("attack", "1 - S / N")
            .indicator("recovering", "recovery / N")
            .indicator("part", "I / total(I)")
            .build();

    private static List<String> amounts(String rate) {
        return Model.builder("S", "I")
                .parameter("a", 1)
                .parameter("b", 1)
                .parameter("c", 1)
                .flow("f", "S", "I", rate)
                .build()
                .amounts();
    }

    @Test
    void theParametersThatCountPeopleAreFoundFromTheFlows() {
        assertThat(amounts("a * S * prevalence(I)")).isEmpty();
        assertThat(amounts("min(a, 100 * S)")).containsExactly("a");
        assertThat(amounts("a * S * vacancy(I, b, c)")).containsExactly("b");
        assertThat(amounts("min(max(0, a - b), c * S)")).containsExactly("a", "b");
        assertThat(amounts("a * S * vacancy(total(I), b, c)")).isEmpty();
        assertThat(amounts("a * S / total(S)")).isEmpty();
    }

    @Test
    void aPlaceSumsItsGroupsAndSharesItsAmounts() {
        Simulation run =
                Solver.adaptive().start(SIR, Network.grouped(2, 100, 300, 50, 0).build());
        run.set("beta", new double[] {0, 0});
        run.set("gamma", new double[] {0.1, 0.5, 0.2, 0.2});
        run.set("doses", new double[] {8, 1});
        run.move(0, 0, "S", "I", 10);
        run.move(0, "S", "I", 40);
        assertThat(run.readGroups("part")).startsWith(0.4, 0.6);
        assertThat(run.read("recovering")[0]).isCloseTo((0.1 * 20 + 0.5 * 30) / 400, within(1e-15));
        run.advanceTo(5);
        assertThat(run.readGroups("S")).containsExactly(new double[] {70, 240, 45, 0}, within(1e-9));
        assertThat(run.read("I")[0]).isCloseTo(20 * Math.exp(-0.5) + 30 * Math.exp(-2.5), within(1e-4));
        assertThat(run.read("attack")).containsExactly(new double[] {1 - 310.0 / 400, 0.1}, within(1e-9));
        assertThat(run.readGroups("attack")[3]).isNaN();
    }

    @Test
    void nobodyTravelsToWhereTheirGroupIsEmpty() {
        Simulation run = Solver.adaptive()
                .start(SIR, Network.grouped(2, 100, 300, 50, 0).travel(0, 1, 0).build());
        run.setTravel(new double[] {0.1});
        run.advanceTo(10);
        assertThat(run.readGroups("S"))
                .containsExactly(new double[] {100 / Math.E, 300, 150 - 100 / Math.E, 0}, within(1e-4));
    }

    @Test
    void wholePeopleAreNeitherLostToRoundingNorSplit() {
        Simulation run = Solver.stochastic(1, 0.1)
                .start(SIR, Network.grouped(3, 33.4, 33.3, 33.3).build());
        run.move(0, "S", "I", 1);
        assertThat(run.read("S")).containsExactly(99);
        assertThat(run.readGroups("I")).containsExactlyInAnyOrder(0, 0, 1);
    }

    @Test
    void withoutGroupsATotalIsItsArgumentAndContactsAreRefused() {
        Simulation run = Solver.adaptive().start(SIR, Network.builder(100).build());
        run.move(0, "S", "I", 4);
        assertThat(run.readGroups("part")).containsExactly(1);
        assertThatThrownBy(() -> run.setContacts(new double[][] {{1}})).hasMessageContaining("groups");
    }
}
