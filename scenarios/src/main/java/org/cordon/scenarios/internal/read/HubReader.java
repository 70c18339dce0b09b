package org.cordon.scenarios.internal.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;

/** Reads cut-offs, and forecasts as the hubverse or the European COVID-19 Forecast Hub writes them. */
public final class HubReader {
    private static final Pattern RANGE =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?::(\\d{4}-\\d\\d-\\d\\d)(?::([1-9]\\d{0,3}))?)?");
    private static final int MOST_CUT_OFFS = 10_000;

    private HubReader() {}

    /** From {@code FIRST:LAST:DAYS}, or a table of dates, which may also say what was last observed on each. */
    public static List<CutOff> cutOffs(String text, Document document) {
        Location where = new Location("--cutoffs " + text, 0);
        Matcher range = RANGE.matcher(text);
        List<CutOff> cutOffs = range.matches() ? range(range, where) : listed(table(text, where, document));
        Limits.check(cutOffs.size(), MOST_CUT_OFFS, Message.of("hub.cutOffs"), where, Message.of("hub.chooseFewer"));
        return cutOffs;
    }

    private static List<CutOff> range(Matcher range, Location where) {
        try {
            LocalDate first = LocalDate.parse(range.group(1));
            LocalDate last = range.group(2) == null ? first : LocalDate.parse(range.group(2));
            if (last.isBefore(first)) {
                throw where.error(Message.of("hub.reversed"));
            }
            return first.datesUntil(
                            last.plusDays(1),
                            Period.ofDays(range.group(3) == null ? 7 : Integer.parseInt(range.group(3))))
                    .map(date -> new CutOff(date, ForecastRequest.saturday(date)))
                    .toList();
        } catch (DateTimeParseException e) {
            throw where.error(Message.of("hub.notARange"));
        }
    }

    private static List<CutOff> listed(Table table) {
        List<LocalDate> dates =
                table.dates(table.require("forecast_date", "reference_date", "date", "until", "cutoff"));
        int column = table.find("last_observed");
        List<LocalDate> until = column < 0
                ? dates
                : table.dates(column).stream().map(last -> last.plusDays(1)).toList();
        List<CutOff> cutOffs = new ArrayList<>();
        for (int n = 0; n < dates.size(); n++) {
            if (until.get(n).isAfter(ForecastRequest.saturday(dates.get(n)))) {
                throw table.at(table.rows().get(n)).error(Message.of("hub.alreadyObserved"));
            }
            cutOffs.add(new CutOff(until.get(n), ForecastRequest.saturday(dates.get(n))));
        }
        return cutOffs.stream().distinct().toList();
    }

    /** Takes the locations of each of the scenario's targets, the main one first. */
    public static HubForecast rival(
            String path, Document document, Map<String, Set<String>> targets, Consumer<Message> warnings) {
        Table whole = table(path, new Location("--against " + path, 0), document);
        int type = whole.find("output_type", "type");
        Table table = whole.only(row -> type < 0 || row.get(type).equals("quantile"));
        List<LocalDate> made = table.dates(table.require("reference_date", "forecast_date", "origin_date"));
        List<LocalDate> ends = table.dates(table.require("target_end_date"));
        double[] levels = table.numbers(table.require("output_type_id", "quantile"));
        double[] values = table.numbers(table.require("value"));
        int target = table.require("target");
        int location = table.require("location");
        Function<Row, String> kind = row -> row.get(target).replaceFirst("^-?\\d+ wk ahead ", "");
        UnaryOperator<String> name = match(
                table,
                Message.of("hub.target"),
                kind,
                targets.keySet(),
                targets.keySet().iterator().next(),
                warnings);
        Set<String> codes = targets.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        UnaryOperator<String> place =
                match(table, Message.of("hub.location"), row -> row.get(location), codes, Territory.ALL, warnings);
        Map<HubForecast.Target, double[]> forecasts = new LinkedHashMap<>();
        for (int n = 0; n < values.length; n++) {
            Row row = table.rows().get(n);
            LocalDate reference = ForecastRequest.saturday(made.get(n));
            if (ends.get(n).getDayOfWeek() != DayOfWeek.SATURDAY) {
                throw table.at(row).error(Message.of("hub.notSaturday", ends.get(n)));
            }
            HubForecast.Target key =
                    new HubForecast.Target(name.apply(kind.apply(row)), place.apply(row.get(location)), reference, (int)
                            ChronoUnit.WEEKS.between(reference, ends.get(n)));
            double[] quantiles = forecasts.computeIfAbsent(
                    key,
                    first -> HubForecast.LEVELS.stream()
                            .mapToDouble(level -> Double.NaN)
                            .toArray());
            int level = HubForecast.LEVELS.indexOf(Math.rint(1000 * levels[n]) / 1000);
            if (level >= 0 && !Double.isNaN(quantiles[level]) && quantiles[level] != values[n]) {
                throw table.at(row).error(Message.of("hub.twoValues"));
            } else if (level >= 0) {
                quantiles[level] = values[n];
            }
        }
        int all = forecasts.size();
        if (forecasts.values().removeIf(quantiles -> Arrays.stream(quantiles).anyMatch(Double::isNaN))) {
            warnings.accept(new Location(path, 0).say(Message.of("hub.lackQuantiles", all - forecasts.size())));
        }
        return new HubForecast(path.replaceAll("(?i).*[/\\\\]|\\.(csv|tsv|xlsx)$", ""), forecasts);
    }

    /** Labels mean what they say, except that a file's only one, if it is unknown, means the usual. */
    private static UnaryOperator<String> match(
            Table table,
            Message what,
            Function<Row, String> label,
            Set<String> known,
            String usual,
            Consumer<Message> warnings) {
        Location file = new Location(table.atHeader().file(), 0);
        Map<String, String> ours = new HashMap<>();
        known.stream().sorted().forEach(each -> ours.put(Text.labelKey(each), each));
        List<String> theirs = table.rows().stream().map(label).distinct().toList();
        List<String> unknown = theirs.stream()
                .filter(each -> !ours.containsKey(Text.labelKey(each)))
                .toList();
        if (theirs.size() == 1 && unknown.size() == 1) {
            warnings.accept(file.say(Message.of("hub.takenFor", what, theirs.get(0), usual)));
            return each -> usual;
        }
        if (unknown.size() == theirs.size()) {
            throw table.atHeader().error(Message.of("hub.noneKnown", what, Text.few(new TreeSet<>(known), 6)));
        }
        if (!unknown.isEmpty()) {
            warnings.accept(file.say(Message.of("hub.leftOut", what, Text.few(unknown, 4))));
        }
        Map<String, String> found = new HashMap<>();
        theirs.forEach(each -> found.put(each, ours.getOrDefault(Text.labelKey(each), each)));
        return each -> found.getOrDefault(each, each);
    }

    private static Table table(String path, Location where, Document document) {
        return document.inputs()
                .table(Node.absent("file", where, document.here()).withText(path));
    }
}
