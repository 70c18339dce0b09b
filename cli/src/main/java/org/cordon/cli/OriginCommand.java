package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.scenarios.OriginRequest;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "origin",
        description = "Tries every place as the origin, and ranks them against the observations or the reference map.")
final class OriginCommand extends ScenarioCommand {

    @Option(names = "--dates", paramLabel = "FIRST:LAST", description = "Searches the seed's date in this range.")
    String dates = "";

    @Option(
            names = "--sizes",
            paramLabel = "LOW:HIGH",
            description = "Searches the seed's size in this range, in the unit of the scenario's seed.")
    String sizes = "";

    @Option(names = "--origins", paramLabel = "N", description = "Tries every set of N places at once (default: 1).")
    int origins = 1;

    @Option(
            names = "--only",
            paramLabel = "PLACE[+PLACE]",
            description = "Tries only this hypothesis. May be repeated.")
    List<String> only = new ArrayList<>();

    @Option(names = "--map", description = "Ranks against the reference map even if there are observations.")
    boolean map;

    @Option(
            names = "--imports",
            description =
                    "Adds steady introductions everywhere, at a fitted rate, and gives probabilities that allow for chance.")
    boolean imports;

    @Option(
            names = "--refit",
            description = "Fits 'estimate' anew for each hypothesis, and gives such probabilities too.")
    boolean refit;

    @Override
    Request<?> request(Scenario scenario) {
        return new OriginRequest(scenario, origins, only, dates, sizes, map, imports, refit);
    }
}
