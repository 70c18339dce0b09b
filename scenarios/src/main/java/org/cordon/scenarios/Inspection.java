package org.cordon.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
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

/** Reads every part of a scenario, without running it. */
final class Inspection {
    private Inspection() {}

    static Answer<Output> of(Document document) {
        Set<Message> warnings = new LinkedHashSet<>(document.plan().warnings());
        List<List<?>> facts = new ArrayList<>();
        if (ObservationsReader.areShippedWithoutTheirFiles(document)) {
            facts.add(List.of(Message.of("check.observed"), Message.of("check.notChecked")));
        } else {
            Observed observed = ObservationsReader.read(document);
            warnings.addAll(observed.plan().outline().warnings());
            for (Source source : observed.sources()) {

                IntSummaryStatistics days = Arrays.stream(source.days()).summaryStatistics();
                Calendar calendar = document.plan().calendar();
                facts.add(List.of(
                        Message.of("check.observed"),
                        Message.of(
                                "check.values",
                                document.plan().labels().observation(source.name()),
                                Numeral.brief(source.values().length),
                                source.series().size(),
                                calendar.date(days.getMin()),
                                calendar.date(days.getMax()))));
                facts.add(List.of("", source.matching()));
            }
        }
        if (document.root().has("estimate")) {
            Estimation asked = EstimationReader.withoutData(document);
            warnings.addAll(asked.plan().outline().warnings());
            facts.add(List.of(Message.of("check.toEstimate"), Message.of("check.estimated", Fitter.check(asked))));
        }
        if (document.root().has("uncertain")) {
            Uncertainty uncertainty = UncertaintyReader.read(document, List.of(), false);
            warnings.addAll(uncertainty.plan().outline().warnings());
            List<String> names =
                    uncertainty.quantities().stream().map(Quantity::name).toList();
            facts.add(List.of(Message.of("check.uncertain"), names));
        }
        if (document.root().has("optimise")) {
            Problem problem = new ProblemReader(document).problem();
            warnings.addAll(problem.plan().outline().warnings());
            int values = problem.decisions().stream()
                    .mapToInt(decision -> decision.slots().size())
                    .sum();
            facts.add(List.of(
                    Message.of("check.toOptimise"),
                    Message.of("check.optimised", values, problem.objective().name())));
            problem.limits()
                    .forEach(limit ->
                            facts.add(List.of("", Message.of("check.with", OptimumTables.limit(limit, name -> name)))));
        }
        Draws draws = DrawsReader.read(document, warnings::add);
        if (draws.isPresent()) {
            facts.add(List.of(
                    Message.of("check.posterior"),
                    Message.of(
                            "check.draws",
                            Numeral.brief(draws.rows().size()),
                            draws.variables().size())));
        }
        return Session.answerOf(List.copyOf(warnings), Summaries.check(document.plan(), facts));
    }
}
