package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Traffic;
import org.cordon.scenarios.internal.run.Run;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** Counts the infections that a run brings into each site from outside it, by period, up to the bulk of the observations. */
final class Arrivals {
    private static final int PERIODS = 14;

    /** By place outside a site, the share of its infected who travel there each day, and of its infections that commuting puts there. */
    private record Inflow(int place, double travel, double commuting) {}

    private final List<Site> sites;
    private final List<List<Inflow>> inflows;
    private final List<String> infected;
    private final List<String> infections;
    private final Traffic usual;
    private final int length;

    Arrivals(Plan plan, List<Site> sites, double horizon) {
        this.sites = sites;
        usual = plan.traffic();
        length = (int) Math.max(1, Math.ceil(horizon / PERIODS));
        infected = plan.structure().infected();
        infections = plan.modelFile().roles().infections();
        List<List<Inflow>> into = Stream.<List<Inflow>>generate(ArrayList::new)
                .limit(plan.sizes().length)
                .toList();
        Mobility mobility = plan.traffic().mobility();
        mobility.travel().forEach(link -> into.get(link.to()).add(new Inflow(link.from(), link.rate(), 0)));
        for (Link link : mobility.commuting()) {
            into.get(link.to()).add(new Inflow(link.from(), 0, link.rate()));
            into.get(link.from())
                    .add(new Inflow(link.to(), 0, link.rate() * plan.sizes()[link.from()] / plan.sizes()[link.to()]));
        }
        inflows = sites.stream().map(site -> outside(site, into)).toList();
    }

    private static List<Inflow> outside(Site site, List<List<Inflow>> into) {
        Map<Integer, Inflow> merged = new TreeMap<>();
        Arrays.stream(site.places)
                .forEach(place -> into.get(place)
                        .forEach(inflow -> merged.merge(
                                inflow.place(),
                                inflow,
                                (one, other) -> new Inflow(
                                        one.place(),
                                        one.travel() + other.travel(),
                                        one.commuting() + other.commuting()))));
        Arrays.stream(site.places).forEach(merged::remove);
        return List.copyOf(merged.values());
    }

    List<String> columns() {
        return infections;
    }

    /** What one introduction in each period comes to, against one at the start. */
    double[] worth(double growth) {
        return IntStream.rangeClosed(0, PERIODS)
                .mapToDouble(period -> Math.exp(-growth * period * length))
                .toArray();
    }

    /** By site and period, with nobody yet. */
    double[][] blank() {
        return new double[sites.size()][PERIODS + 1];
    }

    /** By period, the imports of the whole territory if they begin at a time, and are worth as much as so many a day from the start. */
    double[] imports(double fromTheStart, double time, double growth) {
        double[] imports = new double[PERIODS + 1];
        for (int period = 0; period <= PERIODS; period++) {
            double from = Math.max(time, (period - 0.5) * length);
            double until = Math.max(from, (period + 0.5) * length);
            imports[period] = fromTheStart
                    / growth
                    * (Math.exp(-growth * from) - Math.exp(-growth * until))
                    * Math.exp(growth * (time + period * length));
        }
        return imports;
    }

    /** Counts those who come along the links. They keep the volume that they have on the run's first day. */
    Run.Observer alongLinks(double[][] arrivals) {
        double[] volumes = new double[2];
        return (day, run) -> {
            if (day == 0) {
                volumes[0] = volume(run.conditions().travel(), usual.travelRates());
                volumes[1] = volume(run.conditions().commuting(), usual.commutingShares());
            }
            if (day % length == 0 && day / length <= PERIODS) {
                double[] people = MathArrays.scale(volumes[0], sum(run, infected));
                double[] newly = MathArrays.scale(volumes[1], sum(run, infections));
                for (int site = 0; site < arrivals.length; site++) {
                    for (Inflow inflow : inflows.get(site)) {
                        arrivals[site][day / length] += length
                                * Math.max(
                                        0,
                                        inflow.travel() * people[inflow.place()]
                                                + inflow.commuting() * newly[inflow.place()]);
                    }
                }
            }
        };
    }

    private static double volume(double[] rates, double[] usual) {
        return StatUtils.sum(usual) > 0 ? StatUtils.sum(rates) / StatUtils.sum(usual) : 0;
    }

    private static double[] sum(Run run, List<String> columns) {
        return columns.stream()
                .map(run.simulation()::read)
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
    }
}
