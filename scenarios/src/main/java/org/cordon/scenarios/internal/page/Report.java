package org.cordon.scenarios.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.text.Format;

/** What a report shows, as a list of blocks. The viewer draws it, in a file or in the app. */
public final class Report {

    /** Beyond this many places, maps are left out so that the page stays small. */
    private static final int MOST_MAPPED = 5000;

    private record Page(
            Message eyebrow,
            Object title,
            Object subtitle,
            String version,
            Message credits,
            Optional<MapData.Drawing> atlas,
            List<Map<String, Object>> blocks) {}

    private final Message kind;
    private final Object title;
    private final Object subtitle;
    private Message credits = Message.NONE;
    private Optional<MapData.Drawing> atlas = Optional.empty();
    private final List<Block> blocks = new ArrayList<>();

    /** {@code kind} says in a word or two what the page is. */
    public Report(Message kind, Object title, Object subtitle) {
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
            credits = Message.of("report.credits");
        }
        return this;
    }

    public Report add(Block... more) {
        blocks.addAll(List.of(more));
        return this;
    }

    public Report warn(List<Message> warnings) {
        warnings.forEach(warning -> blocks.add(Block.note(warning)));
        return this;
    }

    /** What the page's script is given. The web app draws the same. */
    public Object content() {
        return new Page(kind, title, subtitle, Format.version(), credits, atlas, Block.data(blocks));
    }
}
