package org.cordon.scenarios.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;

/** Writes the tables that come from observed series alone. */
public final class SeriesFiles {
    private SeriesFiles() {}

    public static void write(Extrapolation forecast, Destination folder) {
        List<double[]> columns = new ArrayList<>();
        int scenarios = Extrapolation.SCENARIOS.size();
        IntStream.range(0, scenarios).mapToObj(forecast::values).forEach(columns::add);
        if (forecast.beds().isPresent()) {
            IntStream.range(0, scenarios).mapToObj(forecast::bedsNeeded).forEach(columns::add);
        }
        List<String> header = List.of("date", "value", "low", "high", "beds", "bedsLow", "bedsHigh");
        folder.writeCsv(
                "forecast.csv",
                header.subList(0, 1 + columns.size()),
                csv -> IntStream.range(forecast.known(), forecast.length())
                        .forEach(day -> csv.row(
                                forecast.date(day),
                                columns.stream().map(column -> column[day]).toList())));
    }

    public static void write(IndicatorSeries indicators, Destination folder) {
        List<Indicator> all = List.of(Indicator.values());
        List<Object> header = List.of(
                "date",
                "place",
                "name",
                all.stream().map(each -> each.column).toList(),
                "RLow",
                "RHigh",
                all.stream().map(each -> each.column + "Level").toList());
        folder.writeCsv("indicators.csv", header, csv -> {
            for (int day = 0; day <= indicators.calendar().days(); day++) {
                for (int place = 0; place < indicators.territory().size(); place++) {
                    writeRow(csv, indicators, day, place);
                }
            }
        });
    }

    private static void writeRow(RowSink csv, IndicatorSeries indicators, int day, int index) {
        Place place = indicators.territory().place(index);
        IndicatorSeries.Curves own = indicators.curves(index);
        csv.row(
                indicators.calendar().date(day),
                place.code(),
                place.name(),
                Stream.of(Indicator.values()).map(each -> own.of(each)[day]).toList(),
                own.rLow()[day],
                own.rHigh()[day],
                Stream.of(Indicator.values())
                        .map(each -> indicators
                                .zone(each, index, day)
                                .map(Zone::label)
                                .orElse(""))
                        .toList());
    }
}
