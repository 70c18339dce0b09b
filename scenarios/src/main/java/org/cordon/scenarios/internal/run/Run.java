package org.cordon.scenarios.internal.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;
import org.cordon.engine.SolverException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.internal.plan.Aggregation;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.text.Faults;
import org.jspecify.annotations.Nullable;

/**
 * Takes a scenario through its days. At any one time, seeds come first, then zones and triggers are read, then measures
 * begin and end, and then the day is observed.
 */
public final class Run {
    /** Sees the run at the start of each day, from day 0, and stores only what it needs. */
    public interface Observer {
        void observe(int day, Run run);

        /** Sees it when a measure or a seed falls within a day. */
        default void between(double time, Run run) {}
    }

    /** Prepares a run, as the constructor does or from a {@link Checkpoint}. */
    public interface Start {
        Run of(Plan plan, Solver solver, Collection<String> columns);
    }

    private final Plan plan;
    private final Simulation simulation;
    private final Conditions conditions;
    private final List<Seed> shortSeeds = new ArrayList<>();
    private final List<Observer> watchers = new ArrayList<>();
    private final Lazy<Rollup> toWhole;
    private final Lazy<Rollup> toGroups;
    private final Lazy<Rollup> toShownCells;
    private final double[] unsummed;
    private @Nullable Burden burden;
    private int nextSeed;

    /** The last day that was observed. */
    private int day = -1;

    /** Whether the measures stay as they are. */
    private boolean frozen;

    /** Prepares a run in which these columns can be read, besides all the compartments and indicators. */
    public Run(Plan plan, Collection<String> columns) {
        this(plan, plan.solver(), columns);
    }

    public Run(Plan plan, Solver solver, Collection<String> columns) {
        this(plan, solver.start(plan.modelFile().solved(), plan.traffic().network(), flows(plan, columns)));
    }

    /** Takes a simulation that has not begun. */
    Run(Plan plan, Simulation simulation) {
        this.plan = plan;
        this.simulation = simulation;
        conditions = new Conditions(plan);
        unsummed = new double[plan.rollup().isPresent() ? plan.sizes().length : 0];
        toWhole = new Lazy<>(() -> Rollup.toWhole(plan.shownSizes()));
        toGroups = new Lazy<>(() -> Rollup.toGroups(plan));
        toShownCells = new Lazy<>(() -> Rollup.toShownCells(plan));
    }

    /** Those that a run must record: among these columns, and for its zones and triggers. */
    static List<String> flows(Plan plan, Collection<String> columns) {
        Set<String> read = new HashSet<>(columns);
        plan.zones().ifPresent(rule -> read.add(rule.by()));
        plan.measures().forEach(measure -> measure.trigger().ifPresent(trigger -> read.add(trigger.by())));
        return plan.model().flows().stream().filter(read::contains).toList();
    }

    /** The times at which a run stops, through a day: the start of each, and whatever happens within one. */
    static double[] stops(Plan plan, int lastDay) {
        DoubleStream.Builder stops = DoubleStream.builder();
        IntStream.rangeClosed(0, lastDay).forEach(stops::add);
        DoubleConsumer event = time -> {
            if (time > 0 && time < lastDay && time != Math.floor(time)) {
                stops.add(time);
            }
        };
        plan.seeds().forEach(seed -> event.accept(seed.time()));
        for (Measure measure : plan.measures()) {
            event.accept(measure.from());
            event.accept(measure.until());
        }
        return stops.build().sorted().toArray();
    }

    public Simulation simulation() {
        return simulation;
    }

    public Conditions conditions() {
        return conditions;
    }

    /** Adds an observer of each day, besides the one that takes the run through them. */
    void watch(Observer watcher) {
        watchers.add(watcher);
    }

    /** Counts what the measures weigh as the run goes. To be called before it does. */
    public Burden countBurden() {
        burden = new Burden(plan, conditions);
        return burden;
    }

    /** What has happened so far that the user should know. */
    public List<Message> warnings() {
        return shortSeeds.stream()
                .map(seed -> seed.where().say(Message.of("simulation.shortSeed")))
                .distinct()
                .toList();
    }

    /** A column now, by place of the results. */
    public double[] shown(String column) {
        if (plan.rollup().isEmpty()) {
            return simulation.read(column);
        }
        return plan.rollup().get().apply(plan.structure().aggregation(column), part -> {
            simulation.read(part, unsummed, 0);
            return unsummed;
        });
    }

    /** A column now, over all places. */
    public double total(String column) {
        return total(column, shown(column));
    }

