package org.cordon.scenarios.internal.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;

/**
 * What the measures weigh on each day. Only those for whom a measure changes something count, and someone under several
 * counts once, but pays for each.
 */
public final class Burden {
    /** The people under a restrictive measure, those of them for whom only travel is limited, and what all pay a day. */
    private record Load(double underAny, double underTravelOnly, double cost) {}

    private final Plan plan;
    private final Conditions conditions;
    private final double[] underAny;
    private final double[] underTravelOnly;
    private final double[] cost;

    private Load load = new Load(0, 0, 0);

    /** The time up to which the days have been counted. */
    private double counted;

    Burden(Plan plan, Conditions conditions) {
        this.plan = plan;
        this.conditions = conditions;
        underAny = new double[plan.calendar().days()];
        underTravelOnly = new double[underAny.length];
        cost = new double[underAny.length];
    }

    /** By day, the people under a restrictive measure. */
    public double[] underAny() {
        return underAny;
    }

    /** By day, those of them whose measures limit nothing but travel. */
    public double[] underTravelOnly() {
        return underTravelOnly;
    }

    /** The cost of the measures from a day on, summed over people and days and divided by the population. */
    public double cost(int from) {
        double sum = 0;
        for (int day = from; day < cost.length; day++) {
            sum += cost[day];
        }
        return sum / plan.unit().everyone();
    }

    /** To be called once the measures have changed. */
    void measuresChanged(double time) {
        countUntil(time);
        load = weigh();
    }

    void countUntil(double time) {
        while (counted < time) {
            int day = (int) counted;
            double part = Math.min(time, day + 1) - counted;
            underAny[day] += part * load.underAny();
            underTravelOnly[day] += part * load.underTravelOnly();
            cost[day] += part * load.cost();
            counted = Math.min(time, day + 1);
        }
    }

    private Load weigh() {
        double[] sizes = plan.cells();
        boolean[][] byParameters = conditions.changingParameters();
        boolean[] restricted = new boolean[sizes.length];
        boolean[] beyondTravel = new boolean[sizes.length];
        double paid = 0;
        for (int n = 0; n < byParameters.length; n++) {
            Measure measure = plan.measures().get(n);
            if (!measure.restrictive() && measure.cost() instanceof Expression.Constant fixed && fixed.value() == 0) {
                continue;
            }
            IntToDoubleFunction price = price(n);
            for (int cell = 0; cell < sizes.length; cell++) {
                if (byParameters[n][cell] || conditions.changingLinks(n)[cell]) {
                    restricted[cell] |= measure.restrictive();
                    beyondTravel[cell] |= measure.restrictive() && byParameters[n][cell];
                    double each = price.applyAsDouble(cell);
                    if (each < 0) {
                        throw measure.where().error(Message.of("rule.negativeCost", plan.cellName(cell)));
                    }
                    paid += sizes[cell] * each;
                }
            }
            if (!Double.isFinite(paid)) {
                throw measure.where().error(Message.of("rule.infiniteCost"));
            }
        }
        double any = 0;
        double travelOnly = 0;
        for (int cell = 0; cell < sizes.length; cell++) {
            any += restricted[cell] ? sizes[cell] : 0;
            travelOnly += restricted[cell] && !beyondTravel[cell] ? sizes[cell] : 0;
        }
        return new Load(any, travelOnly, paid);
    }

    private IntToDoubleFunction price(int measure) {
        Expression expression = plan.measures().get(measure).cost();
        if (expression instanceof Expression.Constant constant) {
            return cell -> constant.value();
        }
        Map<String, double[]> own = new HashMap<>();
        expression.names().forEach(name -> own.put(name, conditions.own(measure, name)));
        return cell -> expression.evaluate(name -> Objects.requireNonNull(own.get(name))[cell]);
    }
}
