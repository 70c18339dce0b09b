package org.cordon.scenarios.internal.write;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.origin.Explanation;
import org.cordon.scenarios.internal.origin.Hypothesis;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.text.Format;

/** Writes the tables of an origin search. */
public final class OriginFiles {
    private OriginFiles() {}

    private static List<String> header(Suspects suspects) {
        return List.of(
                "rank",
                "place",
                "name",
                "score",
                "tied",
                "support",
                "agreeing",
                "date",
                suspects.seed().unit());
    }

    public static void write(Ranking ranking, Destination folder) {
        folder.writeCsv("origins.csv", header(ranking.study().suspects()), csv -> {
            for (Hypothesis each : ranking.hypotheses()) {
                csv.row(
                        each.rank(),
                        ranking.code(each),
                        ranking.name(each),
                        each.score(),
                        each.tied(),
                        each.support(),
                        each.trial().agreeing(),
                        ranking.study().plan().calendar().date(each.trial().time()),
                        sizes(each.trial().sizes()));
            }
        });
    }

    public static void write(Clusters clusters, List<ClosestRun> runs, Destination folder) {
        List<String> errors = clusters.evidence().sources().stream()
                .map(source -> "error." + source.name())
                .toList();
        folder.writeCsv("origins.csv", List.of(header(clusters.suspects()), "imports", "importsFrom", errors), csv -> {
            int rank = 0;
            for (Explanation each : clusters.ranked()) {
                double[] missed =
                        rank < runs.size() && runs.get(rank).hypothesis().equals(each)
                                ? runs.get(rank).errors()
                                : DoubleStream.generate(() -> Double.NaN)
                                        .limit(errors.size())
                                        .toArray();
                csv.row(
                        ++rank,
                        clusters.join(each, Place::code, "+"),
                        clusters.join(each, Place::name, " + "),
                        each.score(),
                        false,
                        clusters.probability(each),
                        Double.NaN,
                        clusters.dates(each).stream().map(LocalDate::toString).collect(Collectors.joining("+")),
                        sizes(clusters.sizes(each)),
                        clusters.imports(each),
                        clusters.importsFrom(each).map(LocalDate::toString).orElse(""),
                        missed);
            }
        });
        folder.writeCsv(
                "origin-places.csv", List.of("place", "name", "probability", "likely", "earliest", "latest"), csv -> {
                    for (Clusters.Suspect each : clusters.places()) {
                        Place place = clusters.suspects().plan().territory().place(each.place());
                        csv.row(
                                place.code(),
                                place.name(),
                                each.probability(),
                                each.likely(),
                                each.earliest(),
                                each.latest());
                    }
                });
    }

    private static String sizes(double[] sizes) {
        return Arrays.stream(sizes).mapToObj(Format::exact).collect(Collectors.joining("+"));
    }
}
