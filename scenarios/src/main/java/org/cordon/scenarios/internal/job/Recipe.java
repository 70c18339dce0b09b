package org.cordon.scenarios.internal.job;

import java.io.Serializable;
import java.util.List;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.optimise.SearchStudy;
import org.cordon.scenarios.internal.origin.ClusterStudy;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.predict.BacktestStudy;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ForecastRequestReader;
import org.cordon.scenarios.internal.read.GridReader;
import org.cordon.scenarios.internal.read.InquiryReader;
import org.cordon.scenarios.internal.read.ProblemReader;
import org.cordon.scenarios.internal.read.SuspectsReader;
import org.cordon.scenarios.internal.read.UncertaintyReader;
import org.cordon.scenarios.internal.study.Study;
import org.cordon.scenarios.internal.sweep.SweepStudy;

/** A study's options, which are all that another machine needs, with the scenario, to make it again. */
public sealed interface Recipe extends Serializable {
    Study prepare(Document document);

    /** Each item is {@code NAME=VALUES}. */
    record OfSweep(List<String> vary) implements Recipe {
        @Override
        public SweepStudy prepare(Document document) {
            return new SweepStudy(GridReader.read(document, vary));
        }
    }

    /** {@code vary} gives uncertain values besides the scenario's. */
    record OfEnsemble(List<String> vary, EnsembleStudy.Options options) implements Recipe {
        @Override
        public EnsembleStudy prepare(Document document) {
            return new EnsembleStudy(UncertaintyReader.read(document, vary, options.sensitivity()), options);
        }
    }

    /** A prediction of so many weeks from each cut-off. */
    record OfBacktest(List<CutOff> cutOffs, int weeks) implements Recipe {
        @Override
        public BacktestStudy prepare(Document document) {
            return new BacktestStudy(
                    ForecastRequestReader.everything(document),
                    cutOffs,
                    weeks,
                    cutOff -> ForecastRequestReader.read(document, cutOff, weeks));
        }
    }

    /** An origin search with imports, or that refits. */
    record OfClusters(SuspectsReader.Options options, boolean imports, boolean refit) implements Recipe {
        @Override
        public ClusterStudy prepare(Document document) {
            return new ClusterStudy(InquiryReader.read(document, options, imports, refit));
        }
    }

    /** The searches for a best plan. */
    record OfOptimum(SearchStudy.Options options) implements Recipe {
        @Override
        public SearchStudy prepare(Document document) {
            return SearchStudy.of(new ProblemReader(document).problem(), options);
        }
    }

    /** Those for the least of another figure, within each budget on the objective. */
    record OfTrades(SearchStudy.Options options, String figure, List<Double> budgets) implements Recipe {
        @Override
        public SearchStudy prepare(Document document) {
            ProblemReader reader = new ProblemReader(document);
            return SearchStudy.ofTrades(reader.problem(), options, reader.traded(figure), budgets);
        }
    }

    /** An origin search. */
    record OfOrigin(SuspectsReader.Options options) implements Recipe {
        @Override
        public OriginStudy prepare(Document document) {
            return new OriginStudy(SuspectsReader.read(document, options));
        }
    }
}
