package org.cordon.cli;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A small scenario drawn at random, held as plain numbers by place, with its own idea of what an override means. It shares
 * no code with Cordon.
 */
final class Drawn {
    static final LocalDate START = LocalDate.of(2021, 1, 1);
    static final int DAYS = 40;
    static final int ZONE_DAY = 8;
    static final List<String> PARAMETERS = List.of("beta", "gamma", "doses");

    /** People moved to I. */
    static final class Seed {
        int area;
        double time;
        double[] people;
        String amount;
    }

    /** Both ways between all pairs, or between neighbours in the list. */
    static final class Links {
        boolean commuting;
        boolean all;
        double rate;
        double delay;
    }

    static final class Measure {
        int area;
        double from;

        /** Whether it begins {@link #from} days after the first measure ends. */
        boolean follows;

        double days;
        double ramp;
        boolean onlyRed;

        /** NaN without a trigger. */
        double above = Double.NaN;

        double below;
        int minDays;
        String links = "touching";
        boolean restrictive;

        /** NaN for one minus its factor on beta. */
        double cost;

        /** NaN unless its doses are one total. */
        double total = Double.NaN;

        /** The places that have doses of their own instead of a share of it. */
        final Set<Integer> excepted = new TreeSet<>();

        final Map<String, double[]> set = new TreeMap<>();
        final Map<String, double[]> multiply = new TreeMap<>();
    }

    /** One change, as a setting and as the text of a file that extends. */
    record Edit(String name, String value, String yaml) {
        String setting() {
            return name + "=" + value;
        }
    }

    final int size;
    final int[] parent;
    final double[] population;
    final Map<String, double[]> parameters = new TreeMap<>();
    final List<Seed> seeds = new ArrayList<>();
    final List<Links> mobility = new ArrayList<>();
    final List<Measure> measures = new ArrayList<>();
    final boolean zonesPerParent;
    double red;

    private final Random random;

    Drawn(long seed) {
        random = new Random(seed);
        size = 4 + random.nextInt(3);
        parent = IntStream.range(0, size)
                .map(place -> place < 2 ? place : random.nextInt(2))
                .toArray();
        population = random.doubles(size, 5, 200)
                .map(thousands -> Math.rint(1000 * thousands))
                .toArray();
        parameters.put("beta", filled(between(0.3, 0.6)));
        parameters.put("gamma", filled(between(0.1, 0.2)));
        parameters.put("doses", filled(0));
        zonesPerParent = random.nextInt(4) == 0;
        red = between(0.002, 0.02);
        IntStream.range(0, 1 + random.nextInt(2)).forEach(n -> seeds.add(seed(n)));
        IntStream.range(0, 1 + random.nextInt(2)).forEach(n -> mobility.add(links()));
        IntStream.range(0, 2 + random.nextInt(3)).forEach(n -> measures.add(measure(n)));
    }

    /** An area is a place's index, {@code size} plus a parent's, or −1 for all. */
    boolean covers(int area, int place) {
        return area < 0 || area == place || area == size + parent[place];
    }

    String label(int area) {
        return area < size ? "p" + area : "R" + (area - size);
    }

    double from(Measure measure) {
        return measure.follows ? until(measures.get(0)) + measure.from : measure.from;
    }

    double until(Measure measure) {
        return from(measure) + measure.days;
    }

    double people(IntPredicate places) {
        return IntStream.range(0, size)
                .filter(places)
                .mapToDouble(place -> population[place])
                .sum();
    }

    static String date(double time) {
        LocalDateTime instant = START.atStartOfDay().plusHours(Math.round(24 * time));
        return time == Math.rint(time) ? instant.toLocalDate().toString() : instant.toString();
    }

    /** Changes one thing at random. */
    Edit edit() {
        int index = random.nextInt(measures.size());
        Measure measure = measures.get(index);
        String name = "m" + index;
        switch (random.nextInt(9)) {
            case 0, 1 -> {
                String parameter = pick(List.of("beta", "gamma"));
                return byPlace(
                        parameters.get(parameter),
                        parameter,
                        "parameters: {" + parameter + ": %s}",
                        between(0.15, 0.5));
            }
            case 2, 3, 4 -> {
                boolean sets = !measure.set.isEmpty() && (measure.multiply.isEmpty() || random.nextBoolean());
                Map<String, double[]> values = sets ? measure.set : measure.multiply;
                String key = sets ? "set" : "multiply";
                String parameter = pick(List.copyOf(values.keySet()));

                String yaml = "measures: [{name: " + name + ", " + key + ": {" + parameter + ": %s}}]";
                double value = between(0.1, 0.9);
                Edit edit = byPlace(values.get(parameter), name + "." + key + "." + parameter, yaml, value);
                if (parameter.equals("doses")) {
                    measure.total = edit.name().endsWith("doses") ? Double.NaN : measure.total;
                    IntStream.range(0, size)
                            .filter(place -> values.get(parameter)[place] == value)
                            .forEach(measure.excepted::add);
                }
                return edit;
            }
            case 5 -> {
                return editSeed(random.nextInt(seeds.size()));
            }
            case 6 -> {
                measures.get(0).from = ZONE_DAY + random.nextInt(24) / 4.0;
                String date = date(measures.get(0).from);
                return new Edit("m0.from", date, "measures: [{name: m0, from: " + date + "}]");
            }
            case 7 -> {
                measure.ramp = between(1, 8);
                return new Edit(
                        name + ".ramp",
                        "" + measure.ramp,
                        "measures: [{name: " + name + ", ramp: " + measure.ramp + "}]");
            }
            default -> {
                mobility.get(0).rate = between(0.001, 0.03);
                String rate = "" + mobility.get(0).rate;
                return new Edit("l0.rate", rate, "mobility: [{name: l0, rate: " + rate + "}]");
            }
        }
    }

