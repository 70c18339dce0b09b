package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.output.Format;

/** People moved out of the model's first compartment at some time. */
public record Seed(int place, String compartment, double people, double time, Location where) {
    /** In order of time. A seed in a parent is shared among its places by population. */
    public static List<Seed> read(Node list, Setting setting) {
        List<Seed> seeds = new ArrayList<>();
        double[] sizes = setting.sizes();
        double[] taken = new double[sizes.length];
        for (Node node : list.items()) {
            node.allow("name", "place", "compartment", "share", "people", "date");
            if (node.has("share") == node.has("people")) {
                throw node.error("A seed needs either 'share' or 'people'. Give exactly one.");
            }
            String compartment =
                    node.get("compartment").among("compartment", setting.model().compartments());
            double time = node.has("date")
                    ? setting.calendar()
                            .within(node.get("date"), setting.calendar().time(node.get("date")))
                    : 0;
            Node amount = node.get(node.has("share") ? "share" : "people");
            String label = sizes.length == 1 || amount.isMap()
                    ? node.get("place").text(Territory.ALL)
                    : node.get("place").text();
            int[] places = label.equals(Territory.ALL)
                    ? IntStream.range(0, sizes.length).toArray()
                    : setting.geography().places(label, node.get("place").where());
            double people =
                    Arrays.stream(places).mapToDouble(place -> sizes[place]).sum();
            double[] byPlace = amount.isMap() ? setting.values(amount, null) : new double[0];
            double common = amount.isMap() ? 0 : node.has("share") ? amount.share() : amount.nonNegative();
            for (int place : places) {
                double given = amount.isMap() ? byPlace[place] : common;
                if (given < 0) {
                    throw amount.error("A seed cannot be negative. Correct that of "
                            + setting.territory().place(place).name() + ".");
                }
                if (Double.isNaN(given)) {
                    continue;
                }
                double moved = node.has("share")
                        ? given * sizes[place]
                        : amount.isMap() ? given : given * (sizes[place] / people);
                taken[place] += moved;
                if (taken[place] > sizes[place] * (1 + 1e-12)) {
                    throw node.error(
                            "The seeds of " + setting.territory().place(place).name() + " take "
                                    + Format.exact(taken[place]) + " people, and its size is "
                                    + Format.exact(sizes[place]) + ". Use fewer people, or a share.");
                }
                seeds.add(new Seed(place, compartment, moved, time, node.where()));
            }
        }
        seeds.sort(Comparator.comparingDouble(Seed::time));
        return seeds;
    }
}
