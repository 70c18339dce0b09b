package org.cordon.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cordon.regions.Language;
import org.cordon.regions.Message;

/** What things are called, and the order in which they are listed, changes no figure and no message. */
class RenamingTest {
    /** In a scenario's text, {@code $x} is a name of the model, {@code @x} a measure and {@code %x} a place. */
    private static final Pattern NAME = Pattern.compile("([$@%])(\\w+)");

    private static final List<String> OF_THE_MODEL = words(
            "infection,infections,endOfInfection,Best,attack,beta,gamma,I,S,E,R,D,H,V,tension,weeklyAdmissions,admission,deaths,hospital,"
                    + "doses,spread,cost,week,age,total,part30,part31,Guéris,décès,Malades,Frontière,rouge,lits,contagion,Sains,cas,durée,taux,"
                    + "efficacy,longShare,cS,R0,Frontier,onset,recovery,Vaccinés,eau,peur,all,default,from,until,value,n,seen,red,min,code,name,scale,rate");
    /** The format gives these a role, in a model that declares none. */
    private static final List<String> DEFAULTS = words("D,H,tension");

    private static final List<String> OF_MEASURES =
            words("week 1,week off,week 2021-01-10,Best,Frontier,infection,beta,Couvre-feu,écoles fermées");
    private static final List<String> OF_PLACES = words("week 1,Best,infection,I,Côte-d’Or,Meilleur,attack,red");

    private static final LocalDate START = LocalDate.of(2021, 1, 3);
    private static final int DAYS = 42;

    /** Parts that a model may have besides its first flows: what they add to its compartments, then their flows. */
    private static final List<List<String>> PARTS = List.of(
            List.of("", "$waning: $r -> $s at 0.01 * $r"),
            List.of("", "$imports: $s -> $e at 0.00001 * $s"),
            List.of("$v", "$jab: $s -> $v at 0.004 * $s", "$leak: $v -> $e at 0.3 * $b * $v * prevalence($i)"),
            List.of(
                    "$f",
                    "$fear: $s -> $f at 2 * $s * prevalence($i)",
                    "$careful: $f -> $e at 0.5 * $b * $f * prevalence($i)"),
            List.of("$a", "$silent: $s -> $a at 0.2 * $b * $s * prevalence($a + $i)", "$clears: $a -> $r at $g * $a"),
            List.of("$j", "$rival: $s -> $j at 2 * $b * $s * prevalence($j)", "$ends: $j -> $r at $g * $j"),
            List.of("$q", "$traced: $s -> $q at 0.1 * $s * prevalence($i)", "$freed: $q -> $r at $g * $q"));

    /** What a user gets, under labels that no name is part of. */
    private record Findings(Map<String, double[]> figures, List<String> keys) {
        Findings() {
            this(new LinkedHashMap<>(), new ArrayList<>());
        }

        void add(String label, double... values) {
            figures.put(label, values);
        }

        <R> R of(Request<R> request) {
            Answer<R> answer = request.answer(new Execution().threads(1));
            answer.messages().stream().map(Message::key).sorted().forEach(keys::add);
            keys.add(answer.summary(Language.EN).size() + " lines");

            return answer.result();
        }
    }

    /** One random scenario, under its own names and in its own order, or under others. */
    private static final class Draft {
        private final Map<String, String> names = new HashMap<>();
        private final Map<String, Iterator<String>> unused = new HashMap<>();
        private final List<String> compartments = new ArrayList<>(List.of("$s", "$e", "$i", "$h", "$r", "$d"));
        private final List<String> flows = new ArrayList<>(List.of(
                "$catch: $s -> $e at $b * $s * prevalence($i)",
                "$ill: $e -> $i at 0.4 * $e",
                "$heal: $i -> $r at $g * $i",
                "$admit: $i -> $h at 0.02 * $i",
                "$leave: $h -> $r at 0.1 * $h",
                "$die: $h -> $d at 0.02 * $h"));
        private final List<String> columns;
        private final String rest;

        /** With {@code plain}, it has only the parts that leave no doubt. */
        Draft(long seed, boolean renamed, boolean plain) {
            Random random = new Random(seed);
            for (List<String> part : PARTS.subList(0, PARTS.size() - (plain ? 1 : 0))) {
                if (random.nextInt(3) == 0) {
                    Stream.of(part.get(0)).filter(name -> !name.isEmpty()).forEach(compartments::add);
                    flows.addAll(part.subList(1, part.size()));
                }
            }
            columns = Stream.of(
                            compartments.stream(),
                            flows.stream().map(flow -> flow.substring(0, flow.indexOf(':'))),
                            Stream.of("$sick", "$hit", "$severe", "$load"))
                    .flatMap(each -> each)
                    .toList();
            boolean declares = random.nextBoolean();
            rest = (declares ? "  roles: {deaths: [$d], hospital: [$h], tension: $load}\n" : "")
                    + (random.nextBoolean() ? "groups: {names: [young, old], shares: [0.7, 0.3]}\n" : "")
                    + "parameters: {$b: " + (0.3 + random.nextInt(20) / 100.0) + "}\n";
            if (renamed) {
                unused.put(
                        "$",
                        shuffled(OF_THE_MODEL, random).stream()
                                .filter(name -> declares || !DEFAULTS.contains(name))
                                .iterator());
                unused.put("@", shuffled(OF_MEASURES, random).iterator());
                unused.put("%", shuffled(OF_PLACES, random).iterator());
                // The format has everyone start in the first.
                Collections.shuffle(compartments.subList(1, compartments.size()), random);
                Collections.shuffle(flows, random);
            }
        }

