package org.cordon.scenarios.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;

/**
 * The result of a fit.
 *
 * @param plan the scenario with the fitted values
 * @param used the observations that were fitted
 * @param later those that were held back, to score the forecast
 * @param curves what the fitted model expects, by source, series and day
 * @param agreeing how many starts reached the best optimum
 */
public record BestFit(
        Plan plan,
        Fitter.Options options,
        ObservationModel used,
        ObservationModel later,
        double[][][] curves,
        double[] scales,
        List<Estimate> estimates,
        List<LawFit> laws,
        boolean converged,
        int agreeing,
        Optional<Posterior> posterior) {

    private static final int MOST_NAMED = 12;

    /** Many residuals must be no more than twice as variable as expected. */
    private static final double MOST_DISPERSION = 2;

    public double logLikelihood() {
        return used.logLikelihood(curves, scales);
    }

    /** The estimates of each value that varies weekly, in order. */
    public Map<String, List<Estimate>> byWeek() {
        return estimates.stream()
                .filter(each -> each.week().isPresent())
                .collect(Collectors.groupingBy(
                        each -> each.week().orElseThrow().name(), LinkedHashMap::new, Collectors.toList()));
    }

    public int lastDay() {
        return Math.max(used.lastDay(), later.lastDay());
    }

    public Baselines baselines(int source) {
        return Baselines.of(used.sources().get(source), plan, lastDay());
    }

    /** In the chosen series of a source. */
    public Errors errors(int source, IntPredicate series) {
        Source held = later.sources().get(source);
        Baselines baselines = baselines(source);
        Function<double[][], Optional<Double>> predicted =
                expected -> options.until().map(date -> held.error(expected, series));
        return new Errors(
                used.sources().get(source).error(curves[source], series),
                predicted.apply(curves[source]),
                predicted.apply(baselines.noChange()),
                predicted.apply(baselines.trend()));
    }

    /** The reasons to distrust it. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        used.unreachable(plan, curves).ifPresent(warnings::add);
        List<String> daily = plan.measures().stream()
                .filter(measure ->
                        measure.daily().filter(table -> !table.planned()).isPresent())
                .map(Measure::name)
                .toList();
        if (options.until().isPresent() && !daily.isEmpty()) {
            warnings.add(Message.of(
                    "predict.givenDaily",
                    Text.few(daily, MOST_NAMED),
                    options.until().get()));
        }
        if (!converged) {
            warnings.add(Message.of("fit.notConverged"));
        }
        if (agreeing == 1 && options.starts() > 1) {
            warnings.add(Message.of("fit.oneStart", options.starts()));
        }
        for (Message remark : List.of(Estimate.UNDETERMINED, Estimate.AT_BOUND)) {
            List<String> names = estimates.stream()
                    .filter(each -> each.remark().equals(remark))
                    .filter(each -> each.place().isEmpty() || remark.equals(Estimate.AT_BOUND))
                    .map(Estimate::name)
                    .toList();
            if (!names.isEmpty()) {
                warnings.add(Message.of("fit.remarked", remark, Text.few(names, MOST_NAMED)));
            }
        }
        misfitOfTheNoise().ifPresent(warnings::add);
        posterior.flatMap(Posterior::warning).ifPresent(warnings::add);
        IntStream.range(0, curves.length).forEach(source -> loss(source).ifPresent(warnings::add));
        return Stream.concat(plan.warnings().stream(), warnings.stream()).toList();
    }

    private Optional<Message> misfitOfTheNoise() {
        double[] residuals = used.residuals(curves, scales, 0);
        double squares = LevenbergMarquardt.squares(residuals);
        double persistence = used.persistence(curves, scales);
        boolean persistent = persistence > 0;
        if (residuals.length <= ObservationModel.FEWEST_TO_JUDGE
                || !(persistent || squares > MOST_DISPERSION * residuals.length)) {
            return Optional.empty();
        }
        return Optional.of(
                persistent
                        ? Message.of("fit.errorsPersist", Numeral.rounded(persistence, 2))
                        : Message.of("fit.overdispersed"));
    }

    /** Says so if a rule that needs no model predicted a source better. */
    private Optional<Message> loss(int source) {
        Errors errors = errors(source, series -> true);
        double own = errors.forecast().orElse(Double.NaN);
        List<Message> winners = new ArrayList<>();
        errors.noChange()
                .filter(error -> error < own)
                .ifPresent(error -> winners.add(Message.of("fit.toNoChange", Numeral.percent(error))));
        errors.trend()
                .filter(error -> error < own)
                .ifPresent(error -> winners.add(Message.of("fit.toTrend", Numeral.percent(error))));
        return winners.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(
                        "fit.loses",
                        plan.labels().observation(used.sources().get(source).name()),
                        Numeral.percent(own),
                        winners));
    }
}
