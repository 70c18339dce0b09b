package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the names on a map from its SVG alone, with the widths of a real font. */
final class Labels {
    private Labels() {}

    /** The lines of text. Each lies wholly in the shape whose title has it, and over no other. */
    static List<String> checked(String svg) {
        Map<String, Path2D> shapes = new LinkedHashMap<>();
        Pattern.compile("<path [^>]*d=\"([^\"]*)\"><title>([^<]*)")
                .matcher(svg)
                .results()
                .forEach(path -> shapes.put(path.group(2), outline(path.group(1))));
        List<String> lines = new ArrayList<>();
        List<Rectangle2D> taken = new ArrayList<>();
        Matcher name = Pattern.compile("class=\"name\" x=\"([^\"]*)\" y=\"([^\"]*)\" font-size=\"(\\d+)\"[^>]*>([^<]*)")
                .matcher(svg);
        while (name.find()) {
            String text = name.group(4);
            GlyphVector glyphs = new Font(Font.SANS_SERIF, Font.PLAIN, Integer.parseInt(name.group(3)))
                    .createGlyphVector(new FontRenderContext(null, true, true), text);
            Rectangle2D ink = glyphs.getOutline(
                            Float.parseFloat(name.group(1))
                                    - (float) glyphs.getLogicalBounds().getWidth() / 2,
                            Float.parseFloat(name.group(2)))
                    .getBounds2D();
            assertThat(shapes.entrySet())
                    .as(text)
                    .anyMatch(shape ->
                            shape.getKey().contains(text) && shape.getValue().contains(ink));
            assertThat(taken).as(text).noneMatch(ink::intersects);
            taken.add(ink);
            lines.add(text);
        }
        return lines;
    }

    private static Path2D outline(String data) {
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (String ring : data.split("[Zz]", 0)) {
            double[] numbers = Pattern.compile("-?[\\d.]+")
                    .matcher(ring)
                    .results()
                    .mapToDouble(number -> Double.parseDouble(number.group()))
                    .toArray();
            outline.moveTo(numbers[0], numbers[1]);
            for (int n = 2; n < numbers.length; n += 2) {
                outline.lineTo(numbers[n], numbers[n + 1]);
            }
            outline.closePath();
        }
        return outline;
    }
}
