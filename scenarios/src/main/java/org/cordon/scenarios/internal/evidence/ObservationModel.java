package org.cordon.scenarios.internal.evidence;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.question.Periods;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.cordon.scenarios.internal.run.Run;

/** A scenario's observations, and how likely they are under a run. */
public record ObservationModel(List<Source> sources) {
    /** With more residuals than this, they must be nearly independent. */
    public static final int FEWEST_TO_JUDGE = 30;

    private static final double MOST_PERSISTENCE = 0.3;
    private static final int MOST_NAMED = 6;

    /** Only the days from one until another. A source may then be empty. */
    public ObservationModel between(int from, int until) {
        return new ObservationModel(
                sources.stream().map(source -> source.between(from, until)).toList());
    }

    public int size() {
        return sources.stream().mapToInt(source -> source.days().length).sum();
    }

    public int firstDay() {
        return sources.stream()
                .flatMapToInt(source -> Arrays.stream(source.days()))
                .min()
                .orElse(0);
    }

    /** How far the errors carry over from one observation to the next, as a correlation. 0 if they are too few to tell, or hardly do. */
    public double persistence(double[][][] curves, double[] scales) {
        double[] residuals = residuals(curves, scales, 0);
        double correlation = IntStream.range(1, residuals.length)
                        .mapToDouble(i -> residuals[i] * residuals[i - 1])
                        .sum()
                / Arrays.stream(residuals).map(residual -> residual * residual).sum();
        return residuals.length > FEWEST_TO_JUDGE && correlation > MOST_PERSISTENCE ? correlation : 0;
    }

    public int lastDay() {
        return sources.stream()
                .flatMapToInt(source -> Arrays.stream(source.days()))
                .max()
                .orElse(0);
    }

    /** What the model expects to be observed, by source, series and date, through a day. */
    public double[][][] expect(Plan plan, int lastDay) {
        return expect(plan, new Run(plan, columns()), lastDay);
    }

    /** The same, from a run of the plan that has not begun. */
    public double[][][] expect(Plan plan, Run run, int lastDay) {
        return expect(plan, run, lastDay, (day, going) -> {});
    }

    /** The same, with one more observer of that run. */
    public double[][][] expect(Plan plan, Run run, int lastDay, Run.Observer other) {
        int last = lastSimulated(plan, lastDay);
        List<ObservationOperator> operators = operators(plan);
        double[][][] curves = blank(last);
        run.go(last, (day, going) -> {
            other.observe(day, going);
            for (int n = 0; n < curves.length; n++) {
                operators.get(n).read(going.simulation(), curves[n], day);
            }
        });
        for (int n = 0; n < curves.length; n++) {
            Periods periods = sources.get(n).periods();
            if (!periods.equals(Periods.SAME_DAY) || last > lastDay) {
                curves[n] = periods.observe(curves[n], lastDay);
            }
        }
        return curves;
    }

    /** Those of the model that are observed. */
    public List<String> columns() {
        return sources.stream().flatMap(source -> source.matches().stream()).toList();
    }

    /** The weights on a run's results that give the derivatives of the sum of the squared residuals. */
    public AdjointRun.Weights weights(Plan plan, double[][][] curves, double[] scales, int lastDay) {
        double[][][] weights = blank(lastSimulated(plan, lastDay));
        for (int n = 0; n < weights.length; n++) {
            Source source = sources.get(n);
            for (int i = 0; i < source.days().length; i++) {
                int s = source.seriesOf()[i];
                int day = source.days()[i];
                source.periods()
                        .spread(
                                source.noise().slope(source.values()[i], curves[n][s][day], scales[n]),
                                weights[n][s],
                                s,
                                day);
            }
        }
        List<ObservationOperator> operators = operators(plan);
        return (day, gradient) ->
                IntStream.range(0, weights.length).forEach(n -> operators.get(n).weigh(gradient, weights[n], day));
    }

    private int lastSimulated(Plan plan, int lastDay) {
        int ahead =
                sources.stream().mapToInt(source -> source.periods().shift()).reduce(0, Math::max);
        return Math.max(lastDay, Math.min(plan.calendar().days(), lastDay + ahead));
    }

    private List<ObservationOperator> operators(Plan plan) {
        return sources.stream()
                .map(source -> new ObservationOperator(source, plan))
                .toList();
    }

    private double[][][] blank(int lastDay) {
        return sources.stream()
                .map(source -> new double[source.series().size()][lastDay + 1])
                .toArray(double[][][]::new);
    }

    /** Says which series have people where these curves have none, because no link leads there from a seed. */
    public Optional<Message> unreachable(Plan plan, double[][][] curves) {
        Set<Integer> seeded = plan.seeds().stream()
                .filter(seed -> seed.people() > 0)
                .map(Seed::place)
                .collect(Collectors.toSet());
        Set<Integer> reached = plan.traffic().mobility().reachable(seeded);
        Set<String> names = new LinkedHashSet<>();
        for (int n = 0; n < curves.length; n++) {
            Source source = sources.get(n);
            for (int i = 0; i < source.values().length; i++) {
                int index = source.seriesOf()[i];
                Series series = source.series().get(index);
                boolean missed = source.values()[i] > 0 && curves[n][index][source.days()[i]] == 0;
                if (missed && Arrays.stream(series.places()).noneMatch(reached::contains)) {
                    names.add(series.name());
                }
            }
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("fit.unreachable", Text.few(names, MOST_NAMED)));
    }

    /** By source, the scale of the noise before anything is known of the model. */
    public double[] roughScales() {
        return sources.stream()
                .mapToDouble(
                        source -> source.scale().orElseGet(() -> source.noise().roughScale(source.values())))
                .toArray();
    }

    /** By source, the scale of the noise that the scenario gives, or else the most likely. */
    public double[] bestScales(double[][][] curves) {
        return IntStream.range(0, sources.size())
                .mapToDouble(n -> {
                    Source source = sources.get(n);
                    return source.scale()
                            .orElseGet(() -> source.noise().bestScale(source.values(), source.pick(curves[n])));
                })
                .toArray();
    }

    /** One for each observation, with room for {@code more} after them. */
    public double[] residuals(double[][][] curves, double[] scales, int more) {
        return each(more, (n, source, s, day, value) -> source.noise().residual(value, curves[n][s][day], scales[n]));
    }

    /** What is expected of each observation. */
    public double[] expected(double[][][] curves) {
        return each(0, (n, source, s, day, value) -> curves[n][s][day]);
    }

    /** The standard deviation of each observation. */
    public double[] deviations(double[][][] curves, double[] scales) {
        return each(0, (n, source, s, day, value) -> source.noise().deviation(curves[n][s][day], scales[n]));
    }

    private interface Term {
        double of(int index, Source source, int series, int day, double observed);
    }

    private double[] each(int more, Term term) {
        double[] terms = new double[size() + more];
        for (int n = 0, next = 0; n < sources.size(); n++) {
            Source source = sources.get(n);
            for (int i = 0; i < source.days().length; i++) {
                terms[next++] = term.of(n, source, source.seriesOf()[i], source.days()[i], source.values()[i]);
            }
        }
        return terms;
    }

    public double logLikelihood(double[][][] curves, double[] scales) {
        return IntStream.range(0, sources.size())
                .mapToDouble(n -> sources.get(n)
                        .noise()
                        .logLikelihood(sources.get(n).values(), sources.get(n).pick(curves[n]), scales[n]))
                .sum();
    }
}
