package org.cordon.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.DrawsReader;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.read.ProblemReader;
import org.cordon.scenarios.internal.read.UncertaintyReader;
import org.cordon.scenarios.internal.show.OptimumTables;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.text.Format;

/** Reads every part of a scenario, without running it. */
final class Inspection {
    private Inspection() {}

    static Output of(Document document) {
        Set<Message> warnings = new LinkedHashSet<>(document.plan().warnings());
        List<List<String>> facts = new ArrayList<>();
        if (ObservationsReader.areShippedWithoutTheirFiles(document)) {
            facts.add(List.of("Observed", "not checked: name the folder of the official files with --data"));
        } else {
            Observed observed = ObservationsReader.read(document);
            warnings.addAll(observed.plan().outline().warnings());
            for (Source source : observed.sources()) {
                String values = Format.brief(source.values().length) + " values in "
                        + source.series().size() + " series";
                IntSummaryStatistics days = Arrays.stream(source.days()).summaryStatistics();
                Calendar calendar = document.plan().calendar();
                facts.add(List.of(
                        "Observed",
                        source.name() + ": " + values + ", from " + calendar.date(days.getMin()) + " to "
                                + calendar.date(days.getMax())));
                facts.add(List.of("", source.matching()));
            }
        }
        if (document.root().has("estimate")) {
            Estimation asked = EstimationReader.withoutData(document);
            warnings.addAll(asked.plan().outline().warnings());
            facts.add(List.of("To estimate", Fitter.check(asked) + " values"));
        }
        if (document.root().has("uncertain")) {
            Uncertainty uncertainty = UncertaintyReader.read(document, List.of(), false);
            warnings.addAll(uncertainty.plan().outline().warnings());
            List<String> names =
                    uncertainty.quantities().stream().map(Quantity::name).toList();
            facts.add(List.of("Uncertain", String.join(", ", names)));
        }
        if (document.root().has("optimise")) {
            Problem problem = new ProblemReader(document).problem();
            warnings.addAll(problem.plan().outline().warnings());
            facts.add(List.of(
                    "To optimise",
                    problem.levers().stream()
                                    .mapToInt(lever -> lever.slots().size())
                                    .sum() + " values, for the least "
                            + problem.objective().name()));
            problem.limits()
                    .forEach(limit -> facts.add(List.of("", "with " + OptimumTables.limit(limit, name -> name))));
        }
        Draws draws = DrawsReader.read(document, warnings::add);
        if (draws.isPresent()) {
            facts.add(List.of(
                    "Posterior",
                    Format.brief(draws.rows().size()) + " draws of "
                            + draws.variables().size() + " values"));
        }
        return Output.of(
                List.copyOf(warnings), Summaries.check(document.plan(), facts).lines(Language.EN), List.of());
    }
}
