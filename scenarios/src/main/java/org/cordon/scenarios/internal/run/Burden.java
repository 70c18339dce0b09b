package org.cordon.scenarios.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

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

    /** Null once the measures have changed. */
    private @Nullable Load load;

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
        return Arrays.stream(cost, from, cost.length).sum() / plan.unit().everyone();
    }

    void measuresChanged() {
        load = null;
    }

    /** Counts a part of one day, during which the measures stay as they are now. */
    void add(double from, double until) {
        if (until > from) {
            if (load == null) {
                load = weigh();
            }
            int day = (int) from;
            underAny[day] += (until - from) * load.underAny();
            underTravelOnly[day] += (until - from) * load.underTravelOnly();
            cost[day] += (until - from) * load.cost();
        }
    }

    private Load weigh() {
        double[] sizes = plan.sizes();
        boolean[][] byParameters = conditions.changingParameters();
        boolean[] restricted = new boolean[sizes.length];
        boolean[] beyondTravel = new boolean[sizes.length];
        double paid = 0;
        for (int n = 0; n < byParameters.length; n++) {
            Measure measure = plan.measures().get(n);
            boolean[] byLinks = conditions.changingLinks(n);
            IntToDoubleFunction price = price(n);
            for (int place = 0; place < sizes.length; place++) {
                if (byParameters[n][place] || byLinks[place]) {
                    restricted[place] |= measure.restrictive();
                    beyondTravel[place] |= measure.restrictive() && byParameters[n][place];
                    paid += sizes[place] * price.applyAsDouble(place);
                }
            }
            if (!Double.isFinite(paid)) {
                throw measure.where().error("This measure's cost is not a finite number. Look for a division by zero.");
            }
        }
        double any = 0;
        double travelOnly = 0;
        for (int place = 0; place < sizes.length; place++) {
            any += restricted[place] ? sizes[place] : 0;
            travelOnly += restricted[place] && !beyondTravel[place] ? sizes[place] : 0;
        }
        return new Load(any, travelOnly, paid);
    }

    private IntToDoubleFunction price(int measure) {
        Expression expression = plan.measures().get(measure).cost();
        if (expression instanceof Expression.Constant constant) {
            return place -> constant.value();
        }
        Map<String, double[]> own = new HashMap<>();
        expression.names().forEach(name -> own.put(name, conditions.own(measure, name)));
        return place -> expression.evaluate(name -> Objects.requireNonNull(own.get(name))[place]);
    }
}
