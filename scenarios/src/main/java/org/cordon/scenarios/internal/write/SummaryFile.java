package org.cordon.scenarios.internal.write;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.engine.Simulation;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Peak;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.text.Format;

/** The content of {@code summary.json}. */
final class SummaryFile {
    /** Beyond this many places, their peaks are left to {@code series.csv}. */
    private static final int MOST_PLACES = 2000;

    private record Content(
            String cordon,
            String title,
            Map<String, Top> peaks,
            @Json.Name("final") Map<String, Double> last,
            double cost,
            @Json.Name("R0") Optional<Double> r0,
            Optional<Double> herdThreshold,
            Optional<Agreement> agreement,
            Work solver,
            List<Message> warnings,
            Optional<Map<String, OfPlace>> places,
            Optional<Map<String, OfGroup>> groups,
            Object scenario) {}

    private record Top(double value, int day, LocalDate date, Optional<Peak> interpolated) {}

    private record Agreement(int agreeing, int compared, double pairScore, List<Difference> differing) {}

    private record Difference(String place, String name, String zone, String reference, Message reason) {}

    private record Work(long steps, long rejected, long evaluations, Optional<Double> errorAgainstDefault) {}

    private record OfPlace(
            String name,
            Map<String, Top> peaks,
            @Json.Name("final") Map<String, Double> last) {}

    private record OfGroup(
            double population,
            Map<String, Top> peaks,
            @Json.Name("final") Map<String, Double> last) {}

    private SummaryFile() {}

    static Object of(RunResult result, List<Message> warnings, Object scenario) {
        Trajectory run = result.run();
        Plan plan = run.plan();
        Map<String, Top> peaks = new LinkedHashMap<>();
        Map<String, Double> last = new LinkedHashMap<>();
        for (String column : run.columns()) {
            double[] total = run.total(column);
            int day = Trajectory.peakDay(total);
            peaks.put(
                    column, new Top(total[day], day, plan.calendar().date(day), Optional.of(Peak.interpolated(total))));
            last.put(column, total[total.length - 1]);
        }
        last.put("travelling", run.travelling()[plan.calendar().days()]);
        Simulation.Statistics work = run.statistics();
        return new Content(
                Format.version(),
                plan.title(),
                peaks,
                last,
                run.burden().cost(0),
                result.r0(),
                result.herdThreshold(),
                run.zoning().filter(zoning -> !zoning.reference().isEmpty()).map(SummaryFile::agreement),
                new Work(
                        work.steps(),
                        work.rejected(),
                        work.evaluations(),
                        result.methodError().stream().boxed().findFirst()),
                warnings,
                plan.shown().territory().size() > MOST_PLACES ? Optional.empty() : Optional.of(places(run)),
                plan.groups().isPresent() ? Optional.of(groups(run)) : Optional.empty(),
                scenario);
    }

    private static Map<String, OfGroup> groups(Trajectory run) {
        Plan plan = run.plan();
        double[] people = Rollup.toGroups(plan).parentSizes();
        Map<String, OfGroup> groups = new LinkedHashMap<>();
        for (int group = 0; group < people.length; group++) {
            Map<String, Top> peaks = new LinkedHashMap<>();
            Map<String, Double> last = new LinkedHashMap<>();
            for (String column : run.columns()) {
                double[] curve = run.inGroup(List.of(column), group);
                int day = Trajectory.peakDay(curve);
                peaks.put(column, new Top(curve[day], day, plan.calendar().date(day), Optional.empty()));
                last.put(column, curve[curve.length - 1]);
            }
            groups.put(plan.groups().label(group), new OfGroup(people[group], peaks, last));
        }
        return groups;
    }

    private static Agreement agreement(Zoning zoning) {
        List<Difference> differing = new ArrayList<>();
        zoning.explanations().forEach((index, reason) -> {
            Place place = zoning.plan().shown().territory().place(index);
            differing.add(new Difference(
                    place.code(), place.name(), zoning.zone(index).label(), zoning.referenceLabel(index), reason));
        });
        return new Agreement(
                zoning.agreeing(), zoning.reference().size(), zoning.pairScore().orElse(Double.NaN), differing);
    }

    private static Map<String, OfPlace> places(Trajectory run) {
        Plan plan = run.plan();
        Map<String, OfPlace> places = new LinkedHashMap<>();
        for (Place place : plan.shown().territory().places()) {
            int index = places.size();
            Map<String, Top> peaks = new LinkedHashMap<>();
            Map<String, Double> last = new LinkedHashMap<>();
            for (String column : plan.model().compartments()) {
                int day = run.peakDays(column)[index];
                peaks.put(
                        column,
                        new Top(run.peaks(column)[index], day, plan.calendar().date(day), Optional.empty()));
                last.put(column, run.last(column)[index]);
            }
            places.put(place.code(), new OfPlace(place.name(), peaks, last));
        }
        return places;
    }
}