    /** The same, for one who has it as {@link #shown} gives it. */
    public double total(String column, double[] shown) {
        Aggregation aggregation = plan.structure().aggregation(column);
        return aggregation.isRatio() && shown.length > 1
                ? Rollup.toWhole(plan.sizes()).apply(aggregation, simulation::read)[0]
                : toWhole.get().apply(shown, !aggregation.isSum())[0];
    }

    /** A column now, over all places, by group. */
    public double[] byGroup(String column) {
        return toGroups.get().apply(plan.structure().aggregation(column), simulation::readGroups);
    }

    /** A column now, for each group of each place of the results. */
    public double[] shownCells(String column) {
        return plan.rollup().isEmpty()
                ? simulation.readGroups(column)
                : toShownCells.get().apply(plan.structure().aggregation(column), simulation::readGroups);
    }

    /** The value that gives each place of the results its zone, now. */
    public double[] zoneValues() {
        ZoneRule rule = plan.zones().orElseThrow();
        return plan.rollup().isPresent() ? shown(rule.by()) : rule.values(simulation::read);
    }

    public void go(Observer observer) {
        go(plan.calendar().days(), observer);
    }

    /** A copy that goes on from here with the plan's own solver. With {@code freeze}, no measure or seed changes it any more. */
    public Run fork(boolean freeze) {
        Run fork = new Run(plan, plan.solver().resume(simulation));
        fork.conditions.copy(conditions);
        fork.nextSeed = nextSeed;
        fork.day = day;
        fork.frozen = freeze;
        return fork;
    }

    /** Multiplies a parameter by a factor for each cell, besides the measures, until it is steered again. */
    public void steer(String parameter, double[] factors) {
        conditions.steer(parameter, factors);
        simulation.set(parameter, conditions.parameter(parameter));
    }

    /** Runs, or goes on, up to a day. It stops with a {@link CancellationException} if its thread is interrupted. */
    public void go(int lastDay, Observer observer) {
        if (day < 0) {
            plan.parameters().forEach(simulation::set);
            setLinks();
            if (plan.groups().isPresent()) {
                setContacts();
            }
        }
        try {
            for (double time : stops(plan, lastDay)) {
                if (time > day) {
                    reach(time);
                }
                if (time > day && time == Math.floor(time)) {
                    day = (int) time;
                    watchers.forEach(watcher -> watcher.observe(day, this));
                    observer.observe(day, this);
                } else if (time > day) {
                    observer.between(time, this);
                }
            }
            if (burden != null) {
                burden.countUntil(lastDay);
            }
        } catch (SolverException e) {
            throw plan.where("model")
                    .error(Message.of(
                            "simulation.stopped",
                            plan.territory().place(e.place()).name(),
                            plan.calendar().date(e.time()),
                            Faults.of(e)));
        }
    }

    private void reach(double time) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }

        simulation.advanceTo(time);
        if (frozen) {
            return;
        }
        for (List<Seed> seeds = plan.seeds();
                nextSeed < seeds.size() && seeds.get(nextSeed).time() <= time;
                nextSeed++) {
            sow(seeds.get(nextSeed));
        }
        Set<String> changed = conditions.update(time, simulation);
        if (!changed.isEmpty()) {
            apply(changed, time);
        }
    }

    private void apply(Set<String> changed, double time) {
        if (burden != null) {
            burden.measuresChanged(time);
        }
        for (String name : changed) {
            if (name.equals(Measure.MOBILITY)) {
                setLinks();
            } else if (!plan.isContacts(name)) {
                simulation.set(name, conditions.parameter(name));
            }
        }
        if (plan.groups().isPresent() && changed.stream().anyMatch(plan::isContacts)) {
            setContacts();
        }
    }

    private void setContacts() {
        if (plan.groups().contacts().isPresent()) {
            simulation.setContacts(conditions.contacts());
        } else {
            simulation.setMixing(conditions.contacts());
        }
    }

    private void sow(Seed seed) {
        String first = plan.model().compartments().get(0);
        if (seed.time() > 0
                && simulation.readGroups(first)[seed.place() * plan.groups().size() + seed.group()]
                        < seed.people() * (1 - 1e-9)) {
            shortSeeds.add(seed);
        }
        simulation.move(seed.place(), seed.group(), first, seed.compartment(), seed.people());
    }

    private void setLinks() {
        simulation.setTravel(conditions.travel());
        try {
            simulation.setCommuting(conditions.commuting());
        } catch (IllegalArgumentException e) {
            throw plan.where("measures")
                    .error(Message.of(
                            "simulation.tooManyCommuters", plan.calendar().date(simulation.time())));
        }
    }
}
