package org.cordon.scenarios;

import java.util.List;
import org.cordon.scenarios.internal.origin.ClusterStudy;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.read.InquiryReader;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.read.SuspectsReader;

/** {@code cordon origin}. {@link Origins.Options} says what each component means. */
public record OriginRequest(
        Scenario scenario,
        @Default("1") int origins,
        List<String> only,
        @Default(Default.NO_TEXT) String dates,
        @Default(Default.NO_TEXT) String sizes,
        boolean map,
        boolean imports,
        boolean refit)
        implements Request<Origins> {
    public OriginRequest {
        only = List.copyOf(only);
    }

    @Override
    public Answer<Origins> answer(Execution execution) {
        return allowsForChance() ? Origins.ofClusters(this, execution) : Origins.of(this, lacksItsFiles(), execution);
    }

    /** Each place alone, against the reference map if there is one, and otherwise against the observations. */
    public static OriginRequest quick(Scenario scenario) {
        return new OriginRequest(scenario, 1, List.of(), "", "", hasMap(scenario), false, false);
    }

    /** With imports, and refitting whatever the scenario estimates. */
    public static OriginRequest thorough(Scenario scenario) {
        return new OriginRequest(
                scenario, 1, List.of(), "", "", false, true, InquiryReader.canRefit(scenario.document));
    }

    boolean allowsForChance() {
        return imports || refit;
    }

    /** Whether only the reference map can be used, since the official files of a bundled scenario were not found. */
    boolean lacksItsFiles() {
        return !map && ObservationsReader.areShippedWithoutTheirFiles(scenario.document) && hasMap(scenario);
    }

    OriginRequest againstTheMap() {
        return new OriginRequest(scenario, origins, only, dates, sizes, true, imports, refit);
    }

    OriginStudy study() {
        return new OriginStudy(SuspectsReader.read(scenario.document, suspects()));
    }

    ClusterStudy clusterStudy() {
        return new ClusterStudy(InquiryReader.read(scenario.document, suspects(), imports, refit));
    }

    private SuspectsReader.Options suspects() {
        return new SuspectsReader.Options(origins, only, dates, sizes, map);
    }

    private static boolean hasMap(Scenario scenario) {
        return scenario.document.plan().zones().flatMap(ZoneRule::reference).isPresent();
    }
}
