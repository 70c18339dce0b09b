package org.cordon.scenarios.internal.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Tables;

/** One run as the page shows it: two variables in every place, and everything in one place or in all together. */
public final class RunView implements Run.Observer {
    /**
     * The answer of {@code /api/run}.
     *
     * @param sizes where every simulated place has size 1, that of each place, so that the page can show shares
     */
    private record Content(
            Message title,
            Message description,
            LocalDate start,
            int days,
            List<String> compartments,
            List<String> columns,
            List<String> indicators,
            List<String> counts,
            List<String> percentages,
            List<String> bulk,
            Optional<String> tension,
            List<Named> places,
            Optional<double[]> sizes,
            List<Integer> origins,
            String variable,
            List<double[]> values,
            int place,
            Map<String, double[]> curves,
            List<Chart.Span> spans,
            Map<String, Double> dates,
            List<Beside> observations,
            Optional<Zones> zones,
            List<Message> warnings,
            Map<String, Message> meanings,
            double[] populations,
            Map<String, double[]> tolls,
            boolean observed) {}

    private record Named(String code, String name) {}

    private record Beside(String name, Message label, double[] observed, double[] expected) {}

    /** {@code letters} has a text for each day, with a letter for each place. */
    private record Zones(
            String by,
            int day,
            double orange,
            double red,
            boolean percent,
            List<String> letters,
            Optional<Reference> reference) {}

    private record Reference(Message title, int agreeing, double pairScore, List<String> zones) {}

    private final Plan plan;
    private final String variable;

    /** The chosen place of the results, or −1 for all. */
    private final int place;

    /** The simulated places that it stands for. */
    private final int[] members;

    private final List<String> columns;
    private final List<double[]> values = new ArrayList<>();
    private final List<double[]> zoneValues = new ArrayList<>();
    private final Map<String, double[]> curves = new LinkedHashMap<>();

    /** By measure, the days on which it holds in the chosen place, or in most places. */
    private final List<BitSet> inForce;

    private RunView(Plan plan, String asked, String code) {
        this.plan = plan;
        List<String> all = plan.modelFile().columns();
        String usual = plan.zones()
                .map(ZoneRule::by)
                .orElse(plan.structure().infectious().stream().findFirst().orElse(all.get(0)));
        variable = all.contains(asked) ? asked : usual;
        place = code.isEmpty() ? -1 : plan.shown().territory().gazetteer().find(code);
        members = IntStream.range(0, plan.territory().size())
                .filter(each -> place < 0 || plan.shownPlace(each) == place)
                .toArray();

        columns = all.stream()
                .filter(name -> name.equals(variable)
                        || name.equals(usual)
                        || Words.tolls(plan.modelFile()).values().stream().anyMatch(parts -> parts.contains(name))
                        || !plan.model().flows().contains(name))
                .toList();
        columns.forEach(name -> curves.put(name, new double[plan.calendar().days() + 1]));
        inForce = Stream.generate(BitSet::new).limit(plan.measures().size()).toList();
    }

    /** With the scenario's observations, if their files are here. */
    public static Object of(Document document, String variable, String place) {
        Observed observed = ObservationsReader.areAvailable(document)
                ? ObservationsReader.read(document)
                : new Observed(document.plan(), List.of());
        RunView view = new RunView(observed.plan(), variable, place);
        ObservationModel evidence = new ObservationModel(observed.sources());
        Run run = new Run(
                observed.plan(),
                Stream.concat(view.columns.stream(), evidence.columns().stream())
                        .toList());
        double[][][] expected =
                evidence.expect(observed.plan(), run, observed.plan().calendar().days(), view);
        return view.answer(
                view.observations(evidence, expected), !observed.sources().isEmpty(), run.warnings());
    }

    @Override
    public void observe(int day, Run run) {
        curves.forEach((name, curve) -> {
            double[] shown = run.shown(name);
            curve[day] = place >= 0 ? shown[place] : run.total(name, shown);
            if (name.equals(variable)) {
                values.add(Block.round(shown));
            }
        });
        plan.zones().ifPresent(rule -> zoneValues.add(run.zoneValues()));
        for (int n = 0; n < inForce.size(); n++) {
            int measure = n;
            inForce.get(n)
                    .set(
                            day,
                            2
                                            * Arrays.stream(members)
                                                    .filter(each ->
                                                            run.conditions().holds(measure, each))
                                                    .count()
                                    > members.length);
        }
    }

