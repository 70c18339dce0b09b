package org.cordon.geo.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cordon.regions.Language;
import org.cordon.regions.Place;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** One or more zone maps side by side, under a title and above a legend. */
public record ZoneMap(
        Atlas atlas, List<Place> places, String title, String subtitle, List<Panel> panels, Language language) {
    static final String INK = "#1d2733";

    private static final String PAPER = "#ffffff";
    private static final String NO_DATA = "#e3e6ea";
    private static final String FRAME = "#c5ccd3";
    private static final int MARGIN = 28;
    private static final int HEADER = 112;
    private static final int NARROWEST_PANEL = 560;

    /**
     * One map.
     *
     * @param zones by place, where known
     * @param legend the zones shown, and what each means
     */
    public record Panel(String caption, Map<Integer, Zone> zones, Map<Zone, String> legend) {}

    /** Loads all that painting needs. Java2D needs the system's fonts, which minimal servers lack. */
    public static boolean canWritePng() {
        try {
            new PngCanvas(new Envelope(0, 1, 0, 1)).text("a", 0, 0, 1, false, true);
            return true;
        } catch (LinkageError | InternalError | RuntimeException e) {
            return false;
        }
    }

    public void writePng(OutputStream out) throws IOException {
        paint(new PngCanvas(page())).writeTo(out);
    }

    public void writeSvg(OutputStream out) throws IOException {
        paint(new SvgCanvas(page())).writeTo(out);
    }

    private Envelope page() {
        return new Envelope(-MARGIN, panels.size() * (panelWidth() + MARGIN), -HEADER, atlas.height() + 2 * MARGIN + 8);
    }

    /** Room for the map, and for a legend under a narrow one. */
    private int panelWidth() {
        return (int) Math.max(NARROWEST_PANEL, atlas.width());
    }

    private Canvas paint(Canvas canvas) {
        canvas.box(page(), PAPER, PAPER);
        int size = (int) Math.max(12, Math.min(24, 1.45 * panels.size() * panelWidth() / Math.max(1, title.length())));
        canvas.text(title, 0, 42 - HEADER, size, true, false);
        canvas.text(subtitle, 0, 66 - HEADER, 14, false, false);

        for (int n = 0; n < panels.size(); n++) {
            paint(canvas, panels.get(n), n * (panelWidth() + MARGIN));
        }
        return canvas;
    }

    private void paint(Canvas canvas, Panel panel, int left) {
        canvas.text(panel.caption(), left, -12, 17, true, false);
        for (Atlas.Inset inset : atlas.insets()) {
            Envelope box = new Envelope(inset.box());
            box.translate(left, 0);
            canvas.box(box, PAPER, FRAME);
            canvas.text(language.sayInReport(inset.name()), box.centre().x, box.getMaxY() + 15, 12, false, true);
        }

        for (Atlas.Patch patch : atlas.patches()) {
            Geometry shape = AffineTransformation.translationInstance(left, 0).transform(patch.shape());
            Zone zone = panel.zones().get(patch.place());
            canvas.area(
                    new Atlas.Patch(patch.place(), shape),
                    zone == null ? NO_DATA : zone.colour(),
                    PAPER,
                    places.get(patch.place()).name());
        }
        for (Label label : Label.on(atlas, places)) {
            for (int line = 0; line < label.lines().size(); line++) {
                canvas.name(label.lines().get(line), left + label.box().centre().x, label.baseline(line), label.size());
            }
        }
        double x = left;
        double y = atlas.height() + 20;
        for (Map.Entry<Zone, String> entry : new TreeMap<>(panel.legend()).entrySet()) {
            canvas.box(new Envelope(x, x + 18, y, y + 18), entry.getKey().colour(), PAPER);
            canvas.text(entry.getValue(), x + 25, y + 14, 14, false, false);
            x += 50 + 8 * entry.getValue().length();
        }
    }
}