        String named(String text) {
            return NAME.matcher(text)
                    .replaceAll(found -> names.computeIfAbsent(
                            found.group(),
                            name -> unused.containsKey(found.group(1))
                                    ? unused.get(found.group(1)).next()
                                    : "x" + found.group(2)));
        }

        Scenario open(String more) {
            String yaml = """
                    territory: {places: places.csv}
                    start: 2021-01-03
                    end: 2021-02-14
                    mobility: [{between: all, people: 300}]
                    seeds: [{place: %one, compartment: $i, people: 200}]
                    solver: {tolerance: 1e-9}
                    measures:
                      - {name: "@first", from: 2021-01-10, until: 2021-01-24, multiply: {$b: 0.8}}
                      - {name: "@second", from: 2021-01-31, places: [%two], set: {$b: 0.25}}
                    model:
                      parameters: {$b: 0.4, $g: 0.2, $beds: 50}
                      travel: {$s: 1, $e: 1, $r: 1}
                      indicators: {$sick: $e + $i, $hit: 1 - $s / N, $severe: $h / ($h + $i + 1), $load: $h / $beds}
                    """ + "  compartments: " + compartments + "\n  flows:\n    " + String.join("\n    ", flows)
                    + "\n" + rest + more;
            String observed = IntStream.range(0, 2 * DAYS)
                    .mapToObj(n -> START.plusDays(n / 2)
                            + (n % 2 == 0 ? ",%one," : ",%two,")
                            + Math.round((40 - 36 * (n % 2)) * Math.exp(0.025 * n)))
                    .collect(Collectors.joining("\n", "date,place,n\n", ""));
            Map<String, String> files = new TreeMap<>(Map.of(
                    "s.yaml", yaml, "places.csv", "code,population\n%one,200000\n%two,100000", "seen.csv", observed));
            files.replaceAll((file, text) ->
                    Base64.getEncoder().encodeToString(named(text).getBytes(UTF_8)));
            return new ScenarioSource("s.yaml", List.of(), List.of(), files).open();
        }
    }

    @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void runsComparisonsAndChecksStayTheSame(@ForAll long seed) {
        assertSame(runAndCompare(new Draft(seed, true, false)), runAndCompare(new Draft(seed, false, false)), 1e-6);
    }

    @Property(tries = 2, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void fitsAndPredictionsStayTheSame(@ForAll long seed) {
        assertSame(fitAndPredict(new Draft(seed, true, true)), fitAndPredict(new Draft(seed, false, true)), 1e-4);
    }

    private static Findings runAndCompare(Draft draft) {
        Findings findings = new Findings();
        Scenario scenario = draft.open("zones: {by: $hit, red: 0.01}\n");
        findings.of(new CheckRequest(scenario));
        Result result = findings.of(new RunRequest(scenario, List.of()));
        for (String column : draft.columns) {
            findings.add(column, result.total(draft.named(column)));
            findings.add(column + " in a place", result.series(draft.named(column), draft.named("%two")));
        }
        findings.add("R0", result.r0().orElseThrow(), result.cost());
        findings.add("R", result.effectiveR().orElseThrow());
        result.places().forEach(place -> findings.keys().add(result.zones().get(place)));
        List<Scenario> both = List.of(scenario, scenario.with("measures.1.until", "2021-02-07"));
        List<Comparison.Entry> entries =
                findings.of(new CompareRequest(both, Optional.empty(), 0)).entries();
        for (Comparison.Entry entry : entries) {
            findings.add(
                    "entry " + findings.figures().size(),
                    entry.infections(),
                    entry.deaths(),
                    entry.hospitalPeak(),
                    entry.daysOverCapacity(),
                    entry.personDays(),
                    entry.cost());
        }
        return findings;
    }

    private static Findings fitAndPredict(Draft draft) {
        Findings findings = new Findings();
        Scenario scenario = draft.open("""
                observations: [{name: seen, file: seen.csv, column: n, matches: $ill, counts: daily}]
                estimate: {$b: {min: 0.1, max: 1}, measures.1.multiply.$b: {min: 0.2, max: 2}}
                """);
        Fitted fitted =
                findings.of(new Fit.Options().starts(1).request(scenario)).fitted();
        findings.add(
                "estimates",
                fitted.estimates().values().stream()
                        .flatMapToDouble(each -> DoubleStream.of(each.value(), each.low(), each.high()))
                        .toArray());
        findings.add("likelihood", fitted.logLikelihood());
        findings.add("fitted run", fitted.scenario().run().total(draft.named("$i")));
        for (Prediction.Week week :
                findings.of(new PredictRequest(scenario, Optional.empty(), 2)).weeks()) {
            findings.add("week " + findings.figures().size(), week.quantiles());
        }
        return findings;
    }

    private static void assertSame(Findings renamed, Findings original, double tolerance) {
        assertThat(renamed.keys()).isEqualTo(original.keys());
        assertThat(renamed.figures()).containsOnlyKeys(original.figures().keySet());
        original.figures().forEach((label, expected) -> {
            double scale = Arrays.stream(expected)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            assertThat(renamed.figures().get(label)).as(label).containsExactly(expected, within(tolerance * scale));
        });
    }

    private static List<String> words(String list) {
        return List.of(list.split(",", -1));
    }

    private static List<String> shuffled(List<String> words, Random random) {
        List<String> copy = new ArrayList<>(words);
        Collections.shuffle(copy, random);
        return copy;
    }
}
