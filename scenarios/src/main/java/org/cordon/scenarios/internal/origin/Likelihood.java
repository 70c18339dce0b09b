package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.fit.BoundedBfgs;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.fit.Unknowns;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.question.Inquiry;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.question.Variables;
import org.cordon.scenarios.internal.run.Run;
import org.hipparchus.stat.StatUtils;

/**
 * How likely the observations are if clusters began in some places, once each site's {@link EstablishmentNoise} and {@link Scatter} are allowed
 * for. A point of the unit cube has the inquiry's unknowns, the strength of each cluster, then the scatter.
 */
final class Likelihood {
    /** The growth of a lineage is its fastest over so many days, once as many have passed. */
    private static final int SETTLING = 7;

    private static final double FIRST_LATENESS = 0.3;
    private static final double SLOWEST_GROWTH = 0.02;

    /** A run, by site: what it expects in each of the site's periods, and the introductions along its links. */
    record Scene(double[][] expected, double[][] arrivals) {}

    final Unknowns unknowns;
    final ObservationModel evidence;
    final List<Site> sites;
    final Onset onset;

    /** The unknowns as a fit with imports alone finds them. */
    private final double[] pilot;

    private final Inquiry inquiry;
    private final Arrivals arrivals;
    private final int lastDay;

    Likelihood(Inquiry inquiry) {
        this.inquiry = inquiry;
        Suspects suspects = inquiry.suspects();
        Plan unseeded = suspects.plan();
        unknowns = new Unknowns(unseeded, inquiry.unknowns());
        evidence = new ObservationModel(suspects.sources());
        lastDay = evidence.lastDay();
        sites = Site.of(suspects.sources(), unseeded);
        arrivals = new Arrivals(unseeded, sites, horizon(suspects.sources().get(0)));
        pilot = Fitter.tied(unseeded, inquiry.unknowns(), evidence);
        onset = new Onset(suspects.dates(), suspects.sizes(), growth());
    }

    /** The mean day of what was observed. */
    private double horizon(Source source) {
        double sum = Arrays.stream(source.values()).map(Math::abs).sum();
        return sum == 0
                ? lastDay
                : IntStream.range(0, source.days().length)
                        .mapToDouble(i -> source.days()[i] * Math.abs(source.values()[i]) / sum)
                        .sum();
    }

    private double growth() {
        Plan plan = withoutImports(unknowns.packer().plan(pilot));
        List<Seed> traces = IntStream.range(0, plan.sizes().length)
                .boxed()
                .flatMap(place ->
                        inquiry
                                .suspects()
                                .seed()
                                .in(
                                        plan,
                                        0,
                                        place,
                                        1,
                                        inquiry.suspects().dates().min())
                                .stream())
                .map(seed -> seed.withPeople(
                        1e-9 * plan.cells()[seed.place() * plan.groups().size() + seed.group()]))
                .toList();
        double[] infections = new double[lastDay + 1];
        new Run(plan.withSeeds(plan.values(), traces), arrivals.columns())
                .go(
                        lastDay,
                        (day, run) -> infections[day] = arrivals.columns().stream()
                                .mapToDouble(run.simulation()::total)
                                .sum());
        return IntStream.rangeClosed((int) inquiry.suspects().dates().min() + 2 * SETTLING, lastDay)
                .mapToDouble(day -> Math.log(infections[day] / infections[day - SETTLING]) / SETTLING)
                .filter(Double::isFinite)
                .reduce(SLOWEST_GROWTH, Math::max);
    }

    /** With so many clusters, all as weak as can be. */
    double[] start(int clusters) {
        double[] point = Arrays.copyOf(pilot, pilot.length + clusters + Scatter.SIZE);
        Arrays.fill(point, pilot.length + clusters, point.length - 1, 0.5);
        point[point.length - 1] = FIRST_LATENESS;
        return point;
    }

    /** The index of the imports in a point. The clusters follow. */
    int imports() {
        return pilot.length - 1;
    }

    /** Whether more was observed there per head than elsewhere. */
    boolean isHardHit(int place) {
        double all =
                sites.stream().mapToDouble(site -> StatUtils.sum(site.observed)).sum();
        return sites.stream().anyMatch(site -> site.covers(place) && StatUtils.sum(site.observed) > site.share * all);
    }

