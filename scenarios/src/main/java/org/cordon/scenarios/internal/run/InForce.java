package org.cordon.scenarios.internal.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cordon.engine.Simulation;
import org.cordon.geo.internal.Zone;
import org.cordon.scenarios.internal.plan.Colouring;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.jspecify.annotations.Nullable;

/** One measure during one run: where it is in force now, how strongly, and with which values. */
final class InForce {
    private static final double[] NOWHERE = {};

    final Measure measure;

    /** Where it is in force. */
    final boolean[] places;

    private final Plan plan;

    /** Where it may be: its places, narrowed by their zone once that is known. */
    private final boolean[] eligible;

    /** For a trigger, when each place last entered or left. */
    private final double[] since;

    /** With a priority: by amount and cell, the people whom it could go to when they were last counted. */
    private final Map<String, double[]> waiting = new HashMap<>();

    private final int groups;
    private double time;
    private boolean open;

    /** When the last of its ramps began. */
    private double lastEntry;

    InForce(Measure measure, Plan plan) {
        this.measure = measure;
        this.plan = plan;
        groups = plan.groups().size();
        eligible = measure.places().clone();
        places = new boolean[eligible.length];
        since = new double[measure.trigger().isPresent() ? eligible.length : 0];
        lastEntry = measure.from();
        measure.zone().filter(zone -> zone.day().isEmpty()).ifPresent(zone -> {
            Map<Integer, Zone> map = plan.outline()
                    .zones()
                    .flatMap(Colouring::reference)
                    .orElseThrow()
                    .zones();
            keep(zone, place -> Optional.ofNullable(map.get(place)));
        });
    }

    /** Takes the state of another of the same measure. */
    void copy(InForce other) {
        System.arraycopy(other.places, 0, places, 0, places.length);
        System.arraycopy(other.eligible, 0, eligible, 0, eligible.length);
        System.arraycopy(other.since, 0, since, 0, since.length);
        waiting.putAll(other.waiting);
        time = other.time;
        open = other.open;
        lastEntry = other.lastEntry;
    }

    boolean isOpen() {
        return open;
    }

    /**
     * How far it has come into force in a cell, from 0 to 1. A ramp begins when the place enters, and rises once a day,
     * by its mean over the part of that day in which it is in force.
     */
    double strength(int cell) {
        if (measure.ramp() == 0) {
            return 1;
        }
        double elapsed = Math.floor(time) - (since.length > 0 ? since[cell / groups] : measure.from());
        double inForce = Math.min(1, elapsed + 1);
        if (inForce <= 0) {
            return 0;
        }
        return elapsed >= measure.ramp() ? 1 : Math.min(1, (rampArea(elapsed + 1) - rampArea(elapsed)) / inForce);
    }

    /** What it sets a name to, or multiplies it by, in each cell: NaN where it does not; empty if nowhere. */
    double[] given(String name, boolean multiply) {
        double[] fixed = (multiply ? measure.multiply() : measure.set()).get(name);
        Measure.Dated[] daily = measure.daily()
                .map(table -> (multiply ? table.multiply() : table.set()).get(name))
                .orElse(null);
        if (!open || (fixed == null && daily == null)) {
            return NOWHERE;
        }
        boolean[] sharing = multiply ? null : measure.totals().get(name);
        double concentration = sharing == null
                ? 1
                : people(measure.places()) / Math.max(people(places), Double.MIN_NORMAL * people(measure.places()));
        long today = plan.calendar().start().toEpochDay() + (long) time;
        boolean shared =
                !multiply && plan.groups().isPresent() && plan.model().amounts().contains(name);
        double[] given = plan.cells().clone();
        for (int place = 0, cell = 0; place < places.length; place++) {
            double ofTable = daily == null ? Double.NaN : daily[place].on(today);
            for (int group = 0; group < groups; group++, cell++) {
                double value = ofTable * (shared ? given[cell] / Math.max(people(place), Double.MIN_NORMAL) : 1);
                if (Double.isNaN(value) && fixed != null) {
                    value = fixed[cell] * (sharing != null && sharing[cell] ? concentration : 1);
                }
                given[cell] = places[place] && measure.groups()[group] ? value : Double.NaN;
            }
        }
        if (!multiply && waiting.containsKey(name)) {
            Priority.handOut(given, waiting.get(name), measure.priority(), groups);
        }
        return given;
    }

    /**
     * Brings it up to a time, and says whether its effect has changed.
     *
     * @param run the run, or null to suppose that zones and triggers select no place
     */
    boolean update(double now, @Nullable Simulation run) {
        time = now;
        boolean dawn = time == Math.floor(time);
        if (run != null
                && measure.zone().isPresent()
                && measure.zone().get().day().orElse(-1) == time) {
            ZoneRule rule = plan.zones().orElseThrow();
            double[] values = rule.values(run::read);
            keep(measure.zone().get(), place -> Optional.of(rule.zone(values[place])));
        }
        boolean was = open;
        open = time >= measure.from() && time < measure.until() && (run != null || !measure.dependsOnRun());
        boolean changed = open != was;
        if (changed) {
            for (int place = 0; place < places.length; place++) {
                places[place] = open && eligible[place] && measure.trigger().isEmpty();
            }
        }
        if (open && run != null && dawn && measure.trigger().isPresent()) {
            Measure.Trigger trigger = measure.trigger().get();
            changed |= enterOrLeave(trigger, run.read(trigger.by()));
        }
        if (open && run != null && (dawn || changed) && !measure.priority().isEmpty()) {
            plan.model().amounts().stream()
                    .filter(measure::sets)
                    .forEach(name -> waiting.put(name, Priority.waiting(plan, name, run)));
            changed = true;
        }
        boolean rising = measure.ramp() > 0 && time < lastEntry + measure.ramp() + 1;
        return changed || (open && dawn && (rising || measure.daily().isPresent()));
    }

    private double rampArea(double days) {
        double rising = Math.max(0, Math.min(days, measure.ramp()));
        return rising * rising / (2 * measure.ramp()) + Math.max(0, days - measure.ramp());
    }

    private double people(boolean[] among) {
        double people = 0;
        for (int place = 0; place < among.length; place++) {
            people += among[place] ? people(place) : 0;
        }
        return people;
    }

    /** Those of a place who are in its groups. */
    private double people(int place) {
        double people = 0;
        for (int group = 0; group < groups; group++) {
            people += measure.groups()[group] ? plan.cells()[place * groups + group] : 0;
        }
        return people;
    }

    private void keep(Measure.ByZone zone, IntFunction<Optional<Zone>> zoneOf) {
        for (int place = 0; place < eligible.length; place++) {
            eligible[place] &=
                    zoneOf.apply(place).filter(zone.zones()::contains).isPresent();
        }
    }

    private boolean enterOrLeave(Measure.Trigger trigger, double[] values) {
        boolean changed = false;
        for (int place = 0; place < places.length; place++) {
            boolean flips = places[place]
                    ? values[place] < trigger.below() && time - since[place] >= trigger.minDays()
                    : eligible[place] && values[place] >= trigger.above();
            if (flips) {
                places[place] = !places[place];
                since[place] = time;
                lastEntry = places[place] ? time : lastEntry;
                changed = true;
            }
        }
        return changed;
    }
}
