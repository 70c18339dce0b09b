package org.cordon.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link Drawn} scenario as the manual describes it, done the slow way: everything is worked out again at each of many
 * small midpoint steps, and travellers wait in a table by the step at which they arrive.
 */
final class Naive {

    private static final double[] TRAVELLING_SHARE = {1, 0.5, 1};
    private static final int S = 0;
    private static final int I = 1;
    private static final int R = 2;

    private record Link(int from, int to, Drawn.Links entry) {}

    /** By day, place and compartment. */
    final double[][][] days = new double[Drawn.DAYS + 1][][];

    double personDays;
    double cost;

    private final Drawn drawn;
    private final int stepsPerDay;
    private final double stepLength;
    private final List<Link> links = new ArrayList<>();
    private final double[][][] arriving;
    private final boolean[] red;

    /** By measure and place, when its trigger last turned on, or NaN while it is off. */
    private final double[][] entered;

    private double[][] state;
    private double time;

    Naive(Drawn drawn, int stepsPerDay) {
        this.stepsPerDay = stepsPerDay;
        stepLength = 1.0 / stepsPerDay;
        this.drawn = drawn;
        for (Drawn.Links entry : drawn.mobility) {
            for (int from = 0; from < drawn.size; from++) {
                for (int to = 0; to < drawn.size; to++) {
                    if (from != to && (entry.all || Math.abs(from - to) == 1)) {
                        links.add(new Link(from, to, entry));
                    }
                }
            }
        }
        arriving = new double[(Drawn.DAYS + 4) * stepsPerDay][drawn.size][3];
        red = new boolean[drawn.size];
        entered = new double[drawn.measures.size()][drawn.size];
        Arrays.stream(entered).forEach(times -> Arrays.fill(times, Double.NaN));
        state = Arrays.stream(drawn.population)
                .mapToObj(people -> new double[] {people, 0, 0})
                .toArray(double[][]::new);
        for (int step = 0; step <= Drawn.DAYS * stepsPerDay; step++) {
            time = step * stepLength;
            sow();
            if (step % stepsPerDay == 0) {
                readZonesAndTriggers();
                days[step / stepsPerDay] =
                        Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
            }
            if (time < Drawn.DAYS) {
                count();
                state = advance(advance(state, stepLength / 2, step, false), stepLength, step, true);
            }
        }
    }

    private void sow() {
        for (Drawn.Seed seed : drawn.seeds) {
            for (int place = 0; place < drawn.size && seed.time == time; place++) {
                state[place][S] -= seed.people[place];
                state[place][I] += seed.people[place];
            }
        }
    }

    private void readZonesAndTriggers() {
        for (int place = 0; place < drawn.size && time == Drawn.ZONE_DAY; place++) {
            int area = drawn.zonesPerParent ? drawn.size + drawn.parent[place] : place;
            double ill = IntStream.range(0, drawn.size)
                    .filter(each -> drawn.covers(area, each))
                    .mapToDouble(each -> state[each][I])
                    .sum();
            red[place] = ill / drawn.people(each -> drawn.covers(area, each)) >= drawn.red;
        }
        for (int n = 0; n < entered.length; n++) {
            Drawn.Measure measure = drawn.measures.get(n);
            for (int place = 0; place < drawn.size && time >= drawn.from(measure); place++) {
                double ill = state[place][I] / drawn.population[place];
                if (Double.isNaN(entered[n][place]) && ill >= measure.above) {
                    entered[n][place] = time;
                } else if (ill < measure.below && time - entered[n][place] >= measure.minDays) {
                    entered[n][place] = Double.NaN;
                }
            }
        }
    }

    private boolean holds(int n, int place) {
        Drawn.Measure measure = drawn.measures.get(n);
        return time >= drawn.from(measure)
                && time < drawn.until(measure)
                && drawn.covers(measure.area, place)
                && (!measure.onlyRed || red[place])
                && (Double.isNaN(measure.above) || !Double.isNaN(entered[n][place]));
    }

    /** The mean over today of a straight rise from 0 to 1. */
    private double strength(int n, int place) {
        Drawn.Measure measure = drawn.measures.get(n);
        double today = Math.floor(time) - (Double.isNaN(measure.above) ? drawn.from(measure) : entered[n][place]);
        if (today >= measure.ramp || measure.ramp == 0) {
            return 1;
        }
        double first = Math.max(0, today);
        double last = Math.min(measure.ramp, today + 1);
        return ((last - first) * (first + last) / 2 / measure.ramp + (today + 1 - last)) / (today + 1 - first);
    }

    private double setTo(int n, String name, int place) {
        Drawn.Measure measure = drawn.measures.get(n);
        return name.equals("doses") && !Double.isNaN(measure.total) && !measure.excepted.contains(place)
                ? measure.total * drawn.population[place] / drawn.people(each -> holds(n, each))
                : measure.set.get(name)[place];
    }

