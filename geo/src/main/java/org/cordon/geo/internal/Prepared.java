package org.cordon.geo.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** Shapes with their layout, as they are bundled: reading, dissolving and projecting them would take a second at each start. */
public record Prepared(Shapes shapes, Atlas atlas) {
    static Prepared read(byte[] bytes) {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        try {
            List<Geometry> shapes = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                shapes.add(readShape(in));
            }
            List<Atlas.Patch> patches = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                patches.add(new Atlas.Patch(in.readInt(), readShape(in)));
            }
            List<Atlas.Inset> insets = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                insets.add(new Atlas.Inset(in.readUTF(), readShape(in).getEnvelopeInternal()));
            }
            return new Prepared(
                    new Shapes(shapes), new Atlas(in.readDouble(), in.readDouble(), patches, insets, false));
        } catch (IOException | ParseException e) {
            throw new IllegalStateException("A bundled map is damaged", e);
        }
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(shapes.geometries().size());
        for (Geometry shape : shapes.geometries()) {
            write(shape, out);
        }
        out.writeInt(atlas.patches().size());
        for (Atlas.Patch patch : atlas.patches()) {
            out.writeInt(patch.place());
            write(patch.shape(), out);
        }
        out.writeInt(atlas.insets().size());
        for (Atlas.Inset inset : atlas.insets()) {
            out.writeUTF(inset.label());
            write(Shapes.FACTORY.toGeometry(inset.box()), out);
        }
        out.writeDouble(atlas.width());
        out.writeDouble(atlas.height());
        return bytes.toByteArray();
    }

    private static Geometry readShape(DataInputStream in) throws IOException, ParseException {
        return new WKBReader(Shapes.FACTORY).read(in.readNBytes(in.readInt()));
    }

    private static void write(Geometry shape, DataOutputStream out) throws IOException {
        byte[] bytes = new WKBWriter().write(shape);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
