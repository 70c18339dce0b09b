package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cordon.scenarios.EnsembleRequest;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "ensemble", description = "Runs a scenario many times, with uncertain values or with chance.")
final class EnsembleCommand extends ScenarioCommand {
    enum Sampling {
        SOBOL,
        LHS
    }

    @Option(names = "--runs", paramLabel = "N", description = "How many runs (default: ${DEFAULT-VALUE}).")
    int runs = EnsembleRequest.RUNS;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the random numbers (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--vary",
            paramLabel = "NAME=LOW:HIGH",
            description = "An uncertain value, besides the scenario's. Also NAME=normal:MEAN:SD and the like.")
    List<String> vary = new ArrayList<>();

    @Option(
            names = "--sampling",
            paramLabel = "sobol|lhs",
            description = "Sobol points (the default) or a Latin hypercube.")
    Sampling sampling = Sampling.SOBOL;

    @Option(names = "--sensitivity", description = "Adds Sobol indices, at (values + 2) times the runs.")
    boolean sensitivity;

    @Option(names = "--stochastic", description = "Moves whole people at random.")
    boolean stochastic;

    @Option(
            names = "--step",
            paramLabel = "DAYS",
            description = "The step of --stochastic (default: ${DEFAULT-VALUE}).")
    double step = EnsembleRequest.STEP;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "The columns that get quantiles (default: compartments and indicators).")
    List<String> columns = new ArrayList<>();

    @Option(names = "--run", paramLabel = "N", description = "Does only this run, and writes its row of runs.csv.")
    @Nullable
    Integer only;

    @Mixin
    FormatOption tables;

    @Override
    String folder(Scenario scenario) {
        return only == null ? scenario.name() : scenario.name() + "-run-" + only;
    }

    @Override
    Execution.Format format() {
        return tables.format;
    }

    @Override
    Request<?> request(Scenario scenario) {
        return new EnsembleRequest(
                scenario,
                runs,
                seed,
                vary,
                sampling == Sampling.LHS,
                sensitivity,
                stochastic,
                step,
                columns,
                Optional.ofNullable(only));
    }
}
