package org.cordon.scenarios.internal.show;

import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.fit.LawFit;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Zoning;

/** What the reports and the command line both say. */
public final class Sentences {
    private Sentences() {}

    /** The levels in force on a day, if any indicator has a value. */
    public static Optional<Message> levels(IndicatorSeries indicators, int day) {
        List<Message> levels = indicators.known().stream()
                .map(each -> Message.of(
                        "summary.twoLevels",
                        name(each),
                        each.numeral(indicators.levels(each, day).orange()),
                        each.numeral(indicators.levels(each, day).red())))
                .toList();
        return levels.isEmpty() ? Optional.empty() : Optional.of(Message.of("summary.levels", levels));
    }

    static Message name(Indicator indicator) {
        return switch (indicator) {
            case INCIDENCE -> Message.of("word.incidence");
            case POSITIVITY -> Message.of("word.positivity");
            case TENSION -> Message.of("word.tension");
            case R -> Message.plain(indicator.column);
        };
    }

    public static Message methodError(RunResult result) {
        return Message.of(
                "summary.methodError", Numeral.percent(result.methodError().orElseThrow()));
    }

    public static Message smoothing(Extrapolation forecast, String method) {
        return Message.of(
                "summary.smoothing",
                method,
                forecast.smoothing().constants().entrySet().stream()
                        .map(constant ->
                                Phrases.spaced(constant.getKey(), "=", Numeral.rounded(constant.getValue(), 5)))
                        .toList());
    }

    public static Message law(LawFit fit, Labels labels) {
        return Message.of(
                "summary.law",
                labels.name(Labels.Part.LINKS, fit.name()),
                fit.observed(),
                Numeral.brief(fit.links()),
                fit.law().scale(),
                fit.law().origin(),
                fit.law().destination(),
                fit.law().distance(),
                Numeral.percent(fit.common()));
    }

    /** With the score that needs no threshold, if there is one. */
    public static Message agreement(Zoning zoning) {
        return Message.sentences(
                zoning.agreement(),
                zoning.pairScore().isEmpty()
                        ? Message.NONE
                        : Message.of(
                                "summary.pairs",
                                Numeral.percent(zoning.pairScore().getAsDouble())));
    }
}
