package org.cordon.viewer.internal.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cordon.regions.Language;
import org.cordon.scenarios.ReportWriter;

/** One offline HTML page: the template, the shared scripts, and the blocks as JSON. Users' text is only ever data. */
public final class ReportPage implements ReportWriter {
    private static final List<String> MODULES = List.of(
            "dom.js",
            "words.js",
            "format.js",
            "colours.js",
            "annotations.js",
            "map.js",
            "chart.js",
            "plots.js",
            "calendar.js",
            "blocks.js",
            "report.js",
            "uplot.js");

    /** For the service loader. */
    public ReportPage() {}

    @Override
    public String html(String content, Language language) {
        Map<String, String> parts = Map.of(
                "style", Assets.get("uplot.css") + Assets.get("style.css"),
                "language", language.code(),
                "imports",
                        MODULES.stream()
                                .map(ReportPage::module)
                                .collect(Collectors.joining(",", "{\"imports\":{", "}}")),
                // With no < in it, nothing can close the script element that holds it.
                "data", content.replace("<", "\\u003c"));
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(Assets.get("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(parts.get(slot.group(1))));
    }

    private static String module(String name) {
        String script = Base64.getEncoder().encodeToString(Assets.get(name).getBytes(StandardCharsets.UTF_8));
        return "\"cordon/" + name + "\":\"data:text/javascript;base64," + script + "\"";
    }
}
