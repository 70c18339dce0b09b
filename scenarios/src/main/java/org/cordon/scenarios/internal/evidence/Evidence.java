package org.cordon.scenarios.internal.evidence;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.question.Periods;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A scenario's observations, and how likely they are under a run. */
public record Evidence(List<Source> sources) {
    private static final int MOST_NAMED = 6;

    /** Only the days from one until another. A source may then be empty. */
    public Evidence between(int from, int until) {
        return new Evidence(
                sources.stream().map(source -> source.between(from, until)).toList());
    }

    public int size() {
        return sources.stream().mapToInt(source -> source.days().length).sum();
    }

    public int lastDay() {
        return sources.stream()
                .flatMapToInt(source -> Arrays.stream(source.days()))
                .max()
                .orElse(0);
    }

    /** What the model expects to be observed, by source, series and date, through a day. */
    public double[][][] expect(Plan plan, int lastDay) {
        int ahead =
                sources.stream().mapToInt(source -> source.periods().shift()).reduce(0, Math::max);
        double[][][] curves =
                simulate(plan, Math.max(lastDay, Math.min(plan.calendar().days(), lastDay + ahead)));
        for (int n = 0; n < curves.length; n++) {
            Periods periods = sources.get(n).periods();
            if (!periods.equals(Periods.SAME_DAY) || ahead > 0) {
                curves[n] = periods.observe(curves[n], lastDay);
            }
        }
        return curves;
    }

    private double[][][] simulate(Plan plan, int lastDay) {
        double[][][] curves = sources.stream()
                .map(source -> new double[source.series().size()][lastDay + 1])
                .toArray(double[][][]::new);

        List<String> indicators = plan.model().indicators();
        int[][][] cells = sources.stream().map(source -> cells(source, plan)).toArray(int[][][]::new);
        new Run(
                        plan,
                        sources.stream()
                                .flatMap(source -> source.matches().stream())
                                .toList())
                .go(lastDay, (day, run) -> {
                    for (int n = 0; n < curves.length; n++) {
                        Source source = sources.get(n);
                        boolean byGroup = cells[n].length > 0;
                        for (String column : source.matches()) {
                            double[] values = byGroup
                                    ? run.simulation().readGroups(column)
                                    : run.simulation().read(column);
                            double[] weights =
                                    !indicators.contains(column) ? null : byGroup ? plan.cells() : plan.sizes();
                            for (int s = 0; s < curves[n].length; s++) {
                                int[] counted = byGroup
                                        ? cells[n][s]
                                        : source.series().get(s).places();
                                curves[n][s][day] += source.reported() * combine(values, counted, weights);
                            }
                        }
                    }
                });
        return curves;
    }

    /** By series, the inhabited cells that it counts. Empty if the source is not by group. */
    private static int[][] cells(Source source, Plan plan) {
        int groups = plan.groups().size();
        int[][] cells = new int
                [source.groups().get(0).groups().length == 0
                        ? 0
                        : source.series().size()][];
        Arrays.setAll(
                cells,
                s -> Arrays.stream(source.series().get(s).places())
                        .flatMap(place ->
                                Arrays.stream(source.groups().get(s).groups()).map(group -> place * groups + group))
                        .filter(cell -> plan.cells()[cell] > 0)
                        .toArray());
        return cells;
    }

    /** Says which series have people where these curves have none, because no link leads there from a seed. */
    public Optional<String> unreachable(Plan plan, double[][][] curves) {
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
                : Optional.of("Nothing can reach " + Text.some(names, MOST_NAMED)
                        + ": there is no seed there and no link from one, so the model has nobody where people were observed."
                        + " Add a seed or links, or leave those rows out with 'where'.");
    }

    /** The sum over some places, or with weights, the mean. */
    private static double combine(double[] values, int[] places, double @Nullable [] weights) {
        double sum = 0;
        double weight = 0;
        for (int place : places) {
            sum += weights == null ? values[place] : values[place] * weights[place];
            weight += weights == null ? 0 : weights[place];
        }
        return weights == null ? sum : sum / weight;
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

    /**
     * Like {@link #residuals}: what is expected, over the standard deviation of the noise around other curves. The
     * products of its slopes are the Fisher information there.
     */
    public double[] standardised(double[][][] curves, double[][][] around, double[] scales, int more) {
        return each(
                more,
                (n, source, s, day, value) ->
                        curves[n][s][day] / source.noise().deviation(around[n][s][day], scales[n]));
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