    private Content answer(List<Beside> observations, boolean observed, List<Message> ofTheRun) {
        Map<String, double[]> tolls = new LinkedHashMap<>();
        Words.tolls(plan.modelFile())
                .forEach((name, parts) -> tolls.put(
                        name,
                        Block.round(IntStream.rangeClosed(0, plan.calendar().days())
                                .mapToDouble(day -> parts.stream()
                                        .mapToDouble(part -> Objects.requireNonNull(curves.get(part))[day])
                                        .sum())
                                .toArray())));
        curves.replaceAll((name, curve) -> Block.round(curve));
        ModelFile model = plan.modelFile();
        return new Content(
                plan.labels().title(),
                plan.labels().description(),
                plan.calendar().start(),
                plan.calendar().days(),
                plan.model().compartments(),
                model.columns(),
                plan.model().indicators(),
                model.columns().stream().filter(plan.structure()::isCount).toList(),
                model.columns().stream()
                        .filter(column -> Tables.isPercent(column, plan))
                        .toList(),
                plan.structure().bulk(),
                model.roles().tension(),
                plan.shown().territory().places().stream()
                        .map(each -> new Named(each.code(), each.name()))
                        .toList(),
                plan.unit().isShare() ? Optional.of(plan.shownSizes()) : Optional.empty(),
                plan.seeds().stream()
                        .map(seed -> plan.shownPlace(seed.place()))
                        .distinct()
                        .toList(),
                variable,
                values,
                place,
                curves,
                spans(),
                Controls.dates(plan),
                observations,
                plan.zones().map(this::zones),
                Stream.concat(plan.warnings().stream(), ofTheRun.stream()).toList(),
                Words.meanings(plan),
                plan.shownSizes(),
                tolls,
                observed);
    }

    private Zones zones(ZoneRule rule) {
        Zoning zoning = new Zoning(plan, rule, zoneValues.get(rule.day()));
        List<String> letters = zoneValues.stream()
                .map(day -> Arrays.stream(day)
                        .mapToObj(value -> rule.zone(value).label().substring(0, 1))
                        .collect(Collectors.joining()))
                .toList();
        Optional<Reference> reference = rule.reference()
                .map(map -> new Reference(
                        map.title(),
                        zoning.agreeing(),
                        zoning.pairScore().orElse(Double.NaN),
                        IntStream.range(0, zoning.values().length)
                                .mapToObj(zoning::referenceLabel)
                                .toList()));
        return new Zones(rule.by(), rule.day(), rule.orange(), rule.red(), zoning.isShare(), letters, reference);
    }

    private List<Chart.Span> spans() {
        List<Chart.Span> spans = new ArrayList<>();
        for (int n = 0; n < inForce.size(); n++) {
            BitSet days = plan.measures().get(n).restrictive() ? inForce.get(n) : new BitSet();
            for (int from = days.nextSetBit(0); from >= 0; from = days.nextSetBit(days.nextClearBit(from))) {
                spans.add(new Chart.Span(
                        plan.labels().measure(plan.measures().get(n).name()), from, days.nextClearBit(from)));
            }
        }
        return spans;
    }

    /** What was observed in exactly the chosen place, or over all, beside what the run expects there. */
    private List<Beside> observations(ObservationModel evidence, double[][][] expected) {
        int last = plan.calendar().days();

        List<Beside> found = new ArrayList<>();
        for (int n = 0; n < expected.length; n++) {
            Source source = evidence.sources().get(n);
            int[] series = IntStream.range(0, source.series().size())
                    .filter(s -> Arrays.stream(source.series().get(s).places())
                            .allMatch(each -> Arrays.binarySearch(members, each) >= 0))
                    .toArray();
            Function<double[][], double[]> sum = all -> Block.round(IntStream.rangeClosed(0, last)
                    .mapToDouble(day ->
                            Arrays.stream(series).mapToDouble(s -> all[s][day]).sum())
                    .toArray());
            if (series.length == 1 || (series.length > 1 && plan.structure().areCounts(source.matches()))) {
                found.add(new Beside(
                        source.name(),
                        Phrases.capital(plan.labels().observation(source.name())),
                        sum.apply(source.curves(last)),
                        sum.apply(expected[n])));
            }
        }
        return found;
    }
}
