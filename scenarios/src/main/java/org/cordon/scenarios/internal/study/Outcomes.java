package org.cordon.scenarios.internal.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Burden;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Zoning;
import org.jspecify.annotations.Nullable;

/** Watches a run for its {@link Figure}s. */
public final class Outcomes {
    /** A number of people over all places, as the days go by. */
    private static final class Curve {
        double peak;
        int peakDay;
        double last;

        void add(int day, double value) {
            if (value > peak) {
                peak = value;
                peakDay = day;
            }
            last = value;
        }
    }

    private final Plan plan;
    private final List<String> compartments;
    private final boolean[] inHospital;

    /** Each compartment, then the hospital. */
    private final Curve[] curves;

    private final Map<String, double[]> byGroup = new HashMap<>();
    private @Nullable Zoning zoning;

    private Outcomes(Plan plan) {
        this.plan = plan;
        compartments = plan.model().compartments();
        inHospital = new boolean[compartments.size()];
        plan.modelFile().roles().hospital().forEach(name -> inHospital[compartments.indexOf(name)] = true);
        curves = new Curve[compartments.size() + 1];
        Arrays.setAll(curves, n -> new Curve());
    }

    /** Takes a run of the plan through its days, which {@code other} sees too, and gives a number for each figure. */
    public static double[] of(Plan plan, Run run, List<Figure> figures, Run.Observer other) {
        Outcomes outcomes = new Outcomes(plan);
        Burden burden = run.countBurden();
        run.go((day, going) -> {
            outcomes.observe(day, going);
            other.observe(day, going);
        });
        double[] values = new double[figures.size()];
        for (int n = 0; n < values.length; n++) {
            values[n] = outcomes.value(figures.get(n), run, burden);
        }
        return values;
    }

    private void observe(int day, Run run) {
        double hospital = 0;
        for (int c = 0; c < inHospital.length; c++) {
            double total = run.simulation().total(compartments.get(c));
            hospital += inHospital[c] ? total : 0;
            curves[c].add(day, total);
        }
        curves[inHospital.length].add(day, hospital);
        if (plan.zones().isPresent() && plan.zones().get().day() == day) {
            zoning = new Zoning(plan, plan.zones().get(), run.zoneValues());
        }
    }

    private double value(Figure figure, Run run, Burden burden) {
        if (!figure.group().isEmpty()) {
            int group = plan.groups().names().labels().indexOf(figure.group());
            return group < 0 ? Double.NaN : byGroup.computeIfAbsent(figure.subject(), run::byGroup)[group];
        }
        return switch (figure.kind()) {
            case PEAK -> curve(figure).peak;
            case PEAK_DAY -> curve(figure).peakDay;
            case FINAL -> curve(figure).last;
            case FINAL_MEAN -> run.total(figure.subject());
            case RED -> Objects.requireNonNull(zoning).red();
            case AGREEING -> Objects.requireNonNull(zoning).agreeing();
            case COST -> burden.cost(0);
        };
    }

    private Curve curve(Figure figure) {
        int index = compartments.indexOf(figure.subject());
        return curves[index >= 0 ? index : compartments.size()];
    }
}
