package org.cordon.viewer.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.viewer.internal.page.Block;
import org.cordon.viewer.internal.page.Chart;
import org.cordon.viewer.internal.page.Report;

/** The report of the official indicators: maps for one day, and curves by place. */
final class IndicatorsReport {
    private IndicatorsReport() {}

    static Report of(IndicatorSeries indicators, int day, Optional<Geography> geography, List<String> warnings) {
        Territory territory = indicators.territory();
        String date = Format.date(indicators.calendar().date(day));
        Report report = new Report(
                "Indicators",
                "The official indicators on " + date,
                territory.size() == 1 ? "France" : territory.size() + " " + territory.level());
        report.add(
                        Block.note(
                                "These are computed from observations, which change with testing and reporting. R is estimated from "
                                        + indicators.counted()
                                        + " and an assumed serial interval, and is too high in a series' first weeks. A department shows the tension of its region."))
                .warn(warnings);
        List<Indicator> known = indicators.known();
        if (geography.filter(report::useMaps).isPresent()) {
            report.add(Block.row(known.stream()
                    .map(indicator -> map(indicators, indicator, day))
                    .toList()));
        }

        IntFunction<Block> charts = place -> Block.row(known.stream()
                .map(indicator -> chart(indicators, indicator, place))
                .toList());
        return report.add(
                Block.table(Tables.of(indicators, day)),
                Block.heading("Over time"),
                territory.size() == 1
                        ? charts.apply(0)
                        : Block.choice(
                                "Place",
                                IntStream.range(0, territory.size())
                                        .mapToObj(place -> Block.option(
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
                .forEach(place -> indicator.level(values[place]).ifPresent(zone -> zones.put(place, zone)));
        return Block.zoneMap(
                        indicator.title,
                        values.length,
                        zones,
                        Zoning.legend(indicator.orange, indicator.red, indicator::format))
                .with("values", values)
                .with("percent", indicator.isShare);
    }

    private static Block chart(IndicatorSeries indicators, Indicator indicator, int place) {
        IndicatorSeries.Curves curves = indicators.curves(place);
        Chart chart = Chart.daily(indicator.title, indicators.calendar().start())
                .level("orange", indicator.orange)
                .level("red", indicator.red)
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