    /** So many places with the most observed, and as many with the most per head. */
    List<Integer> hardestHit(int count) {
        return Stream.<ToDoubleFunction<Site>>of(
                        site -> -StatUtils.sum(site.observed), site -> -StatUtils.sum(site.observed) / site.share)
                .flatMap(order -> sites.stream()
                        .filter(site -> site.places.length == 1)
                        .sorted(Comparator.comparingDouble(order))
                        .limit(count))
                .map(site -> site.places[0])
                .toList();
    }

    boolean hasImports() {
        return inquiry.withImports();
    }

    /** The time at which the imports began. */
    double importsFrom(double[] point) {
        return Scatter.at(point).lateness() * onset.dates().max();
    }

    /** Introductions per day from then on, in the whole territory. */
    double importsPerDay(double[] point) {
        return imports(point) * Math.exp(onset.growth() * importsFrom(point));
    }

    /** Those that would do the same from the start, as the run has them. */
    private double imports(double[] point) {
        return hasImports() ? inquiry.imports().value(point[imports()]) : 0;
    }

    /** What stands between the first people of a cluster and its strength. */
    Onset.Chance chance(int place, double[] point) {
        Scatter scatter = Scatter.at(point);
        double unit =
                inquiry.suspects().seed().isShare() ? inquiry.suspects().plan().sizes()[place] : 1;
        double bulk = sites.stream()
                .filter(site -> site.covers(place))
                .mapToDouble(Site::bulk)
                .findFirst()
                .orElse(lastDay);
        return new Onset.Chance(unit, imports(point), scatter, bulk);
    }

    Plan plan(List<Integer> places, double[] point) {
        Plan bound = unknowns.packer().plan(Arrays.copyOf(point, pilot.length));
        Plan plan = hasImports() ? bound : withoutImports(bound);
        List<Seed> seeds = new ArrayList<>();
        for (int n = 0; n < places.size(); n++) {
            double strength = point[pilot.length + n];
            seeds.addAll(
                    inquiry.suspects().seed().in(plan, n, places.get(n), onset.size(strength), onset.time(strength)));
        }
        seeds.sort(Comparator.comparingDouble(Seed::time));
        return plan.withSeeds(plan.values(), seeds);
    }

    private Plan withoutImports(Plan plan) {
        return new Variables(plan, List.of(inquiry.imports().variable())).bind(new double[1]);
    }

    Scene scene(List<Integer> places, double[] point) {
        Plan plan = plan(places, point);
        double[][] introductions = arrivals.blank();
        Run run = new Run(
                plan,
                Stream.concat(evidence.columns().stream(), arrivals.columns().stream())
                        .toList());
        double[][][] curves = evidence.expect(plan, run, lastDay, arrivals.alongLinks(introductions));
        return new Scene(sites.stream().map(site -> site.expected(curves)).toArray(double[][]::new), introductions);
    }

    /** By site, with {@code luck} more variance in its level. */
    List<SiteErrors> errors(List<Integer> places, double[] point, double luck) {
        return sites.stream()
                .map(site -> new SiteErrors(
                        site, Scatter.at(point), luck, places.stream().anyMatch(site::covers)))
                .toList();
    }

    /** By site. Takes the errors of the same point. */
    List<SiteErrors.Marginal> marginals(Scene scene, double[] point, List<SiteErrors> errors) {
        double[] worth = arrivals.worth(onset.growth());
        double survival = Scatter.at(point).survival();
        double[] imports = arrivals.imports(imports(point), importsFrom(point), onset.growth());
        return IntStream.range(0, sites.size())
                .mapToObj(n -> {
                    double[] introductions = scene.arrivals()[n].clone();
                    BoundedBfgs.add(introductions, sites.get(n).share, imports);
                    return errors.get(n)
                            .marginal(scene.expected()[n], EstablishmentNoise.of(introductions, worth, survival));
                })
                .toList();
    }

    /** Minus twice the logarithm of the likelihood and the priors. */
    double cost(Scene scene, double[] point, List<SiteErrors> errors) {
        double cost = unknowns.prior().cost(point)
                + Scatter.prior(point.length).cost(point)
                - 2
                        * marginals(scene, point, errors).stream()
                                .mapToDouble(SiteErrors.Marginal::logLikelihood)
                                .sum();
        return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
    }
}
