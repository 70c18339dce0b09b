package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.ClusterStudy;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.origin.Hypothesis;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.report.ClusterReport;
import org.cordon.scenarios.internal.report.OriginReport;
import org.cordon.scenarios.internal.show.ClusterTables;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.view.Views;
import org.cordon.scenarios.internal.write.OriginFiles;

/**
 * The result of an origin search.
 *
 * @param candidates the best first
 * @param verdict what the evidence can and cannot tell, in a sentence or two
 * @param places the most probable first; empty unless imports or a refit were asked for
 */
public record Origins(List<Candidate> candidates, List<Suspect> places, String verdict, Output output) {
    /**
     * A row of {@code origin-places.csv}: the probability that a place was a first cluster, and the 90% interval of its date.
     *
     * @param likely whether it is in the 90% set
     */
    public record Suspect(Place place, double probability, boolean likely, LocalDate earliest, LocalDate latest) {}

    /** Of a plain ranking. */
    public Origins(List<Candidate> candidates, String verdict, Output output) {
        this(candidates, List.of(), verdict, output);
    }
    /**
     * Places tried together as the origin, with the date and the sizes that suit them best.
     *
     * @param score as in {@link Origin}
     * @param support its share of the evidence, among those tried
     * @param sizes in the unit of the scenario's first seed
     */
    public record Candidate(
            int rank, List<Place> places, double score, double support, LocalDate date, List<Double> sizes) {}

    /** As the flags of {@code cordon origin}. */
    public static final class Options {
        private int origins = 1;
        private List<String> only = List.of();
        private String dates = "";
        private String sizes = "";
        private boolean mapOnly;
        private boolean imports;
        private boolean refit;

        public Options() {}

        /** Tries every set of so many places. */
        public Options origins(int count) {
            origins = count;
            return this;
        }

        /** Tries only these hypotheses, each one or more places joined by {@code +}. */
        public Options only(List<String> hypotheses) {
            only = List.copyOf(hypotheses);
            return this;
        }

        /** Searches the seed's date in a range written {@code FIRST:LAST}. */
        public Options dates(String range) {
            dates = range;
            return this;
        }

        /** Searches the seed's size in a range written {@code LOW:HIGH}. */
        public Options sizes(String range) {
            sizes = range;
            return this;
        }

        /** Adds steady introductions everywhere, at a fitted rate. Like {@link #refit}, it gives probabilities that allow for chance. */
        public Options imports(boolean wanted) {
            imports = wanted;
            return this;
        }

        /** Fits the scenario's {@code estimate} anew for each hypothesis. */
        public Options refit(boolean wanted) {
            refit = wanted;
            return this;
        }

        /** Ranks against the reference map even if there are observations. */
        public Options mapOnly(boolean wanted) {
            mapOnly = wanted;
            return this;
        }

        OriginRequest request(Scenario scenario) {
            return new OriginRequest(scenario, origins, only, dates, sizes, mapOnly, imports, refit);
        }
    }

    /** {@code withoutData} ranks against the reference map, with a warning. */
    static Answer<Origins> of(OriginRequest asked, boolean withoutData, Execution execution) {
        OriginRequest request = withoutData ? asked.againstTheMap() : asked;
        OriginStudy study = request.study();
        try (Session session = new Session("origin", execution)) {
            Ranking ranking = study.rank(session.runner(request));
            List<Message> warnings = new ArrayList<>(ranking.warnings());
            if (withoutData) {
                warnings.add(0, Message.of("request.onlyTheMap"));
            }
            session.write(folder -> OriginFiles.write(ranking, folder));
            session.report(() -> OriginReport.of(ranking, warnings));
            session.view(() -> Views.origins(ranking, request.map()));
            List<Candidate> candidates = ranking.hypotheses().stream()
                    .map(each -> candidate(each, study.plan()))
                    .toList();
            return session.answer(new Origins(
                    candidates, ranking.verdict().toString(), session.finish(warnings, Summaries.of(ranking))));
        }
    }

    static Answer<Origins> ofClusters(OriginRequest request, Execution execution) {
        ClusterStudy study = request.clusterStudy();
        try (Session session = new Session("origin", execution)) {
            Clusters clusters = study.weigh(session.runner(request));
            List<ClosestRun> runs = clusters.closestRuns(session.workers());
            List<Message> warnings = clusters.warnings(runs.get(0));
            session.write(folder -> OriginFiles.write(clusters, runs, folder));
            session.report(() -> ClusterReport.of(clusters, runs, warnings));
            Territory territory = request.scenario().document.plan().territory();
            List<Candidate> candidates = new ArrayList<>();
            clusters.ranked()
                    .forEach(each -> candidates.add(new Candidate(
                            candidates.size() + 1,
                            each.places().stream().map(territory::place).toList(),
                            each.score(),
                            clusters.probability(each),
                            Collections.min(clusters.dates(each)),
                            Arrays.stream(clusters.sizes(each)).boxed().toList())));
            List<Suspect> places = clusters.places().stream()
                    .map(each -> new Suspect(
                            territory.place(each.place()),
                            each.probability(),
                            each.likely(),
                            each.earliest(),
                            each.latest()))
                    .toList();
            return session.answer(new Origins(
                    List.copyOf(candidates),
                    places,
                    clusters.verdict().toString(),
                    session.finish(warnings, ClusterTables.summary(clusters, runs))));
        }
    }

    private static Candidate candidate(Hypothesis hypothesis, Plan plan) {
        return new Candidate(
                hypothesis.rank(),
                hypothesis.places().stream().map(plan.territory()::place).toList(),
                hypothesis.score(),
                hypothesis.support(),
                plan.calendar().date(hypothesis.trial().time()),
                Arrays.stream(hypothesis.trial().sizes()).boxed().toList());
    }
}
