package org.cordon.geo.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.locationtech.jts.geom.Envelope;

/** What a zone map is painted on. Colours are written {@code #rrggbb}. */
interface Canvas {
    void area(Atlas.Patch patch, String fill, String outline, String name);

    void box(Envelope box, String fill, String outline);

    /** Writes from x on, or with {@code centred}, around it. */
    void text(String text, double x, double y, int size, boolean bold, boolean centred);

    /** Writes a line of a place's name around x, with a halo so that it can be read on any colour. */
    void name(String text, double x, double y, int size);

    void writeTo(OutputStream out) throws IOException;
}
