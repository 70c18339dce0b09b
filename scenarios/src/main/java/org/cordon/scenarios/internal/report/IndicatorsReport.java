package org.cordon.scenarios.internal.report;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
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
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Sentences;
import org.cordon.scenarios.internal.show.Tables;

/** The report of the official indicators: maps for one day, and curves by place. */
public final class IndicatorsReport {
    private IndicatorsReport() {}

    public static Report of(
            IndicatorSeries indicators, int day, Optional<Geography> geography, List<Message> warnings) {
        Territory territory = indicators.territory();
        LocalDate date = indicators.calendar().date(day);
        Report report = new Report(
                Message.of("label.indicators"),
                indicators.isFrench()
                        ? Message.of("report.officialIndicators", date)
                        : Message.of("report.indicators", date),
                territory.size() == 1
                        ? territory.place(0).name()
                        : Phrases.spaced(territory.size(), territory.levelName()));
        report.add(Block.note(Message.sentences(
                        Message.of("report.indicatorsCaveat", indicators.basisOfR()),
                        territory.equals(France.departments())
                                ? Message.of("report.departmentShowsTensionRegion")
                                : Message.NONE)))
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
                Block.text(Sentences.levels(indicators, day).orElse(Message.of("report.noIndicatorValue"))),
                Block.heading(Message.of("label.overTime")),
                territory.size() == 1
                        ? charts.apply(0)
                        : Block.choice(
                                Message.of("label.place"),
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
                        indicator.title,
                        values.length,
                        zones,
                        Zoning.captions(levels.orange(), levels.red(), indicator::numeral))
                .with("values", values)
                .with("percent", indicator.isShare);
    }

    private static Block chart(IndicatorSeries indicators, Indicator indicator, int place, int day) {
        IndicatorSeries.Curves curves = indicators.curves(place);
        Chart chart = Chart.daily(indicator.title, indicators.calendar().start())
                .level(
                        Zoning.name(Zone.ORANGE),
                        indicators.levels(indicator, day).orange())
                .level(Zoning.name(Zone.RED), indicators.levels(indicator, day).red())
                .percent(indicator.isShare);
        String name = indicators.territory().place(place).name();
        return (indicator == Indicator.R
                        ? chart.band(
                                        Message.of("report.withInterval", name, Numeral.percent(0.95)),
                                        curves.of(indicator),
                                        curves.rLow(),
                                        curves.rHigh())
                                .most(4)
                        : chart.line(name, curves.of(indicator)))
                .block();
    }
}