    private Edit byPlace(double[] values, String name, String yaml, double value) {
        int area = area();
        IntStream.range(0, size).filter(place -> covers(area, place)).forEach(place -> values[place] = value);
        return scoped(name, yaml, area, value);
    }

    private Edit editSeed(int index) {
        Seed seed = seeds.get(index);
        int area = area();
        boolean share = random.nextBoolean();
        double value = share ? between(0.001, 0.004) : between(20, 200);
        double among = people(place -> covers(area, place) && covers(seed.area, place));
        for (int place = 0; place < size; place++) {
            if (covers(area, place) && covers(seed.area, place)) {
                seed.people[place] = value * population[place] / (share ? 1 : among);
            }
        }
        seed.amount = "";
        String unit = share ? "share" : "people";
        return scoped("s" + index + "." + unit, "seeds: [{name: s" + index + ", " + unit + ": %s}]", area, value);
    }

    private Edit scoped(String name, String yaml, int area, double value) {
        return area < 0
                ? new Edit(name, "" + value, yaml.formatted(value))
                : new Edit(
                        name + "." + label(area), "" + value, yaml.formatted("{" + label(area) + ": " + value + "}"));
    }

    private Seed seed(int index) {
        Seed seed = new Seed();
        seed.area = area();
        seed.time = index == 0 ? 0 : random.nextInt(40) / 4.0;
        boolean share = random.nextBoolean();
        double value = share ? between(0.001, 0.004) : between(20, 200);
        double among = share ? 1 : people(place -> covers(seed.area, place));
        seed.people = IntStream.range(0, size)
                .mapToDouble(place -> covers(seed.area, place) ? value * population[place] / among : 0)
                .toArray();
        seed.amount = (share ? "share: " : "people: ") + value;
        return seed;
    }

    private Links links() {
        Links links = new Links();
        links.commuting = random.nextInt(3) == 0;
        links.all = random.nextBoolean();
        links.rate = between(0.001, 0.03);
        links.delay = links.commuting ? 0 : random.nextInt(12) / 4.0;
        return links;
    }

    private Measure measure(int index) {
        Measure measure = new Measure();
        measure.area = random.nextBoolean() ? -1 : area();
        measure.follows = index > 0 && random.nextInt(3) == 0;
        measure.from = measure.follows ? random.nextInt(4) : ZONE_DAY + random.nextInt(40) / 4.0;
        measure.days = index == 0 ? 3 + random.nextInt(8) : 5 + random.nextInt(100) / 4.0;
        measure.ramp = random.nextBoolean() ? 0 : between(1, 8);
        measure.onlyRed = random.nextInt(3) == 0;
        if (random.nextInt(3) == 0) {
            measure.above = between(0.005, 0.05);
            measure.below = measure.above * between(0.6, 1);
            measure.minDays = random.nextInt(5);
        }
        measure.restrictive = random.nextInt(4) > 0;
        (random.nextBoolean() ? measure.set : measure.multiply).put("beta", filled(between(0.1, 0.5)));
        measure.cost = measure.multiply.isEmpty() || random.nextBoolean() ? between(0, 1) : Double.NaN;
        if (random.nextBoolean()) {
            measure.multiply.put("mobility", filled(between(0, 0.8)));
            measure.links = pick(List.of("touching", "crossing", "inside"));
        }
        if (random.nextInt(3) == 0) {
            measure.total = between(50, 500);
            double among = people(place -> covers(measure.area, place));
            measure.set.put(
                    "doses",
                    Arrays.stream(population)
                            .map(people -> measure.total * people / among)
                            .toArray());
        }
        return measure;
    }

    private int area() {
        return switch (random.nextInt(5)) {
            case 0 -> -1;
            case 1, 2 -> size + random.nextInt(2);
            default -> random.nextInt(size);
        };
    }

    private double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private double between(double low, double high) {
        return Math.rint(random.nextDouble(low, high) * 1e4) / 1e4;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
