package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Unknown;

/** Reads what a prediction needs, with no row from its cut-off on. */
public final class ForecastRequestReader {
    private static final int DAYS_TO_WARN = 7;
    private static final int MOST_DAYS_SINCE = 56;

    private ForecastRequestReader() {}

    /** Every observation, even after the scenario's end. */
    public static Observed everything(Document document) {
        requireObservations(document);
        return ObservationsReader.read(
                through(document, Optional.empty(), document.plan().calendar().date(Limits.DAYS)));
    }

    /** The day after the last value of the first observations. */
    public static LocalDate today(Document document) {
        int last = Arrays.stream(everything(document).sources().get(0).days())
                .max()
                .orElseThrow();
        return document.plan().calendar().date(last + 1);
    }

    public static ForecastRequest read(Document given, CutOff cutOff, int weeks) {
        requireObservations(given);
        Location option = new Location("--until " + cutOff.until(), 0);
        Calendar calendar = given.plan().calendar();
        Limits.check(
                ChronoUnit.DAYS.between(calendar.start(), cutOff.reference().plusWeeks(weeks)),
                Limits.DAYS,
                Message.of("study.days"),
                option,
                Message.of("predict.chooseEarlier"));
        Document document =
                through(given, Optional.of(cutOff.until()), cutOff.reference().plusWeeks(weeks));
        Inputs inputs = document.inputs();
        List<Source> sources = ObservationsReader.read(document, inputs);
        if (sources.isEmpty()) {
            throw option.error(Message.of("predict.nothingBefore", calendar.start()));
        }
        requireFresh(sources, cutOff.until(), calendar, inputs, option);
        List<Unknown> unknowns = document.root().has("estimate")
                ? EstimationReader.withoutData(document).unknowns()
                : List.of();
        return new ForecastRequest(
                WeeklyReader.ofParameters(document).plan().noting(inputs.warnings()),
                sources,
                unknowns,
                cutOff.until(),
                cutOff.reference(),
                weeks);
    }

    private static void requireObservations(Document document) {
        if (document.root().get("observations").items().isEmpty()) {
            throw document.plan().where("observations").error(Message.of("predict.noObservations"));
        }
    }

    private static void requireFresh(
            List<Source> sources, LocalDate until, Calendar calendar, Inputs inputs, Location option) {
        Function<Source, LocalDate> last =
                source -> calendar.date(Arrays.stream(source.days()).max().orElseThrow());
        LocalDate latest = Collections.max(sources.stream().map(last).toList());
        if (latest.plusDays(MOST_DAYS_SINCE).isBefore(until)) {
            throw option.error(Message.of("predict.stale", latest, latest.plusDays(1)));
        }
        for (Source source : sources) {
            if (last.apply(source)
                    .plusDays(DAYS_TO_WARN + source.periods().usual())
                    .isBefore(until)) {
                inputs.warn(Message.of("predict.endsEarly", source.name(), last.apply(source)));
            }
        }
    }

    private static Document through(Document document, Optional<LocalDate> cutOff, LocalDate end) {
        return document.within(new Window(
                cutOff, Optional.of(end).filter(document.plan().calendar().end()::isBefore)));
    }
}
