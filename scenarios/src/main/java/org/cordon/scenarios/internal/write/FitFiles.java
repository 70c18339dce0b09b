package org.cordon.scenarios.internal.write;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.mobility.Gravity;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Errors;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.fit.Posterior;
import org.cordon.scenarios.internal.format.Export;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Noise;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.text.Format;

/** Writes {@code fit.json}, {@code fitted.yaml} and {@code fitted.csv}. */
public final class FitFiles {
    private record Content(
            String cordon,
            Map<String, Interval> estimates,
            double logLikelihood,
            boolean converged,
            int starts,
            int startsAgreeing,
            long seed,
            Optional<LocalDate> until,
            Map<String, Match> observations,
            List<Law> laws,
            Optional<Drawn> posterior,
            List<Message> warnings) {}

    private record Drawn(int draws, double weightOfAnObservation, Map<String, Spread> values) {}

    private record Spread(Object q05, Object q50, Object q95, double rHat, double effectiveDraws) {}

    /** Numbers, or dates as text. */
    private record Interval(Object value, Object low, Object high, boolean determined, boolean atBound) {}

    private record Match(int count, Optional<Double> noiseScale, double sumOfSquares, Errors errors) {}

    private record Law(String name, Gravity gravity, int links, double people, double common) {}

    private FitFiles() {}

    /** Takes the scenario with the fitted values. */
    public static void write(BestFit fit, Document fitted, Destination folder) {
        folder.writeJson("fit.json", content(fit));
        fit.posterior()
                .ifPresent(posterior -> folder.writeCsv(
                        "draws.csv",
                        posterior.names().stream().map(Quantity::name).toList(),
                        csv -> posterior
                                .rows()
                                .forEach(row -> csv.row(IntStream.range(0, row.length)
                                        .mapToObj(n -> posterior.names().get(n).cell(row[n]))
                                        .toList()))));
        String yaml = ScenarioText.yaml(fitted, folder.directory())
                + fit.posterior().map(FitFiles::draws).orElse("");
        folder.write("fitted.yaml", out -> out.write(yaml.getBytes(StandardCharsets.UTF_8)));
        List<String> group = fit.plan().groups().isPresent() ? List.of("group") : List.of();
        folder.writeCsv(
                "fitted.csv", List.of("observations", "date", "place", "observed", "expected", "use", group), csv -> {
                    for (int n = 0; n < fit.curves().length; n++) {
                        writeRows(csv, fit.plan(), fit.used().sources().get(n), fit.curves()[n], "fitted");
                        writeRows(csv, fit.plan(), fit.later().sources().get(n), fit.curves()[n], "predicted");
                    }
                });
    }

    /** The key that carries the draws into other studies. */
    private static String draws(Posterior posterior) {
        Map<String, Object> fitted = new LinkedHashMap<>();
        posterior
                .names()
                .forEach(name -> fitted.put(name.name(), name.cell(posterior.fitted()[fitted.size()])));
        Map<String, Object> draws = new LinkedHashMap<>(Map.of("file", "draws.csv"));
        draws.put("first", posterior.names().get(0).cell(posterior.rows().get(0)[0]));
        draws.put("fitted", fitted);
        return Export.yaml(Map.of("draws", draws));
    }

    private static Drawn drawn(Posterior posterior) {
        Map<String, Spread> values = new LinkedHashMap<>();
        for (int n = 0; n < posterior.names().size(); n++) {
            Quantity name = posterior.names().get(n);
            Posterior.Mixing mixing = posterior.mixing().get(n);
            values.put(
                    name.name(),
                    new Spread(
                            name.cell(posterior.quantile(n, 0.05)),
                            name.cell(posterior.quantile(n, 0.5)),
                            name.cell(posterior.quantile(n, 0.95)),
                            mixing.rHat(),
                            mixing.effective()));
        }
        return new Drawn(posterior.rows().size(), posterior.share(), values);
    }

    private static void writeRows(RowSink csv, Plan plan, Source source, double[][] curves, String use) {
        double[] expected = source.pick(curves);
        for (int i = 0; i < expected.length; i++) {
            String place = source.series().get(source.seriesOf()[i]).code();
            csv.row(
                    source.name(),
                    plan.calendar().date(source.days()[i]),
                    place,
                    source.values()[i],
                    expected[i],
                    use,
                    plan.groups().isPresent()
                            ? List.of(source.groups().get(source.seriesOf()[i]).label())
                            : List.of());
        }
    }

    private static Content content(BestFit fit) {
        Map<String, Interval> estimates = new LinkedHashMap<>();
        for (Estimate each : fit.estimates()) {
            Quantity quantity = each.quantity();
            estimates.put(
                    each.name(),
                    new Interval(
                            quantity.cell(each.value()),
                            quantity.cell(each.low()),
                            quantity.cell(each.high()),
                            each.determined(),
                            each.atBound()));
        }
        Map<String, Match> observations = new LinkedHashMap<>();
        for (int n = 0; n < fit.curves().length; n++) {
            observations.put(fit.used().sources().get(n).name(), match(fit, n));
        }
        List<Law> laws = fit.laws().stream()
                .map(law -> new Law(law.name(), law.law(), law.links(), law.observed(), law.common()))
                .toList();
        Fitter.Options options = fit.options();
        return new Content(
                Format.version(),
                estimates,
                fit.logLikelihood(),
                fit.converged(),
                options.starts(),
                fit.agreeing(),
                options.seed(),
                options.until(),
                observations,
                laws,
                fit.posterior().map(FitFiles::drawn),
                fit.warnings());
    }

    private static Match match(BestFit fit, int index) {
        Source source = fit.used().sources().get(index);
        double[] expected = source.pick(fit.curves()[index]);
        double squares = IntStream.range(0, expected.length)
                .mapToDouble(i -> Math.pow(source.values()[i] - expected[i], 2))
                .sum();
        Optional<Double> scale = source.noise() == Noise.POISSON ? Optional.empty() : Optional.of(fit.scales()[index]);
        return new Match(expected.length, scale, squares, fit.errors(index, series -> true));
    }
}
