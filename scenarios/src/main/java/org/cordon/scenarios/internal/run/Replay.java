package org.cordon.scenarios.internal.run;

import java.util.function.Consumer;
import java.util.function.Function;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;
import org.jspecify.annotations.Nullable;

/** A simulation that answers from a {@link Checkpoint} while it can, and from then on is a real one. */
final class Replay implements Simulation {
    private final Checkpoint past;
    private final Solver solver;
    private @Nullable Simulation live;
    /** Takes note of all that it is told and asked. */
    private @Nullable Checkpoint kept;

    private int orders;
    private double time;

    Replay(Checkpoint past, Solver solver) {
        this.past = past;
        this.solver = solver;
    }

    /** Makes it the run that the past is of. */
    void record(Simulation first) {
        live = first;
        kept = past;
    }

    /** Makes it the run that a later past is of. */
    void record(Checkpoint later) {
        kept = later;
    }

    Simulation live() {
        if (live == null) {
            if (kept != null) {
                past.handOn(kept, orders);
            }
            live = past.after(orders, solver);
        }
        return live;
    }

    private void order(Consumer<Simulation> action, Object... terms) {
        Checkpoint.Order order = new Checkpoint.Order(action, terms);
        if (kept != null) {
            kept.add(order);
        }
        if (live != null || !past.has(orders, order)) {
            if (live == null) {
                past.requireFree(time);
            }
            action.accept(live());
        }
        orders++;
    }

    private double[] ask(String kind, String column, Function<Simulation, double[]> question) {
        double[] known = live == null ? past.answer(new Checkpoint.Question(orders, kind, column)) : null;
        double[] answer = known != null ? known.clone() : question.apply(live());
        if (kept != null) {
            kept.add(new Checkpoint.Question(orders, kind, column), answer);
        }
        return answer;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public void advanceTo(double end) {
        order(run -> run.advanceTo(end), "advance", end);
        time = Math.max(time, end);
    }

    @Override
    public void set(String parameter, double[] values) {
        order(run -> run.set(parameter, values), "set", parameter, values);
    }

    @Override
    public void setTravel(double[] rates) {
        order(run -> run.setTravel(rates), "travel", rates);
    }

    @Override
    public void setCommuting(double[] shares) {
        order(run -> run.setCommuting(shares), "commuting", shares);
    }

    @Override
    public void setContacts(double[][]... matrices) {
        order(run -> run.setContacts(matrices), "contacts", matrices);
    }

    @Override
    public void setMixing(double[][]... factors) {
        order(run -> run.setMixing(factors), "mixing", factors);
    }

    @Override
    public void move(int place, String from, String to, double people) {
        order(run -> run.move(place, from, to, people), "move", place, from, to, people);
    }

    @Override
    public void move(int place, int group, String from, String to, double people) {
        order(run -> run.move(place, group, from, to, people), "move", place, group, from, to, people);
    }

    @Override
    public double[] read(String column) {
        return ask("places", column, run -> run.read(column));
    }

    @Override
    public void read(String column, double[] into, int offset) {
        double[] values = read(column);
        System.arraycopy(values, 0, into, offset, values.length);
    }

    @Override
    public double[] readGroups(String column) {
        return ask("groups", column, run -> run.readGroups(column));
    }

    @Override
    public void readGroups(String column, double[] into, int offset) {
        double[] values = readGroups(column);
        System.arraycopy(values, 0, into, offset, values.length);
    }

    @Override
    public double total(String column) {
        return ask("total", column, run -> new double[] {run.total(column)})[0];
    }

    @Override
    public double travelling() {
        return ask("travelling", "", run -> new double[] {run.travelling()})[0];
    }

    @Override
    public Statistics statistics() {
        return live().statistics();
    }
}
