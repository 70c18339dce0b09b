package org.cordon.viewer.internal.app;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.job.Recipe;
import org.cordon.scenarios.internal.optimise.BestPlan;
import org.cordon.scenarios.internal.optimise.Optimiser;
import org.cordon.scenarios.internal.optimise.SearchStudy;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.InquiryReader;
import org.cordon.scenarios.internal.read.ProblemReader;
import org.cordon.scenarios.internal.read.SuspectsReader;
import org.cordon.scenarios.internal.read.UncertaintyReader;
import org.cordon.scenarios.internal.report.ClusterReport;
import org.cordon.scenarios.internal.report.OptimumReport;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.write.ScenarioText;

/** The studies that the page starts as {@link LongJobs}, made by the same code as the commands'. */
final class Studies {

    /** By plan after the first, the 90% interval of each figure's difference. */
    private record Intervals(List<Map<String, double[]>> intervals, List<String> remarks, List<Message> warnings) {}

    /** {@code scenario} is the text of the plan. */
    private record Best(boolean feasible, String scenario, Object report) {}

    private Studies() {}

    static Object compare(List<Document> documents, Request request, Workers workers) {
        List<Uncertainty> scenarios = documents.stream()
                .map(document -> UncertaintyReader.read(document, List.of(), false))
                .toList();
        Compared compared = Compared.of(scenarios, request.date(), Compared.FEWEST_DRAWS, workers)
                .byTitles();
        List<Map<String, double[]>> intervals = compared.outcomes().stream()
                .skip(1)
                .map(outcome -> compared.intervals().stream()
                        .filter(change -> change.outcome().equals(outcome))
                        .collect(Collectors.toMap(Compared.Change::figure, change -> new double[] {
                            change.interval().low(), change.interval().high()
                        })))
                .toList();
        return new Intervals(
                intervals, compared.remarks().stream().map(Message::english).toList(), compared.warnings());
    }

    static Object optimise(Document document, Library library, Workers workers) {
        ProblemReader reader = new ProblemReader(document);
        Problem problem = reader.problem();
        SearchStudy.Options options = new SearchStudy.Options(
                0,
                1,
                problem.limits().stream().anyMatch(limit -> limit.probability().isPresent())
                        ? SearchStudy.USUAL_DRAWS
                        : Compared.FEWEST_DRAWS);
        BestPlan best = new Optimiser(
                        problem,
                        options,
                        reader.headlines(),
                        plan -> ScenarioText.of(reader.document(), plan).plan(),
                        workers)
                .best(SearchStudy.of(problem, options), Runner.local(workers));
        return new Best(
                best.isFeasible(),
                library.text(ScenarioText.of(reader.document(), best.plan())),
                OptimumReport.of(best).content());
    }

    /** With imports, and refitting whatever the scenario estimates. */
    static Object clusters(Document document, Workers workers) {
        Clusters clusters = new Recipe.OfClusters(
                        SuspectsReader.Options.DEFAULT, true, InquiryReader.canRefit(document))
                .prepare(document)
                .weigh(Runner.local(workers));
        List<ClosestRun> runs = clusters.closestRuns(workers);
        return ClusterReport.of(clusters, runs, clusters.warnings(runs.get(0))).content();
    }
}
