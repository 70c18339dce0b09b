package org.cordon.viewer.internal.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.regions.Language;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.OutputFolder;

/** One offline HTML page: the template, the shared scripts, and the blocks as JSON. Users' text is only ever data. */
public final class Report {
    private static final List<String> MODULES = List.of(
            "dom.js",
            "words.js",
            "format.js",
            "prose.js",
            "colours.js",
            "annotations.js",
            "map.js",
            "chart.js",
            "plots.js",
            "calendar.js",
            "blocks.js",
            "report.js",
            "uplot.js");

    /** Beyond this many places, maps are left out so that the page stays small. */
    private static final int MOST_MAPPED = 5000;

    private record Page(
            String eyebrow,
            String title,
            String subtitle,
            String version,
            String credits,
            Set<String> names,
            Optional<MapData.Drawing> atlas,
            List<Map<String, Object>> blocks) {}

    private final String kind;
    private final String title;
    private final String subtitle;
    private final Set<String> names = new TreeSet<>();
    private String credits = "";
    private Optional<MapData.Drawing> atlas = Optional.empty();
    private final List<Block> blocks = new ArrayList<>();

    /** {@code kind} says in a word or two what the page is. */
    public Report(String kind, String title, String subtitle) {
        this.kind = kind;
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Gives the page its maps' layout, and says whether the territory has one. */
    public boolean useMaps(Geography geography) {
        creditFrance(geography.usesFrance());
        if (geography.territory().size() <= MOST_MAPPED) {
            atlas = MapData.atlas(geography);
        }
        return atlas.isPresent();
    }

    /** Names the sources of the bundled French places, if the page uses them. */
    public Report creditFrance(boolean used) {
        if (used) {
            credits = "French boundaries: Natural Earth. Populations: INSEE, through Etalab. Beds: DREES.";
        }
        return this;
    }

    /** Tells the page which of a scenario's names it must not take for dates or plurals of its own. */
    public Report keepNames(Plan plan) {
        names.addAll(Words.names(plan));
        return this;
    }

    public Report add(Block... more) {
        blocks.addAll(List.of(more));
        return this;
    }

    public Report warn(List<String> warnings) {
        warnings.forEach(warning -> blocks.add(Block.note(warning)));
        return this;
    }

    /** What the page's script is given. The web app draws the same. */
    public Object content() {
        return new Page(kind, title, subtitle, Format.version(), credits, names, atlas, Block.data(blocks));
    }

    public void write(OutputFolder folder) {

        Map<String, Object> imports = new LinkedHashMap<>();
        MODULES.forEach(name -> imports.put(
                "cordon/" + name,
                "data:text/javascript;base64,"
                        + Base64.getEncoder().encodeToString(Assets.get(name).getBytes(StandardCharsets.UTF_8))));
        Map<String, String> parts = Map.of(
                "style",
                Assets.get("uplot.css") + Assets.get("style.css"),
                "language",
                Format.word(folder.language()),
                "imports",
                json(Map.of("imports", imports), Language.EN),
                "data",
                json(content(), folder.language()));
        String page = Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(Assets.get("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(parts.get(slot.group(1))));
        folder.write("report.html", out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
    }

    /** With no {@code <} in it, nothing can close the script element that holds it. */
    private static String json(Object value, Language language) {
        return Json.text(value, language::sayInReport).replace("<", "\\u003c");
    }
}
