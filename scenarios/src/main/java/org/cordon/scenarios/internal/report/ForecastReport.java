package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.series.Gaps;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.question.History;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.show.Tables;

/** The report of a short-term forecast. */
public final class ForecastReport {
    private ForecastReport() {}

    public static Report of(Extrapolation forecast, String method, double level, List<Message> warnings) {
        History history = forecast.history();

        List<Block> charts = new ArrayList<>(List.of(Chart.daily(history.name(), history.start())
                .band(
                        Message.of("report.withInterval", Message.of("word.forecast"), Numeral.percent(level)),
                        byDay(forecast.values(0), history.step(), true),
                        byDay(forecast.values(1), history.step(), true),
                        byDay(forecast.values(2), history.step(), true))
                .observed(byDay(history.values(), history.step(), false))
                .block()));
        forecast.beds().ifPresent(beds -> {
            Chart chart = Chart.daily(Message.of("label.bedsNeeded"), forecast.date(forecast.known()))
                    .level(Message.of("word.capacity"), beds.capacity());
            IntStream.range(0, 3)
                    .forEach(n -> chart.line(
                            Tables.scenario(n),
                            byDay(
                                    Arrays.copyOfRange(forecast.bedsNeeded(n), forecast.known(), forecast.length()),
                                    history.step(),
                                    true)));
            charts.add(chart.block());
        });
        Report report = new Report(
                        Message.of("label.forecast"),
                        Message.of("report.forecastOf", history.name()),
                        Sentences.smoothing(forecast, method))
                .add(Block.note(Message.of("report.carriesRecentTrendForward")))
                .warn(warnings)
                .add(Block.row(charts), Block.table(Tables.of(forecast)));
        forecast.beds()
                .ifPresent(beds -> report.add(Block.text(
                        beds.tally().isCount()
                                ? Message.of("report.bedsForDays", Numeral.percent(beds.share()), beds.stay())
                                : Message.of("report.beds", Numeral.percent(beds.share())))));
        return report;
    }

    /** Values so many days apart, with nothing between them or a line. */
    private static double[] byDay(double[] values, int step, boolean joined) {
        double[] days = IntStream.rangeClosed(0, (values.length - 1) * step)
                .mapToDouble(day -> day % step == 0 ? values[day / step] : Double.NaN)
                .toArray();
        return joined ? Gaps.bridge(days, step - 1) : days;
    }
}
