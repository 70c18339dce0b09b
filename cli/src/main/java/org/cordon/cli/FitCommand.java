package org.cordon.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.fit.Fit;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.viewer.internal.report.FitReport;
import org.cordon.viewer.internal.report.Sentences;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Estimates what the scenario lists under 'estimate' from its observations.")
final class FitCommand extends Writing {
    private static final int MOST_STARTS = 10_000;

    @Parameters(paramLabel = "SCENARIO", description = ScenarioOptions.SCENARIO)
    String scenario;

    @Option(
            names = "--until",
            paramLabel = "DATE",
            description = "Fits only what came before this date, and scores the forecast from it on.")
    @Nullable
    LocalDate until;

    @Option(
            names = "--horizon",
            paramLabel = "DAYS",
            description = "With --until, how many days to score (default: all).")
    int horizon = Fitter.Options.DEFAULT.horizon();

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "How many searches to make (default: ${DEFAULT-VALUE}).")
    int starts = Fitter.Options.DEFAULT.starts();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Chooses their starting points (default: ${DEFAULT-VALUE}).")
    long seed = Fitter.Options.DEFAULT.seed();

    @Mixin
    ScenarioOptions options;

    @Override
    public void run() {
        Plan plan = options.load(scenario);
        Fitter.Options how = new Fitter.Options(
                count("--starts", starts, MOST_STARTS),
                seed,
                Optional.ofNullable(until),
                count("--horizon", horizon, Limits.DAYS));
        write(plan.name(), folder -> {
            Fit fit = Fitter.fit(plan, how, workers());
            fit.write(folder);
            FitReport.of(fit).write(folder);
            warn(fit.warnings());
            say(String.format(
                    Locale.ROOT,
                    "%s: log-likelihood %.2f, reached by %d of %d starts",
                    plan.title(),
                    fit.logLikelihood(),
                    fit.agreeing(),
                    starts));
            fit.laws().forEach(law -> say(Sentences.law(law)));
            table(Stream.concat(
                            Stream.of(List.of("", "value", "95% interval", "")),
                            fit.estimates().stream()
                                    .filter(each -> each.place().isEmpty())
                                    .map(Estimate::row))
                    .toList());
            say("");
            say("Sum of absolute errors over the sum observed");
            table(fit.errorTable());
        });
    }
}
