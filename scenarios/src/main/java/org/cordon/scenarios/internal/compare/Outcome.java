package org.cordon.scenarios.internal.compare;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.GroupToll;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Trajectory;

/** What one scenario costs, from a given day to its end. What its model does not have is NaN. */
public final class Outcome {
    /** Hospitals count as full from this tension on, since a {@code vacancy} ceiling is approached and never reached. */
    private static final double FULL = 0.99;

    /** Those whose differences get an interval. */
    public static final List<String> FIGURES =
            List.of("infections", "deaths", "hospitalPeak", "daysOverCapacity", "cost");

    private final ModelFile.Roles roles;
    private final List<String> columns;
    private final int from;
    private final double[] infections;
    private final double[] deaths;
    private final Trajectory run;
    private final Run finished;
    private int daysFull;

    public Outcome(Plan plan, int from) {
        this(
                plan,
                from,
                plan.modelFile().columns(),
                new Run(plan, plan.modelFile().columns()));
    }

    /** From a run that has not begun, with these columns. They include those that {@link #columns} gives. */
    public Outcome(Plan plan, int from, List<String> columns, Run going) {
        this.from = from;
        roles = plan.modelFile().roles();
        this.columns = columns;
        infections = new double[plan.shown().territory().size()];
        deaths = new double[infections.length];
        int last = plan.calendar().days();
        Trajectory.Sink sums = (day, values) -> {
            add(infections, roles.infections(), values, day > from ? 1 : 0);
            add(deaths, roles.deaths(), values, day == last ? 1 : day == from ? -1 : 0);
        };
        // Among the simulated places, since a mean over a parent would hide a full one.
        Run.Observer fullDays = (day, now) -> daysFull += day >= from && day < last && isFullSomewhere(now) ? 1 : 0;
        finished = going;
        run = new Trajectory(plan, going, columns, 0, sums, fullDays);
    }

    /** The few that its figures need. */
    public static List<String> columns(Plan plan) {
        ModelFile.Roles roles = plan.modelFile().roles();
        return Stream.of(
                        roles.infections(),
                        roles.deaths(),
                        roles.hospital(),
                        roles.tension().stream().toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private boolean isFullSomewhere(Run going) {
        return roles.tension().stream()
                .flatMapToDouble(name -> Arrays.stream(going.simulation().read(name)))
                .anyMatch(tension -> tension >= FULL);
    }

    private void add(double[] sums, List<String> parts, double[][] values, int sign) {
        for (String part : parts) {
            double[] column = values[columns.indexOf(part)];
            Arrays.setAll(sums, place -> sums[place] + sign * column[place]);
        }
    }

    /** One for each of {@link #FIGURES}. */
    public double[] figures() {
        return new double[] {infections(), deaths(), hospitalPeak(), daysOverCapacity(), cost()};
    }

    /** By day from the start, the running total of deaths, or else of infections. */
    double[] toll(boolean ofDeaths) {
        double[] toll = run.total(ofDeaths ? roles.deaths() : roles.infections());
        if (!ofDeaths) {
            Arrays.parallelPrefix(toll, Double::sum);
        }
        return toll;
    }

    /** What that total gains if the scenario runs on for so many days past its end. */
    double tollAfterwards(boolean ofDeaths, int days) {
        double[] gained = {ofDeaths ? -toll(true)[plan().calendar().days()] : 0};
        int last = plan().calendar().days() + days;
        finished.fork(false).go(last, (day, going) -> {
            if (!ofDeaths || day == last) {
                gained[0] += (ofDeaths ? roles.deaths() : roles.infections())
                        .stream().mapToDouble(going.simulation()::total).sum();
            }
        });
        return gained[0];
    }

    public Trajectory run() {
        return run;
    }

    public Plan plan() {
        return run.plan();
    }

    /** None if the scenario has no groups. */
    public List<GroupToll> groups() {
        return GroupToll.of(run, from);
    }

    /** NaN if the model has none, as for the deaths. */
    public double[] infectionsByPlace() {
        return roles.infections().isEmpty() ? unknown() : infections;
    }

    public double[] deathsByPlace() {
        return roles.deaths().isEmpty() ? unknown() : deaths;
    }

    private double[] unknown() {
        return DoubleStream.generate(() -> Double.NaN).limit(deaths.length).toArray();
    }

    public double infections() {
        return roles.infections().isEmpty()
                ? Double.NaN
                : Arrays.stream(infections).sum();
    }

    public double deaths() {
        return roles.deaths().isEmpty() ? Double.NaN : Arrays.stream(deaths).sum();
    }

    public double hospitalPeak() {
        return roles.hospital().isEmpty() ? Double.NaN : run.total(roles.hospital())[hospitalPeakDay()];
    }

    /** Empty if the model has no hospital. */
    public Optional<LocalDate> hospitalPeakDate() {
        return roles.hospital().isEmpty()
                ? Optional.empty()
                : Optional.of(plan().calendar().date(hospitalPeakDay()));
    }

    /** What the measures cost, per person. */
    public double cost() {
        return run.burden().cost(from);
    }

    /** The days that begin with hospitals full over the whole territory, by the mean of the places' tensions. */
    public double daysOverCapacity() {
        return roles.tension()
                .map(name -> (double)
                        Arrays.stream(run.total(name), from, plan().calendar().days())
                                .filter(tension -> tension >= FULL)
                                .count())
                .orElse(Double.NaN);
    }

    /** The days that begin with them full in at least one place. */
    public double daysOverCapacityAnywhere() {
        return roles.tension().isEmpty() ? Double.NaN : daysFull;
    }

    public double personDays() {
        return Arrays.stream(run.burden().underAny()).skip(from).sum();
    }

    /** The part of {@link #personDays} in which only travel was limited. */
    public double travelOnlyPersonDays() {
        return Arrays.stream(run.burden().underTravelOnly()).skip(from).sum();
    }

    private int hospitalPeakDay() {
        double[] beds = run.total(roles.hospital());
        return from + Trajectory.peakDay(Arrays.copyOfRange(beds, from, beds.length));
    }
}
