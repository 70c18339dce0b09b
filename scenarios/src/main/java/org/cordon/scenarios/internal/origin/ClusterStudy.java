package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.question.Inquiry;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Study;
import org.hipparchus.util.CombinatoricsUtils;

/** Fits each place, or each set of places, as the first clusters. With imports, its last run has those alone. See docs/origin.md. */
public final class ClusterStudy implements Study {
    /** Beyond so many sets of several places, only those among the most promising places are fitted. */
    private static final int MOST_SETS = 160;

    final Inquiry inquiry;
    final Likelihood likelihood;
    private final List<List<Integer>> candidates;

    public ClusterStudy(Inquiry inquiry) {
        this.inquiry = inquiry;
        likelihood = new Likelihood(inquiry);
        List<List<Integer>> named = inquiry.suspects().candidates();
        candidates = named.isEmpty() ? sets(shortlist()) : named;
    }

    @Override
    public int size() {
        return candidates.size() + (inquiry.withImports() ? 1 : 0);
    }

    /** An {@link Explanation}. */
    @Override
    public double[] run(int index) {
        return ClusterFit.of(likelihood, places(index)).pack();
    }

    /** Does the runs. */
    public Clusters weigh(Runner runner) {
        List<Explanation> fits = new ArrayList<>();
        runner.run(this, 0, (result, index) -> fits.add(Explanation.unpack(places(index), result)));
        Optional<Explanation> importsAlone = fits.stream()
                .filter(fit -> fit.places().isEmpty() && isScattered(fit))
                .findFirst();
        fits.removeIf(fit -> fit.places().isEmpty());
        fits.sort(Comparator.comparingDouble(fit -> -fit.score()));
        return new Clusters(this, fits, importsAlone);
    }

    /** Imports so rare that the first outweighs all the others are a cluster by another name. */
    private boolean isScattered(Explanation fit) {
        return likelihood.importsPerDay(fit.point()) >= likelihood.onset.growth();
    }

    private List<Integer> places(int index) {
        return index < candidates.size() ? candidates.get(index) : List.of();
    }

    private List<List<Integer>> sets(List<Integer> places) {
        List<List<Integer>> sets = new ArrayList<>();
        CombinatoricsUtils.combinationsIterator(places.size(), inquiry.clusters())
                .forEachRemaining(
                        set -> sets.add(Arrays.stream(set).mapToObj(places::get).toList()));
        return sets;
    }

    /** The hardest hit places, those that gain most as a first cluster, then those that do beside the best of them, and so on. */
    private List<Integer> shortlist() {
        int all = inquiry.suspects().plan().territory().size();
        int clusters = inquiry.clusters();
        int kept = clusters;
        while (kept < all
                && (clusters == 1 || CombinatoricsUtils.binomialCoefficientDouble(kept + 1, clusters) <= MOST_SETS)) {
            kept++;
        }
        if (kept == all) {
            return IntStream.range(0, all).boxed().toList();
        }
        Set<Integer> listed = new TreeSet<>(likelihood.hardestHit(kept / 4));
        List<Integer> chosen = List.of();
        for (int cluster = 0; cluster < clusters; cluster++) {
            List<Integer> ranked = promising(chosen, all);
            for (int n = 0; listed.size() < kept / 2 + (kept - kept / 2) * (cluster + 1) / clusters; n++) {
                listed.add(ranked.get(n));
            }
            chosen = with(chosen, ranked.get(0));
        }
        return List.copyOf(listed);
    }

    private List<Integer> promising(List<Integer> chosen, int all) {
        double[] fitted = chosen.isEmpty() && !inquiry.withImports()
                ? likelihood.start(0)
                : ClusterFit.of(likelihood, chosen).point();
        double[] start = Arrays.copyOf(fitted, fitted.length + 1);
        System.arraycopy(fitted, fitted.length - Scatter.SIZE, start, start.length - Scatter.SIZE, Scatter.SIZE);
        double[] costs = IntStream.range(0, all)
                .mapToDouble(place -> new ClusterFit(likelihood, with(chosen, place), start).scan(chosen.size(), 0))
                .toArray();
        return IntStream.range(0, all)
                .boxed()
                .filter(place -> !chosen.contains(place))
                .sorted(Comparator.comparingDouble(place -> costs[place]))
                .toList();
    }

    private static List<Integer> with(List<Integer> places, int more) {
        return Stream.concat(places.stream(), Stream.of(more)).toList();
    }
}
