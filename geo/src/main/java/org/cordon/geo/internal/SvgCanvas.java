package org.cordon.geo.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;

/** Paints to SVG. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(Envelope page) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%.0f %.0f %.0f %.0f\" font-family=\"sans-serif\" stroke-linejoin=\"round\" stroke-width=\"0.8\">",
                page.getMinX(), page.getMinY(), page.getWidth(), page.getHeight());
    }

    @Override
    public void area(Atlas.Patch patch, String fill, String outline, String name) {
        add(
                "<path fill=\"%s\" stroke=\"%s\" fill-rule=\"evenodd\" d=\"%s\"><title>%s</title></path>",
                fill, outline, patch.path(), escape(name));
    }

    @Override
    public void box(Envelope box, String fill, String outline) {
        add(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>",
                box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), fill, outline);
    }

    @Override
    public void text(String text, double x, double y, int size, boolean bold, boolean centred) {
        add(
                "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%d\" font-weight=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
                x, y, size, bold ? "bold" : "normal", centred ? "middle" : "start", ZoneMap.INK, escape(text));
    }

    @Override
    public void name(String text, double x, double y, int size) {
        add(
                "<text class=\"name\" x=\"%.1f\" y=\"%.1f\" font-size=\"%d\" text-anchor=\"middle\" fill=\"%s\" stroke=\"#fff\" stroke-width=\"%.1f\" paint-order=\"stroke\">%s</text>",
                x, y, size, ZoneMap.INK, size / 5.0, escape(text));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cntrl}\uFFFE\uFFFF]", " ");
    }
}
