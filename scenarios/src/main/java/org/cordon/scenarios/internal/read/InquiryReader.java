package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.plan.Values;
import org.cordon.scenarios.internal.question.Bounds;
import org.cordon.scenarios.internal.question.FirstSeed;
import org.cordon.scenarios.internal.question.Inquiry;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.question.Variable;

/** Reads the options of an origin search with imports, or that refits. */
public final class InquiryReader {
    /** The bounds of the introductions per day, in the whole territory. */
    private static final double FEWEST_IMPORTS = 1e-5;

    private static final double MOST_IMPORTS = 1e4;

    /** A cluster begins with at most so many people, unless the scenario's seed has more. */
    private static final double USUAL_LARGEST = 100;

    /** The share of the observations that have come by the last date searched. */
    private static final double EARLY = 0.01;

    /** Of the solver, unless the scenario gives its own. */
    private static final double TOLERANCE = 1e-4;

    private InquiryReader() {}

    public static Inquiry read(Document given, SuspectsReader.Options options, boolean imports, boolean refit) {
        Plan plan = given.plan();
        if (options.mapOnly() || given.root().get("observations").items().isEmpty()) {
            throw plan.where("observations")
                    .error(Message.of(options.mapOnly() ? "origin.mapCannotReplace" : "origin.needsObservations"));
        }
        Suspects plain = SuspectsReader.read(given, options, false);
        requireWholePeople(plain);
        String name = freeName(plan);

        if (plan.structure().roles().infections().isEmpty()) {
            throw plan.where("model").error(Message.of("origin.noInfections"));
        }
        List<Unknown> refitted = refit ? refitted(given) : List.of();
        Location where = new Location("--imports", 0);
        Variable rate = new Variable(
                new Quantity(name, Optional.empty()),
                Key.PARAMETER.of(name),
                Optional.empty(),
                Scope.ALL,
                ByPlace.Sense.EACH,
                where);
        Unknown unknown = new Unknown(
                rate,
                FEWEST_IMPORTS,
                MOST_IMPORTS,
                List.of(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.empty());
        List<Message> warnings = new ArrayList<>(plain.plan().warnings());
        Inheritance.warning(given, refit).ifPresent(warnings::add);
        double people = plan.seeds().stream()
                .filter(seed -> seed.entry() == 0)
                .mapToDouble(Seed::people)
                .sum();
        FirstSeed first = plain.seed();
        boolean sized = !options.sizes().isEmpty();
        Suspects suspects = new Suspects(
                unseeded(refit ? WeeklyReader.ofParameters(given).plan() : plan)
                        .withImports(name, name + "Flow", first.compartment())
                        .unsummed()
                        .noting(warnings),
                plain.sources(),
                sized
                        ? first
                        : new FirstSeed(
                                first.compartment(), first.weights(), false, people, first.time(), first.where()),
                options.only().isEmpty() ? List.of() : plain.candidates(),
                options.dates().isEmpty() ? new Bounds(0, lastDate(plain.sources()), false) : plain.dates(),
                sized ? plain.sizes() : new Bounds(1, Math.max(USUAL_LARGEST, people), true));
        return new Inquiry(suspects, refitted, unknown, imports, options.origins());
    }

    private static void requireWholePeople(Suspects suspects) {
        Plan plan = suspects.plan();
        if (plan.unit().isShare()) {
            throw plan.where("population").error(Message.of("origin.sharesOnly"));
        }
        for (Source source : suspects.sources()) {
            if (!plan.structure().areCounts(source.matches())) {
                throw plan.where("observations").error(Message.of("origin.indicator", source.name()));
            }
        }
        if (suspects.sources().stream()
                .flatMapToDouble(source -> Arrays.stream(source.values()))
                .noneMatch(value -> value > 0)) {
            throw plan.where("observations").error(Message.of("origin.nobodyObserved"));
        }
    }

    /** Whether {@code estimate} lists anything besides seeds. */
    public static boolean canRefit(Document document) {
        return !besidesSeeds(document).isEmpty();
    }

    private static List<Unknown> besidesSeeds(Document document) {
        return document.root().get("estimate").entries().isEmpty()
                ? List.of()
                : EstimationReader.withoutData(document).unknowns().stream()
                        .filter(unknown ->
                                !unknown.variable().handle().key().section().equals("seeds"))
                        .toList();
    }

    /** Those of seeds are left out, since the hypotheses replace the seeds. */
    private static List<Unknown> refitted(Document document) {
        List<Unknown> unknowns = besidesSeeds(document);
        if (unknowns.isEmpty()) {
            throw document.plan()
                    .where("estimate")
                    .error(Message.of(
                            "origin.nothingToRefit", document.plan().modelFile().exampleParameter()));
        }
        return unknowns;
    }

    /** Its many runs need no more than the precision of {@link #TOLERANCE}. */
    private static Plan unseeded(Plan plan) {
        Values values = plan.values();
        Handle tolerance = Key.TOLERANCE.handle();
        if (plan.outline().has(tolerance) && !values.has(tolerance)) {
            values = values.with(tolerance, Value.Scalar.of(tolerance, TOLERANCE, plan.where("solver")));
        }
        for (int item = 0; item < plan.outline().seeds().size(); item++) {
            ByPlace.Layer none =
                    new ByPlace.Layer(Scope.ALL, new ByPlace.Formula(ByPlace.Sense.EACH, 0), plan.where("seeds"));
            values = values.with(Key.SEED_SIZE.of(item), new ByPlace(List.of(none)));
        }
        return plan.with(values);
    }

    private static String freeName(Plan plan) {
        String name = "imports";
        while (Stream.of(
                        plan.modelFile().columns(),
                        plan.parameters().keySet(),
                        plan.territory().values().keySet(),
                        plan.groups().values().keySet())
                .flatMap(Collection::stream)
                .map(taken -> taken.toLowerCase(Locale.ROOT))
                .anyMatch(Set.of(name, name + "flow")::contains)) {
            name += "_";
        }
        return name;
    }

    /** No cluster begins once the epidemic has been seen under way. */
    private static double lastDate(List<Source> sources) {
        NavigableMap<Integer, Double> byDay = new TreeMap<>();
        sources.forEach(source -> IntStream.range(0, source.days().length)
                .forEach(i -> byDay.merge(source.days()[i], Math.max(0, source.values()[i]), Double::sum)));
        double left =
                EARLY * byDay.values().stream().mapToDouble(value -> value).sum();
        for (Map.Entry<Integer, Double> day : byDay.entrySet()) {
            left -= day.getValue();
            if (left <= 0) {
                return day.getKey();
            }
        }
        return byDay.lastKey();
    }
}
