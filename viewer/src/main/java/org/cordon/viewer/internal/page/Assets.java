package org.cordon.viewer.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/** The scripts and styles that the reports and the web app share. */
public final class Assets {
    private static final String PAGE = "/org/cordon/viewer/page/";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private Assets() {}

    /** The text of one of the page's files, if there is one of that name. */
    public static Optional<String> find(String name) {
        return switch (name) {
            case "uplot.js" -> Optional.of(text(UPLOT + "uPlot.iife.min.js") + "\nexport default uPlot;\n");
            case "uplot.css" -> Optional.of(text(UPLOT + "uPlot.min.css"));
            default ->
                name.matches("(app/)?[a-z-]+\\.[a-z]+") && Assets.class.getResource(PAGE + name) != null
                        ? Optional.of(text(PAGE + name))
                        : Optional.empty();
        };
    }

    static String get(String name) {
        return find(name).orElseThrow();
    }

    private static String text(String resource) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
