package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.reproduction.Linearisation;
import org.cordon.regions.internal.mobility.Link;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathArrays;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.plan.Seed;
import java.util.stream.Stream;
import java.util.TreeMap;

/** Counts the infections that a run brings into each site from outside it, by period, up to the bulk of the observations. */
final class Arrivals {
    private static final int PERIODS = 14;

    /** By place outside a site, the share of its infected who travel there each day, and of its infections that commuting puts there. */
    private record Inflow(int place, double travel, double commuting) {}

    private final List<Site> sites;
    private final List<List<Inflow>> inflows;
    private final List<String> infected;
    private final List<String> infections;
    private final int length;

    Arrivals(Plan plan, List<Site> sites, double horizon) {
        this.sites = sites;
        length = (int) Math.max(1, Math.ceil(horizon / PERIODS));
        infected = new Linearisation(plan.modelFile()).infected();
        infections = plan.modelFile().roles().infections();
        List<List<Inflow>> into = Stream.<List<Inflow>>generate(ArrayList::new).limit(plan.sizes().length).toList();
        Mobility mobility = plan.traffic().mobility();
        mobility.travel().forEach(link -> into.get(link.to()).add(new Inflow(link.from(), link.rate(), 0)));
        for (Link link : mobility.commuting()) {
            into.get(link.to()).add(new Inflow(link.from(), 0, link.rate()));
            into.get(link.from()).add(new Inflow(link.to(), 0, link.rate() * plan.sizes()[link.from()] / plan.sizes()[link.to()]));
        }
        inflows = sites.stream().map(site -> outside(site, into)).toList();
    }

    private static List<Inflow> outside(Site site, List<List<Inflow>> into) {
        Map<Integer, Inflow> merged = new TreeMap<>();
        Arrays.stream(site.places).forEach(place -> into.get(place).forEach(inflow -> merged.merge(inflow.place(), inflow,
            (one, other) -> new Inflow(one.place(), one.travel() + other.travel(), one.commuting() + other.commuting()))));
        Arrays.stream(site.places).forEach(merged::remove);
        return List.copyOf(merged.values());
    }

    List<String> columns() {
        return infections;
    }

    /** What one introduction in each period comes to, against one at the start. */
    double[] worth(double growth) {
        return IntStream.rangeClosed(0, PERIODS).mapToDouble(period -> Math.exp(-growth * period * length)).toArray();
    }

    /** By site and period, its share of so many imports a day. */
    double[][] fromAbroad(Plan plan, double imports) {
        double[][] arrivals = new double[sites.size()][PERIODS + 1];
        for (int n = 0; n < arrivals.length; n++) {
            int[] places = sites.get(n).places;
            double share = Arrays.stream(places).mapToDouble(place -> plan.sizes()[place]).sum() / plan.unit().everyone();
            Arrays.fill(arrivals[n], imports * share * length);
            arrivals[n][0] /= 2;
            
        }
        return arrivals;
    }

    /** Adds those who come along the links, at their rates before any measure. */
    Run.Observer alongLinks(double[][] arrivals) {
        return (day, run) -> {
            if (day % length == 0 && day / length <= PERIODS) {
                double[] people = sum(run, infected);
                double[] newly = sum(run, infections);
                for (int site = 0; site < arrivals.length; site++) {
                    for (Inflow inflow : inflows.get(site)) {
                        arrivals[site][day / length] += length * Math.max(0, inflow.travel() * people[inflow.place()] + inflow.commuting() * newly[inflow.place()]);
                    }
                }
            }
        };
    }

    private static double[] sum(Run run, List<String> columns) {
        return columns.stream().map(run.simulation()::read).reduce(MathArrays::ebeAdd).orElseThrow();
    }
}
