package org.cordon.scenarios.internal.show;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cordon.scenarios.internal.fit.LawFit;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.text.Format;

/** What the reports and the command line both say. */
public final class Sentences {
    private Sentences() {}

    /** The levels in force on a day, if any indicator has a value. */
    public static Optional<String> levels(IndicatorSeries indicators, int day) {
        List<String> levels = indicators.known().stream()
                .map(each -> each.column + " "
                        + each.format(indicators.levels(each, day).orange()) + " and "
                        + each.format(indicators.levels(each, day).red()))
                .toList();
        return levels.isEmpty()
                ? Optional.empty()
                : Optional.of("Orange and red from: " + String.join("; ", levels) + ". Choose others with --levels.");
    }

    public static String methodError(RunResult result) {
        return "This method differs from the default by up to "
                + Format.percent(result.methodError().orElseThrow()) + " of the population.";
    }

    public static String smoothing(Extrapolation forecast, String method) {
        return Format.capitalised(method) + "'s double exponential smoothing, with "
                + forecast.smoothing().constants().entrySet().stream()
                        .map(constant -> constant.getKey() + " = " + Format.rounded(constant.getValue(), 5))
                        .collect(Collectors.joining(" and "))
                + " by least squares";
    }

    public static String law(LawFit fit) {
        return "Gravity law of '" + fit.name() + "', fitted to " + Format.brief(fit.observed()) + " people on "
                + Format.brief(fit.links()) + " links: "
                + "scale " + Format.brief(fit.law().scale()) + ", origin "
                + Format.brief(fit.law().origin())
                + ", destination " + Format.brief(fit.law().destination()) + ", distance "
                + Format.brief(fit.law().distance())
                + ". It has " + Format.percent(fit.common()) + " of them in common with the table.";
    }

    public static String agreement(Zoning zoning) {
        return "The maps agree on red or not red in " + zoning.agreeing() + " of "
                + zoning.reference().size() + " "
                + zoning.plan().shown().territory().level() + "."
                + zoning.pairScore().stream()
                        .mapToObj(score -> " Without any threshold, " + Format.percent(score)
                                + " of the pairs of a red and another place are in the right order.")
                        .collect(Collectors.joining());
    }
}
