import java.util.Arrays;
import java.util.List;
import org.cordon.engine.Model;
import org.cordon.engine.Network;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;
import org.cordon.scenarios.Ensemble;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;

public class Example {
    public static void main(String[] arguments) {
        // A scenario: vary it, run it, study it.
        Scenario spring = Scenario.load("paper-regions").with("lockdown.cI", 0.6);
        Result result = spring.run();
        System.out.println(result.series("attack", "Grand Est")[result.dates().size() - 1]);
        System.out.println(spring.origins().get(0).place().name());
        Ensemble.Options unsure = new Ensemble.Options().runs(64).vary(List.of("beta=0.6:0.8"));
        System.out.println(spring.ensemble(unsure, new Execution().threads(2)).chanceOfRed());

        // The engine alone: two places, a day and a half apart.
        Model sir = Model.builder("S", "I", "R")
                .parameter("beta", 0.5)
                .flow("infection", "S", "I", "beta * S * prevalence(I)")
                .flow("recovery", "I", "R", "0.2 * I")
                .travel("I", "1")
                .build();
        Network pair = Network.builder(1000, 5000).travel(0, 1, 1.5).build();
        Simulation run = Solver.adaptive().start(sir, pair);
        run.setTravel(new double[] {0.01});
        run.move(0, "S", "I", 1);
        run.advanceTo(30);
        System.out.println(Arrays.toString(run.read("I")));
    }
}
