package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.Objects;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.internal.Territory;

/**
 * Where and when a scenario happens, and with which model: what its other parts are resolved against.
 *
 * @param sizes the population of each place as simulated, which is 1 with {@code population: equal}
 */
record Stage(Geography geography, double[] sizes, ModelFile modelFile, Schedule schedule) {
    static Stage of(Outline outline, Values values) {
        Geography geography = outline.geography();
        if (values.has(Key.POPULATION.handle())) {
            geography = geography.withPopulation(values.number(Key.POPULATION.handle(), 1));
        }
        double[] sizes = geography.territory().populations();
        if (outline.equalSizes()) {
            Arrays.fill(sizes, 1);
        }
        ModelFile model = outline.modelFile();
        for (String compartment : values.names(Key.MODEL_TRAVEL, 0)) {
            model = model.withTravel(compartment, values.number(Key.MODEL_TRAVEL.of(compartment), 0));
        }
        return new Stage(
                geography, sizes, model, new Schedule(values, outline.lines().root()));
    }

    Territory territory() {
        return geography.territory();
    }

    Calendar calendar() {
        return schedule.calendar();
    }

    String name(int place) {
        return territory().place(place).name();
    }

    /** No value in any place. */
    double[] nowhere() {
        return filled(Double.NaN);
    }

    double[] filled(double value) {
        double[] values = new double[sizes.length];
        Arrays.fill(values, value);
        return values;
    }

    boolean[] everywhere() {
        boolean[] places = new boolean[sizes.length];
        Arrays.fill(places, true);
        return places;
    }

    double evaluate(Expression expression, int place) {
        if (expression instanceof Expression.Constant constant) {
            return constant.value();
        }
        return expression.evaluate(name -> name.equals(Expression.POPULATION)
                ? sizes[place]
                : Objects.requireNonNull(territory().values().get(name))[place]);
    }
}
