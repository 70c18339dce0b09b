package org.cordon.geo.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Paints to PNG with Java2D. */
final class PngCanvas implements Canvas {
    private static final double PIXELS_PER_UNIT = 1.5;

    private final BufferedImage image;
    private final Graphics2D pen;

    PngCanvas(Envelope page) {
        image = new BufferedImage(
                (int) (page.getWidth() * PIXELS_PER_UNIT),
                (int) (page.getHeight() * PIXELS_PER_UNIT),
                BufferedImage.TYPE_3BYTE_BGR);
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        pen.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        pen.translate(-page.getMinX(), -page.getMinY());
        pen.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    @Override
    public void area(Atlas.Patch patch, String fill, String outline, String name) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Coordinate[]> rings : Shapes.polygons(patch.shape())) {
            for (Coordinate[] ring : rings) {
                path.moveTo(ring[0].x, ring[0].y);
                for (int n = 1; n < ring.length - 1; n++) {
                    path.lineTo(ring[n].x, ring[n].y);
                }
                path.closePath();
            }
        }
        paint(path, fill, outline);
    }

    @Override
    public void box(Envelope box, String fill, String outline) {
        paint(new Rectangle2D.Double(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()), fill, outline);
    }

    @Override
    public void text(String text, double x, double y, int size, boolean bold, boolean centred) {
        pen.setColor(swapped(ZoneMap.INK));
        pen.setFont(new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, size));
        pen.drawString(text, (float) (centred ? x - pen.getFontMetrics().stringWidth(text) / 2.0 : x), (float) y);
    }

    @Override
    public void name(String text, double x, double y, int size) {
        GlyphVector glyphs =
                new Font(Font.SANS_SERIF, Font.PLAIN, size).createGlyphVector(pen.getFontRenderContext(), text);
        Shape letters = glyphs.getOutline((float) (x - glyphs.getLogicalBounds().getWidth() / 2), (float) y);
        pen.setColor(Color.WHITE);
        pen.fill(new BasicStroke(size / 5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(letters));
        pen.setColor(swapped(ZoneMap.INK));
        pen.fill(letters);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Png.write(
                ((DataBufferByte) image.getRaster().getDataBuffer()).getData(),
                image.getWidth(),
                image.getHeight(),
                out);
    }

    /** The image keeps blue first and PNG wants red first, so painting with the two swapped spares turning every pixel round. */
    private static Color swapped(String colour) {
        Color given = Color.decode(colour);
        return new Color(given.getBlue(), given.getGreen(), given.getRed());
    }

    private void paint(Shape shape, String fill, String outline) {
        pen.setColor(swapped(fill));
        pen.fill(shape);
        pen.setColor(swapped(outline));
        pen.draw(shape);
    }
}
