package org.cordon.scenarios.internal.compare;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Uncertain;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.question.Variable;
import org.cordon.scenarios.internal.study.Workers;

/** Several scenarios against the first, counted from one date. */
public record Compared(
        LocalDate from,
        List<Outcome> outcomes,
        Optional<Differences> differences,
        boolean drawsAllowed,
        List<Message> ofDraws,
        List<Surprises.Remark> surprises,
        List<Map.Entry<Outcome, Integer>> lags,
        boolean titled) {

    private static final int MOST_NAMED = 10;
    /** With fewer, the ends of an interval are little more than the extremes. */
    public static final int FEWEST_DRAWS = 40;

    private static final double TAIL = 1e-4;

    /** Counts from the given date, or else from the latest start. Takes at most so many draws. */
    public static Compared of(List<Uncertainty> scenarios, Optional<LocalDate> from, int draws, Workers workers) {
        List<Plan> plans = scenarios.stream().map(Uncertainty::plan).toList();
        LocalDate first = from.orElseGet(() -> Collections.max(
                plans.stream().map(plan -> plan.calendar().start()).toList()));
        for (Plan plan : plans) {
            if (plan.calendar().day(first) < 0
                    || plan.calendar().day(first) >= plan.calendar().days()) {
                throw plan.where("start").error(Message.of("compare.outside", first));
            }
        }
        List<Outcome> outcomes = workers.map(
                Message.of("progress.scenarios"),
                plans.size(),
                n -> new Outcome(plans.get(n), plans.get(n).calendar().day(first)));
        Optional<Differences> differences = draws > 0
                        && scenarios.stream()
                                .anyMatch(each -> each.draws().isPresent()
                                        || !each.inputs().isEmpty())
                ? Optional.of(Differences.of(scenarios, draws, first, workers))
                : Optional.empty();
        List<Message> ofDraws = new ArrayList<>();
        if (differences.isPresent()
                && scenarios.stream()
                                .map(each -> each.draws().source())
                                .distinct()
                                .count()
                        > 1) {
            ofDraws.add(Message.of("compare.otherDraws"));
        }
        differences
                .filter(each -> each.draws() < FEWEST_DRAWS)
                .ifPresent(each -> ofDraws.add(Message.of("compare.fewDraws", each.draws(), FEWEST_DRAWS)));
        if (differences.isPresent()) {
            scenarios.forEach(scenario -> scenario.inputs()
                    .forEach(input -> overridden(scenario, input, scenarios).ifPresent(ofDraws::add)));
        }
        Surprises surprises = new Surprises(
                new Compared(first, outcomes, differences, draws > 0, ofDraws, List.of(), List.of(), false));
        return new Compared(
                first, outcomes, differences, draws > 0, ofDraws, surprises.all(workers), surprises.lags(), false);
    }

    /** The same, whose sentences call scenarios by their titles. */
    public Compared byTitles() {
        return new Compared(from, outcomes, differences, drawsAllowed, ofDraws, surprises, lags, true);
    }

    /** Says if the draws replace a value that the scenario has moved: out of their range, or from that of a scenario with the same draws. */
    private static Optional<Message> overridden(Uncertainty scenario, Uncertain input, List<Uncertainty> all) {
        Variable variable = input.variable();
        double own = variable.valueIn(scenario.plan());
        double low = input.quantile().applyAsDouble(TAIL);
        double high = input.quantile().applyAsDouble(1 - TAIL);
        boolean moved = variable.sense() != ByPlace.Sense.FACTOR
                && (own < low - (high - low) / 10
                        || own > high + (high - low) / 10
                        || all.stream()
                                .takeWhile(other -> !other.equals(scenario))
                                .anyMatch(other -> other.inputs().stream()
                                        .anyMatch(twin -> twin.variable().name().equals(variable.name())
                                                && twin.quantile().applyAsDouble(TAIL) == low
                                                && Math.abs(twin.variable().valueIn(other.plan()) - own)
                                                        > 1e-6 * (high - low))));
        return moved
                ? Optional.of(Message.of(
                        "compare.overridden",
                        scenario.plan().name(),
                        variable.name(),
                        variable.quantity().shown(own),
                        variable.quantity().shown(low),
                        variable.quantity().shown(high)))
                : Optional.empty();
    }

    /** Whether all the models have deaths. They are ranked by infections otherwise. */
    public boolean hasDeaths() {
        return outcomes.stream().allMatch(each -> Double.isFinite(each.deaths()));
    }

    /** What {@link #harm} counts. */
    Message harmName() {
        return Message.of(hasDeaths() ? "compare.deaths" : "compare.infections");
    }

    public double harm(Outcome outcome) {
        return hasDeaths() ? outcome.deaths() : outcome.infections();
    }

    /** The order by harm, and which parts of it the draws leave open. */
    public List<Message> ranking() {
        boolean shares = outcomes.stream().anyMatch(each -> each.plan().unit().isShare());
        if (outcomes.stream().anyMatch(each -> Double.isNaN(harm(each))) || (shares && differ(Plan::unit))) {
            return List.of();
        }
        String figure = hasDeaths() ? "deaths" : "infections";
        List<Integer> order = IntStream.range(0, outcomes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> harm(outcomes.get(n))))
                .toList();
        List<Message> names = order.stream().map(n -> called(outcomes.get(n))).toList();
        List<Message> lines = new ArrayList<>(List.of(Message.of("compare.order", harmName(), names)));
        if (differences.isEmpty()) {
            lines.add(Message.of(drawsAllowed ? "compare.nothingToDraw" : "compare.noDraws"));
            return lines;
        }
        for (int one = 0; one < order.size(); one++) {
            List<Message> open = new ArrayList<>();
            for (int other = one + 1; other < order.size(); other++) {
                double share =
                        differences.get().below(order.get(one), order.get(other), Outcome.FIGURES.indexOf(figure));
                if (share == 0 && harm(outcomes.get(order.get(one))) == harm(outcomes.get(order.get(other)))) {
                    lines.add(Message.of("compare.asMany", names.get(one), names.get(other)));
                } else if (share < Differences.SURE) {
                    open.add(Message.of(
                            "compare.inDraws", names.get(other), Numeral.percent(Math.round(100 * share) / 100.0)));
                }
            }
            Message fewer = names.get(one);
            open.stream()
                    .reduce((some, next) -> Message.of("compare.orThan", some, next))
                    .ifPresent(others -> lines.add(Message.of("compare.notEstablished", fewer, others)));
        }
        if (lines.size() == 1 && differences.get().draws() >= FEWEST_DRAWS) {
            lines.add(Message.of("compare.established", Numeral.percent(Differences.SURE)));
        }
        return lines;
    }

    /** The ranking, then the surprises. */
    public List<Message> remarks() {
        List<Message> remarks = new ArrayList<>(ranking());
        surprises.forEach(surprise -> remarks.add(surprise.about(called(surprise.outcome()))));
        if (!lags.isEmpty()) {
            remarks.add(Message.of(
                    "compare.stillRising",
                    harmName(),
                    Text.few(
                            lags.stream()
                                    .map(lag -> Message.of("compare.lag", called(lag.getKey()), lag.getValue()))
                                    .toList(),
                            MOST_NAMED)));
        }
        return remarks;
    }

    /** A scenario's title, or its name if another has the same. */
    public Message label(Outcome outcome) {
        return outcomes.stream()
                                .filter(other -> other.plan()
                                        .title()
                                        .equals(outcome.plan().title()))
                                .count()
                        > 1
                ? Message.plain(name(outcome))
                : outcome.plan().labels().title();
    }

    private Message called(Outcome outcome) {
        return titled ? Message.of("compare.titled", label(outcome)) : Message.plain(name(outcome));
    }

    public Outcome baseline() {
        return outcomes.get(0);
    }

    /** A scenario's name, with its number if another has the same. */
    public String name(Outcome outcome) {
        boolean shared = outcomes.stream()
                        .filter(other ->
                                other.plan().name().equals(outcome.plan().name()))
                        .count()
                > 1;
        return outcome.plan().name() + (shared ? " (" + (outcomes.indexOf(outcome) + 1) + ")" : "");
    }

    public List<Message> warnings() {
        Set<Message> warnings = new LinkedHashSet<>();
        ofDraws.forEach(warnings::add);
        outcomes.forEach(outcome -> warnings.addAll(outcome.run().warnings()));
        if (outcomes.stream().anyMatch(outcome -> outcome.plan().structure().foundNoInfection())) {
            warnings.add(Message.of("structure.noInfection"));
        }
        if (differ(plan -> plan.calendar().end())) {
            warnings.add(Message.of("compare.otherEnds"));
        }
        if (differ(plan -> plan.unit().isShare())) {
            List<String> inShares = outcomes.stream()
                    .filter(outcome -> outcome.plan().unit().isShare())
                    .map(this::name)
                    .toList();
            warnings.add(Message.of("compare.sharesAndPeople", inShares));
        } else if (differ(plan -> Numeral.rounded(plan.unit().everyone(), 3).toString())) {
            warnings.add(Message.of("compare.otherPopulations"));
        }
        return List.copyOf(warnings);
    }

    private boolean differ(Function<Plan, Object> trait) {
        return outcomes.stream().map(Outcome::plan).map(trait).distinct().count() > 1;
    }

    /** One figure of one scenario, less that of the first. */
    public record Change(Outcome outcome, String figure, double difference, Differences.Interval interval) {}

    /** None without draws, nor for a figure that a model lacks. */
    public List<Change> intervals() {
        List<Change> changes = new ArrayList<>();
        differences.ifPresent(drawn -> {
            for (int scenario = 1; scenario < outcomes.size(); scenario++) {
                for (int figure = 0; figure < Outcome.FIGURES.size(); figure++) {
                    changes.add(new Change(
                            outcomes.get(scenario),
                            Outcome.FIGURES.get(figure),
                            outcomes.get(scenario).figures()[figure]
                                    - baseline().figures()[figure],
                            drawn.interval(scenario, figure)));
                }
            }
        });
        changes.removeIf(change -> Double.isNaN(change.difference()));
        return changes;
    }
}
