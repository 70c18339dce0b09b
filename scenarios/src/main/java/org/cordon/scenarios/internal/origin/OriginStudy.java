package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.evidence.Evidence;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.output.Format;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Knob;
import org.cordon.scenarios.internal.study.Ranges;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Study;

/** Tries each place, or each set of places, as the origin, in place of all the scenario's seeds. */
public final class OriginStudy implements Study {

    /**
     * What to search. Empty texts keep the value of the scenario's seed.
     *
     * @param only named hypotheses, each one or more places joined by {@code +}
     * @param dates {@code FIRST:LAST}
     * @param sizes {@code LOW:HIGH}, in the unit of the scenario's seed
     * @param mapOnly whether to ignore the observations
     */
    public record Options(int origins, List<String> only, String dates, String sizes, boolean mapOnly)
            implements Recipe {
        public static final Options DEFAULT = new Options(1, List.of(), "", "", false);

        @Override
        public OriginStudy prepare(Plan plan) {
            return new OriginStudy(plan, this);
        }
    }

    private final Plan plan;
    private final Options options;
    private final Evidence evidence;
    private final List<List<Integer>> candidates;
    private final Node template;
    private final String unit;
    private final double[] dates;
    private final double[] sizes;

    private OriginStudy(Plan plan, Options options) {
        this.options = options;
        this.plan = plan;
        evidence = options.mapOnly() ? new Evidence(List.of()) : Evidence.read(plan);
        if (!hasObservations() && plan.zones().flatMap(ZoneRule::reference).isEmpty()) {
            throw plan.root()
                    .get("zones")
                    .error(
                            "There is nothing to rank origins against. Add 'observations', or 'zones' with a 'reference'.");
        }
        FirstSeed first = FirstSeed.of(plan)
                .orElseThrow(
                        () -> plan.root()
                                .get("seeds")
                                .error(
                                        "The search moves the scenario's first seed from place to place, and there is none. Add one."));
        template = plan.root().get("seeds").items().get(0).without("name");
        unit = first.unit();
        double size = first.size();
        double time = first.time();
        dates = options.dates().isEmpty()
                ? new double[] {time, time}
                : Ranges.bounds(
                        options.dates(), Knob.of("seeds.1.date", plan, new Location("--dates " + options.dates(), 0)));
        sizes = options.sizes().isEmpty()
                ? new double[] {size, size}
                : Ranges.bounds(
                        options.sizes(),
                        Knob.of("seeds.1." + unit, plan, new Location("--sizes " + options.sizes(), 0)));
        if (!plan.calendar().contains(dates[0]) || !plan.calendar().contains(dates[1])) {
            throw new InputException(
                    "--dates " + options.dates(),
                    0,
                    "These dates reach outside the run. Narrow them, or begin earlier with --set start=DATE.");
        }
        if (!(sizes[0] > 0) || (unit.equals("share") && sizes[1] > 1)) {
            throw new InputException(
                    "--sizes " + options.sizes(),
                    0,
                    "Sizes must be above 0, and are in the unit of the scenario's seed: "
                            + (unit.equals("share") ? "a share, at most 1." : "people."));
        }
        candidates = Candidates.of(plan, options);
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public Recipe recipe() {
        return options;
    }

    public Evidence evidence() {
        return evidence;
    }

    public boolean hasObservations() {
        return !evidence.sources().isEmpty();
    }

    /** {@code share} or {@code people}. */
    public String unit() {
        return unit;
    }

    @Override
    public int size() {
        return candidates.size();
    }

    /** The score, the agreement with the map, the time, then the sizes. */
    @Override
    public double[] run(int index) {
        List<Integer> places = candidates.get(index);
        double[] rough = evidence.roughScales();
        int lastDay = evidence.lastDay();
        double[] point = SeedSearch.maximise(
                at -> {
                    Plan variant = seeded(places, time(at), sizes(at));
                    if (hasObservations()) {
                        return -Arrays.stream(evidence.residuals(evidence.expect(variant, lastDay), rough, 0))
                                .map(residual -> residual * residual)
                                .sum();
                    }
                    Zoning zoning = Zoning.of(variant);
                    return zoning.pairScore().orElse(0) + 1e-12 * zoning.agreeing();
                },
                places.size(),
                dates[0] < dates[1],
                sizes[0] < sizes[1]);
        Plan best = seeded(places, time(point), sizes(point));
        Optional<Zoning> zoning = plan.zones().flatMap(ZoneRule::reference).map(map -> Zoning.of(best));
        double[] result = new double[3 + places.size()];
        if (hasObservations()) {
            double[][][] curves = evidence.expect(best, lastDay);
            result[0] = evidence.logLikelihood(curves, evidence.bestScales(curves));
        } else {
            result[0] = zoning.orElseThrow()
                    .pairScore()
                    .orElseThrow(() -> plan.root()
                            .get("zones")
                            .error("The reference map needs both red and other places to rank origins."));
        }
        result[1] = zoning.map(each -> (double) each.agreeing()).orElse(Double.NaN);
        result[2] = time(point);
        System.arraycopy(sizes(point), 0, result, 3, places.size());
        return result;
    }

    /** Does the runs. */
    public Ranking rank(Runner runner) {
        List<double[]> results = new ArrayList<>();
        runner.run(this, 0, (result, index) -> results.add(result));
        return Ranking.of(this, candidates, results);
    }

    /** The scenario with these seeds and no others. No seed is larger than its place. */
    public Plan seeded(List<Integer> places, double time, double[] amounts) {
        List<Node> seeds = IntStream.range(0, places.size())
                .mapToObj(n -> template.without("share")
                        .without("people")
                        .with(
                                "place",
                                template.withText(
                                        plan.territory().place(places.get(n)).code()))
                        .with("date", template.withText(plan.calendar().text(time)))
                        .with(
                                unit,
                                template.withText(Format.exact(
                                        unit.equals("share")
                                                ? amounts[n]
                                                : Math.min(
                                                        amounts[n],
                                                        plan.setting().sizes()[places.get(n)])))))
                .toList();
        return plan.with(plan.root().with("seeds", template.withItems(seeds)));
    }

    private double time(double[] point) {
        return dates[0] + (dates[1] - dates[0]) * point[0];
    }

    private double[] sizes(double[] point) {
        return Arrays.stream(point)
                .skip(1)
                .map(position -> Math.min(sizes[1], sizes[0] * Math.pow(sizes[1] / sizes[0], position)))
                .toArray();
    }
}
