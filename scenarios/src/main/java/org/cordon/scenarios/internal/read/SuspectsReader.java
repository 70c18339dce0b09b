package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.question.Bounds;
import org.cordon.scenarios.internal.question.FirstSeed;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.question.Variable;
import org.hipparchus.util.CombinatoricsUtils;

/** Reads the options of an origin search. */
public final class SuspectsReader {
    /**
     * What to search. Empty texts keep the value of the scenario's seed.
     *
     * @param only named hypotheses, each one or more places joined by {@code +}
     * @param dates {@code FIRST:LAST}
     * @param sizes {@code LOW:HIGH}, in the unit of the scenario's seed
     * @param mapOnly whether to ignore the observations
     */
    public record Options(int origins, List<String> only, String dates, String sizes, boolean mapOnly) {
        public static final Options DEFAULT = new Options(1, List.of(), "", "", false);
    }

    private final Plan plan;
    private final Options options;
    private final Names names;
    private final ByPlaceReader places;

    private SuspectsReader(Document document, Options options, Inputs inputs) {
        this.options = options;
        plan = document.plan();
        names = new Names(document, inputs);
        places = new ByPlaceReader(document.root(), plan.geography(), plan.groups(), inputs);
    }

    /** The ranking is of the simulated places, whatever {@code output} says. */
    public static Suspects read(Document document, Options options) {
        return read(document, options, true);
    }

    /** A search that is not {@code whole} has no candidate unless some are named, and no warning of inherited values. */
    static Suspects read(Document document, Options options, boolean whole) {
        Inputs inputs = document.inputs();
        Plan plan = document.plan();
        List<Source> sources = options.mapOnly() ? List.of() : ObservationsReader.read(document, inputs);
        if (sources.isEmpty() && plan.zones().flatMap(ZoneRule::reference).isEmpty()) {
            throw plan.where("zones").error(Message.of("origin.noEvidence"));
        }
        FirstSeed seed =
                FirstSeed.of(plan).orElseThrow(() -> plan.where("seeds").error(Message.of("origin.noSeed")));
        SuspectsReader reader = new SuspectsReader(document, options, inputs);
        Bounds dates = reader.dates(seed);
        Bounds sizes = reader.sizes(seed);
        List<List<Integer>> candidates = options.only().isEmpty() ? reader.everySet(whole) : reader.named();
        Inheritance.warning(document, false).filter(warning -> whole).ifPresent(inputs::warn);
        return new Suspects(plan.unsummed().noting(inputs.warnings()), sources, seed, candidates, dates, sizes);
    }

    private Bounds dates(FirstSeed seed) {
        if (options.dates().isEmpty()) {
            return new Bounds(seed.time(), seed.time(), false);
        }
        Location where = new Location("--dates " + options.dates(), 0);
        Variable date = names.require("seeds.1.date", where);
        if (date.movesCalendar(plan)) {
            throw where.error(Message.of("origin.endFollowsSeed"));
        }
        Bounds range = new Ranges(names, date.quantity(), where).bounds(options.dates(), false);
        if (!plan.calendar().contains(range.min()) || !plan.calendar().contains(range.max())) {
            throw where.error(Message.of("origin.datesOutside"));
        }
        return range;
    }

    private Bounds sizes(FirstSeed seed) {
        Location where = options.sizes().isEmpty() ? seed.where() : new Location("--sizes " + options.sizes(), 0);
        Bounds range = options.sizes().isEmpty()
                ? new Bounds(seed.size(), seed.size(), true)
                : new Ranges(names, new Quantity(seed.unit(), Optional.empty()), where).bounds(options.sizes(), true);
        if (!(range.min() > 0) || (seed.isShare() && range.max() > 1)) {
            throw where.error(Message.of(seed.isShare() ? "origin.sizesAreShares" : "origin.sizesArePeople"));
        }
        return range;
    }

    /** A parent alone stands for each of its places in turn. */
    private List<List<Integer>> named() {
        Set<List<Integer>> candidates = new LinkedHashSet<>();
        for (String text : options.only()) {
            Location where = new Location("--only " + text, 0);
            List<int[]> named = Stream.of(text.split("\\+", -1))
                    .map(label -> places.scope(label.strip(), where).places())
                    .toList();
            if (named.size() == 1) {
                Arrays.stream(named.get(0)).forEach(place -> candidates.add(List.of(place)));
            } else if (named.stream().anyMatch(covered -> covered.length > 1)) {
                throw where.error(Message.of("origin.parentInSet"));
            } else {
                candidates.add(named.stream()
                        .map(covered -> covered[0])
                        .distinct()
                        .sorted()
                        .toList());
            }
        }
        return List.copyOf(candidates);
    }

    private List<List<Integer>> everySet(boolean listed) {
        int count = plan.territory().size();
        Location where = new Location("--origins " + options.origins(), 0);
        if (options.origins() < 1 || options.origins() > count) {
            throw where.error(Message.of("origin.count", count));
        }
        if (!listed) {
            return List.of();
        }
        long sets = (long) CombinatoricsUtils.binomialCoefficientDouble(count, options.origins());
        Limits.check(sets, Limits.RUNS, Message.of("origin.hypotheses"), where, Message.of("origin.nameSome"));
        List<List<Integer>> candidates = new ArrayList<>();
        CombinatoricsUtils.combinationsIterator(count, options.origins())
                .forEachRemaining(
                        set -> candidates.add(Arrays.stream(set).boxed().toList()));
        return candidates;
    }
}
