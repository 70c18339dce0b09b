package org.cordon.scenarios.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.indicators.Levels;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.text.Format;

/** The report of the official indicators: maps for one day, and curves by place. */
public final class IndicatorsReport {
    private IndicatorsReport() {}

    public static Report of(
            IndicatorSeries indicators, int day, Optional<Geography> geography, List<Message> warnings) {
        Territory territory = indicators.territory();
        String date = Format.date(indicators.calendar().date(day));
        Report report = new Report(
                "Indicators",
                (indicators.isFrench() ? "The official indicators on " : "Indicators on ") + date,
                territory.size() == 1 ? territory.place(0).name() : territory.size() + " " + territory.level());
        report.add(Block.note(
                        "These are computed from observations, which change with testing and reporting. R is estimated from "
                                + indicators.basisOfR()
                                + " and an assumed serial interval."
                                + (territory.equals(France.departments())
                                        ? " A department shows the tension of its region."
                                        : "")))
                .creditFrance(indicators.isFrench())
                .warn(warnings);
        List<Indicator> known = indicators.known();
        if (geography.filter(report::useMaps).isPresent()) {
            report.add(Block.row(known.stream()
                    .map(indicator -> map(indicators, indicator, day))
                    .toList()));
        }

        IntFunction<Block> charts = place -> Block.row(known.stream()
                .map(indicator -> chart(indicators, indicator, place, day))
                .toList());
        return report.add(
                Block.table(Tables.of(indicators, day)),
                Block.text(Sentences.levels(indicators, day).orElse("No indicator has a value.")),
                Block.heading("Over time"),
                territory.size() == 1
                        ? charts.apply(0)
                        : Block.choice(
                                "Place",
                                indicators.counted().stream()
                                        .map(place -> Block.option(
                                                territory.place(place).name(),
                                                known.isEmpty()
                                                        ? new double[0]
                                                        : indicators
                                                                .curves(place)
                                                                .of(known.get(0)),
                                                List.of(charts.apply(place))))
                                        .toList()));
    }

    private static Block map(IndicatorSeries indicators, Indicator indicator, int day) {
        double[] values = IntStream.range(0, indicators.territory().size())
                .mapToDouble(place -> indicators.curves(place).of(indicator)[day])
                .toArray();
        Map<Integer, Zone> zones = new HashMap<>();
        IntStream.range(0, values.length)
                .forEach(place -> indicators.zone(indicator, place, day).ifPresent(zone -> zones.put(place, zone)));
        Levels levels = indicators.levels(indicator, day);
        return Block.zoneMap(
                        indicator.title.english(),
                        values.length,
                        zones,
                        Zoning.legend(levels.orange(), levels.red(), indicator::format))
                .with("values", values)
                .with("percent", indicator.isShare);
    }

    private static Block chart(IndicatorSeries indicators, Indicator indicator, int place, int day) {
        IndicatorSeries.Curves curves = indicators.curves(place);
        Chart chart = Chart.daily(
                        indicator.title.english(), indicators.calendar().start())
                .level("orange", indicators.levels(indicator, day).orange())
                .level("red", indicators.levels(indicator, day).red())
                .percent(indicator.isShare);
        String name = indicators.territory().place(place).name();
        return (indicator == Indicator.R
                        ? chart.band(
                                        name + ", with its 95% interval",
                                        curves.of(indicator),
                                        curves.rLow(),
                                        curves.rHigh())
                                .most(4)
                        : chart.line(name, curves.of(indicator)))
                .block();
    }
}
