package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.internal.Territory;

/**
 * Where and when a scenario happens, and with which model: what its other parts are resolved against.
 *
 * @param sizes the population of each place as simulated, which is 1 with {@code population: equal}
 * @param cells that of each group of each place
 */
record Stage(
        Geography geography, double[] sizes, Groups groups, double[] cells, ModelFile modelFile, Schedule schedule) {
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
                geography,
                sizes,
                outline.groups(),
                outline.groups().cells(sizes),
                model,
                new Schedule(values, outline.lines().root()));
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

    String cellName(int cell) {
        return name(cell / groups.size()) + (groups.isPresent() ? " (" + groups.label(cell % groups.size()) + ")" : "");
    }

    /** Whether the groups of a place share its value of a parameter. */
    boolean isAmount(String parameter) {
        return modelFile.model().amounts().contains(parameter);
    }

    /** No value in any cell. */
    double[] nowhere() {
        return filled(Double.NaN);
    }

    double[] filled(double value) {
        double[] values = new double[cells.length];
        Arrays.fill(values, value);
        return values;
    }

    boolean[] everywhere() {
        boolean[] places = new boolean[sizes.length];
        Arrays.fill(places, true);
        return places;
    }

    /** {@code N} is the population of the whole place, like the columns that it goes with. */
    double evaluate(Expression expression, int cell) {
        if (expression instanceof Expression.Constant constant) {
            return constant.value();
        }
        return expression.evaluate(
                name -> name.equals(Expression.POPULATION) ? sizes[cell / groups.size()] : column(name, cell));
    }

    /** A value of the groups, or else a column of the places, or else NaN. */
    double column(String name, int cell) {
        double[] byGroup = groups.values().get(name);
        double[] byPlace = territory().values().get(name);
        if (byGroup != null) {
            return byGroup[cell % groups.size()];
        }
        return byPlace == null ? Double.NaN : byPlace[cell / groups.size()];
    }
}