    private double parameter(String name, int place) {
        double value = drawn.parameters.get(name)[place];
        for (int n = 0; n < entered.length; n++) {
            if (holds(n, place) && drawn.measures.get(n).set.containsKey(name)) {
                value += strength(n, place) * (setTo(n, name, place) - value);
            }
        }
        for (int n = 0; n < entered.length; n++) {
            value *= factor(n, name, place);
        }
        return value;
    }

    private double factor(int n, String name, int place) {
        double[] factors = drawn.measures.get(n).multiply.get(name);
        return factors == null || !holds(n, place) ? 1 : 1 + strength(n, place) * (factors[place] - 1);
    }

    private boolean scales(int n, Link link) {
        Drawn.Measure measure = drawn.measures.get(n);
        int ends = (holds(n, link.from()) ? 1 : 0) + (holds(n, link.to()) ? 1 : 0);
        return measure.multiply.containsKey("mobility")
                && (measure.links.equals("touching") ? ends > 0 : ends == (measure.links.equals("inside") ? 2 : 1));
    }

    private double rate(Link link) {
        double rate = link.entry().rate;
        for (int n = 0; n < entered.length; n++) {
            if (scales(n, link)) {
                rate *= Math.min(factor(n, "mobility", link.from()), factor(n, "mobility", link.to()));
            }
        }
        return rate;
    }

    private boolean changesSomething(int n, int place) {
        Drawn.Measure measure = drawn.measures.get(n);
        boolean sets = measure.set.keySet().stream()
                .anyMatch(name -> IntStream.range(n + 1, entered.length)
                        .noneMatch(later -> holds(later, place)
                                && drawn.measures.get(later).set.containsKey(name)
                                && strength(later, place) == 1));
        boolean slows =
                links.stream().anyMatch(link -> (link.from() == place || link.to() == place) && scales(n, link));
        return holds(n, place) && (sets || slows || measure.multiply.containsKey("beta"));
    }

    private void count() {
        for (int place = 0; place < drawn.size; place++) {
            boolean restricted = false;
            for (int n = 0; n < entered.length; n++) {
                Drawn.Measure measure = drawn.measures.get(n);
                if (holds(n, place) && changesSomething(n, place)) {
                    restricted |= measure.restrictive;
                    double price =
                            Double.isNaN(measure.cost) ? 1 - measure.multiply.get("beta")[place] : measure.cost;
                    cost += stepLength * price * drawn.population[place] / drawn.people(each -> true);
                }
            }
            personDays += restricted ? stepLength * drawn.population[place] : 0;
        }
    }

    /** The state a while later, by the rates at another. Only the whole step puts people on the road. */
    private double[][] advance(double[][] at, double length, int step, boolean whole) {
        double[][] next = Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
        double[] met = prevalence(at);
        for (int place = 0; place < drawn.size; place++) {
            double infected = length * parameter("beta", place) * at[place][S] * met[place];
            double recovered = length * parameter("gamma", place) * at[place][I];
            double vaccinated = length * parameter("doses", place) * at[place][S] / drawn.population[place];
            next[place][S] += -infected - vaccinated;
            next[place][I] += infected - recovered;
            next[place][R] += recovered + vaccinated;
            for (int c = S; c <= R; c++) {
                next[place][c] += arriving[step][place][c] * length / stepLength;
            }
        }
        for (Link link : links) {
            int wait = (int) (link.entry().delay * stepsPerDay);
            double rate = link.entry().commuting ? 0 : rate(link);
            for (int c = S; c <= R; c++) {
                double leaving = length * rate * TRAVELLING_SHARE[c] * at[link.from()][c];
                next[link.from()][c] -= leaving;
                if (wait == 0) {
                    next[link.to()][c] += leaving;
                } else if (whole) {
                    arriving[step + wait][link.to()][c] += leaving;
                }
            }
        }
        return next;
    }

    private double[] prevalence(double[][] at) {
        double[][] time = new double[drawn.size][drawn.size];
        IntStream.range(0, drawn.size).forEach(place -> time[place][place] = 1);
        for (Link link : links) {
            double away = link.entry().commuting ? rate(link) / 3 : 0;
            time[link.from()][link.to()] += away;
            time[link.from()][link.from()] -= away;
        }
        double[] met = new double[drawn.size];
        for (int there = 0; there < drawn.size; there++) {
            double ill = 0;
            double present = 0;
            for (int home = 0; home < drawn.size; home++) {
                ill += time[home][there] * at[home][I];
                present += time[home][there] * drawn.population[home];
            }
            for (int home = 0; home < drawn.size; home++) {
                met[home] += time[home][there] * ill / present;
            }
        }
        return met;
    }
}
