package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.job.Recipe;
import org.cordon.scenarios.internal.origin.Hypothesis;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.read.SuspectsReader;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.write.StudyFiles;

/**
 * The result of an origin search.
 *
 * @param candidates the best first
 * @param verdict what the evidence can and cannot tell, in a sentence or two
 */
public record Origins(List<Candidate> candidates, String verdict, Output output) {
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

        /** Ranks against the reference map even if there are observations. */
        public Options mapOnly(boolean wanted) {
            mapOnly = wanted;
            return this;
        }
    }

    /** {@code mayFallBack} is for callers that are given the warning which goes with it. */
    static Origins of(Document document, Options options, Execution execution, boolean mayFallBack) {
        boolean withoutData = mayFallBack
                && !options.mapOnly
                && ObservationsReader.areShippedWithoutTheirFiles(document)
                && document.plan().zones().flatMap(ZoneRule::reference).isPresent();
        Recipe.OfOrigin recipe = new Recipe.OfOrigin(new SuspectsReader.Options(
                options.origins, options.only, options.dates, options.sizes, options.mapOnly || withoutData));
        OriginStudy study = recipe.prepare(document);
        try (Session session = new Session("origin", execution)) {
            Ranking ranking = study.rank(session.runner(document, recipe));
            List<String> warnings = new ArrayList<>(ranking.warnings());
            if (withoutData) {
                warnings.add(
                        0,
                        "The official files of this scenario were not found, so only its reference map counts. Name their folder with --data.");
            }
            session.write(folder -> StudyFiles.write(ranking, folder));
            session.report((reporter, folder) -> reporter.origin(ranking, warnings, folder));
            List<Candidate> candidates = ranking.hypotheses().stream()
                    .map(each -> candidate(each, study.plan()))
                    .toList();
            return new Origins(candidates, ranking.verdict(), session.finish(warnings, Summaries.of(ranking)));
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
