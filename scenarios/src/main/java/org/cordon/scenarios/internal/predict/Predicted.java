package org.cordon.scenarios.internal.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Workers;

/**
 * The result of a prediction.
 *
 * @param plan with any {@code estimate} fitted
 * @param steering the name of the observations that moved transmission
 * @param leaders sentences that say which series led which
 */
public record Predicted(
        ForecastRequest request,
        Plan plan,
        List<QuantileForecast> forecasts,
        Optional<RedMap> red,
        Optional<Course> course,
        String steering,
        List<Message> leaders,
        List<Message> warnings) {
    /** The days before the cut-off that a report shows. */
    public static final int DAYS_SHOWN = 84;

    /** The model is carried along so many quantiles of the predictions. */
    private static final int PATHS = 100;

    /** R from a day on: as followed, then along the median prediction. */
    public record Course(int firstDay, Reproduction numbers) {}

    public static Predicted of(ForecastRequest request, Workers workers) {
        Plan plan = Predictor.fitted(request, workers);
        int lastWeek = request.weekEnd(request.weeks() - 1);
        int zoneDay = plan.zones()
                .filter(rule -> plan.values().has(Key.ZONES_DATE.handle())
                        && rule.day() <= request.cutOff() + 7 * ForecastRequest.MOST_WEEKS)
                .map(ZoneRule::day)
                .orElse(lastWeek);
        int firstDay = Math.max(0, request.cutOff() - DAYS_SHOWN);
        Optional<Reproduction> numbers = Reproduction.of(plan);
        List<double[]> zoned = new ArrayList<>();
        Run.Observer withR =
                (day, run) -> numbers.filter(each -> day >= firstDay).ifPresent(each -> each.observe(day, run));
        Predictor predictor = new Predictor(request, plan, Math.max(lastWeek, zoneDay), (nudging, day) -> {
            withR.observe(day, nudging.run);
            if (day == zoneDay && plan.zones().isPresent()) {
                zoned.add(nudging.asObserved(day).zoneValues());
            }
        });
        carry(predictor, 0.5, lastWeek, withR);
        if (zoned.isEmpty() && plan.zones().isPresent()) {
            zoned.addAll(workers.map(
                    Message.of("progress.paths"),
                    PATHS,
                    path -> carry(predictor, (path + 0.5) / PATHS, zoneDay, (day, run) -> {})
                            .zoneValues()));
        }
        Optional<RedMap> red = plan.zones()
                .map(rule -> new RedMap(
                        zoneDay,
                        IntStream.range(0, zoned.get(0).length)
                                .mapToDouble(place -> (double) zoned.stream()
                                                .filter(values -> rule.zone(values[place]) == Zone.RED)
                                                .count()
                                        / zoned.size())
                                .toArray(),
                        new Zoning(
                                plan,
                                rule,
                                zoned.size() == 1
                                        ? zoned.get(0)
                                        : carry(predictor, 0.5, zoneDay, (day, run) -> {})
                                                .zoneValues()),
                        predictor.origin,
                        new Zoning(
                                plan,
                                rule,
                                predictor.nudging.asObserved(predictor.origin).zoneValues())));
        List<Message> warnings = new ArrayList<>(plan.warnings());
        if (plan.zones().isPresent() && zoneDay <= predictor.origin) {
            warnings.add(Message.of("predict.mapIsPast", plan.calendar().date(zoneDay)));
        }
        predictor.warnings().forEach(warnings::add);
        return new Predicted(
                request,
                plan,
                predictor.forecasts(),
                red,
                numbers.map(each -> new Course(firstDay, each)),
                predictor.signals.get(predictor.nudging.main()).source().name(),
                predictor.leaders(),
                List.copyOf(warnings));
    }

    /** Takes the model on along one quantile of every prediction. */
    private static Run carry(Predictor predictor, double level, int lastDay, Run.Observer observer) {
        StateNudging fork = predictor.nudging.fork(false);
        double deviations = Projection.deviations(level);
        StateNudging.Aims aims = (signal, track, day) -> Optional.ofNullable(
                        predictor.projections.get(signal).get(track))
                .map(projection -> {
                    int days = day
                            - predictor.origin
                            - predictor.signals.get(signal).source().periods().shift();
                    double today = along(projection, days, deviations);
                    return new StateNudging.Aim(today, today - along(projection, days - 1, deviations));
                });
        fork.run.go(lastDay, (day, run) -> {
            fork.follow(day, aims);
            observer.observe(day, run);
        });
        return fork.run;
    }

    private static double along(Projection projection, int days, double deviations) {
        double size = projection.base(7) * Math.exp(projection.change(days));
        double width = days <= 0 ? 0 : projection.usualWidth(days, size) * projection.widening(days);
        return Math.log(projection.smooth(days) + 1e-3) + deviations * width;
    }
}
