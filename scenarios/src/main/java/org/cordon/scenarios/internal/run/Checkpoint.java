package org.cordon.scenarios.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A run that others share for as long as they do the same. It holds each order that its simulation was given, and each answer.
 * A {@link Replay} gets those answers without any step until its own orders differ, and then goes on from a copy of the
 * simulation as it was there. So no one needs to work out when two plans part, and results are the same to the last bit.
 */
public final class Checkpoint implements Run.Start {
    /** It ends once its orders and answers have so many numbers. */
    private static final long MOST_NUMBERS = 10_000_000;

    /** The copies that it keeps have at most about so many cells together. */
    private static final int MOST_CELLS = 50_000;

    /** So many orders before two runs part, a copy also serves the next runs that part a little sooner. */
    private static final int MARGIN = 16;

    /** What it does, and all that this depends on. */
    record Order(Consumer<Simulation> action, Object[] terms) {}

    /** What was asked after so many orders. */
    record Question(int orders, String kind, String column) {}

    private final Plan plan;
    private final List<String> flows;
    private final List<Order> orders = new ArrayList<>();
    private final Map<Question, double[]> answers = new HashMap<>();

    /** By the number of orders that it has had, a simulation that is only copied. */
    private final NavigableMap<Integer, Simulation> copies = new ConcurrentSkipListMap<>();

    /** The day before which it is an error to differ. */
    private final int binding;

    private long room;

    private Checkpoint(Plan plan, Collection<String> columns, int binding, long room) {
        this.plan = plan;
        this.binding = binding;
        this.room = room;
        flows = Run.flows(plan, columns);
    }

    /** Keeps a plan's first days, with every column. */
    public static Checkpoint until(Plan plan, int day) {
        List<String> columns = plan.modelFile().columns();
        Checkpoint past = new Checkpoint(plan, columns, day, Long.MAX_VALUE);
        Replay first = past.first();
        new Run(plan, first).go(day, (today, run) -> {
            Stream.concat(columns.stream(), plan.modelFile().solved().indicators().stream())
                    .distinct()
                    .forEach(column -> {
                        first.read(column);
                        first.readGroups(column);
                    });
            first.travelling();
        });
        past.copies.put(past.orders.size(), first.live());
        return past;
    }

    /** Keeps what a user of a run asks of it, which other runs may leave at any time. */
    public static Checkpoint of(Plan plan, Collection<String> columns, Consumer<Run> user) {
        Checkpoint past = new Checkpoint(plan, columns, 0, MOST_NUMBERS);
        user.accept(new Run(plan, past.first()));
        return past;
    }

    /** The same for a variant, which shares what it can of this past. It suits a chain of runs that each differ a little from the last. */
    public Checkpoint then(Plan variant, Collection<String> columns, Consumer<Run> user) {
        if (!suits(variant, columns)) {
            return of(variant, columns, user);
        }
        Checkpoint later = new Checkpoint(variant, columns, 0, MOST_NUMBERS);
        Replay replay = new Replay(this, variant.solver());
        replay.record(later);
        user.accept(new Run(variant, replay));
        return later;
    }

    private boolean suits(Plan variant, Collection<String> columns) {
        return variant.model().equals(plan.model())
                && variant.traffic().network().equals(plan.traffic().network())
                && variant.solver().equals(plan.solver())
                && variant.calendar().start().equals(plan.calendar().start())
                && Run.flows(variant, columns).equals(flows);
    }

    /** The solver must be the plan's own, but for its threads. */
    @Override
    public Run of(Plan variant, Solver solver, Collection<String> columns) {
        if (!suits(variant, columns)) {
            requireFree(0);
            return new Run(variant, solver, columns);
        }
        return new Run(variant, new Replay(this, solver));
    }

    private Replay first() {
        Replay first = new Replay(this, plan.solver());
        first.record(fresh(plan.solver()));
        return first;
    }

    private Simulation fresh(Solver solver) {
        return solver.start(plan.modelFile().solved(), plan.traffic().network(), flows);
    }

    void add(Order order) {
        if (room > 0) {
            orders.add(order);
            Stream.of(order.terms()).forEach(term -> room -= size(term));
        }
    }

    void add(Question question, double[] answer) {
        if (room > 0) {
            answers.put(question, answer.clone());
            room -= answer.length + 10L;
        }
    }

    private static long size(Object term) {
        return term instanceof Object[] parts
                ? Stream.of(parts).mapToLong(Checkpoint::size).sum()
                : term instanceof double[] numbers ? numbers.length : 1;
    }

    boolean has(int number, Order order) {
        return number < orders.size() && Arrays.deepEquals(orders.get(number).terms(), order.terms());
    }

    double @Nullable [] answer(Question question) {
        return answers.get(question);
    }

    /** A variant is about to differ at this time. */
    void requireFree(double time) {
        if (time < binding) {
            throw new InputException(
                    "",
                    0,
                    Message.of(
                            "simulation.differsFromSaved",
                            plan.calendar().date(time),
                            plan.calendar().date(binding)));
        }
    }

    /** Gives a later past, whose first orders are the same, a copy from shortly before they part. */
    void handOn(Checkpoint later, int shared) {
        int nearest = Objects.requireNonNullElse(copies.floorKey(shared), 0);
        if (shared - nearest > 2 * MARGIN) {
            after(shared - MARGIN, plan.solver());
        }
        Optional.ofNullable(copies.floorEntry(shared))
                .ifPresent(copy -> later.copies.put(copy.getKey(), copy.getValue()));
    }

    /** A simulation of one's own that has had so many of the orders. */
    Simulation after(int count, Solver solver) {
        Map.Entry<Integer, Simulation> nearest = copies.floorEntry(count);
        Simulation run = nearest == null ? fresh(solver) : solver.resume(nearest.getValue());
        int had = nearest == null ? 0 : nearest.getKey();
        orders.subList(had, count).forEach(order -> order.action().accept(run));
        if (had < count && run.time() > 0 && copies.size() <= MOST_CELLS / (plan.cells().length + 1000)) {
            copies.put(count, solver.resume(run));
        }
        return run;
    }
}
