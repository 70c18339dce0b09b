package org.cordon.scenarios.internal.write;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cordon.regions.Language;

/** Where a request's tables, figures and other files go: an {@link OutputFolder}, or memory. */
public interface Destination {
    /** Of its report and maps. */
    Language language();

    /** Where the paths in its files start. */
    Path directory();

    void write(String name, OutputFolder.Content content);

    /** For a small file that is slow to make, and that another thread may make while the work goes on. */
    default void writeMeanwhile(String name, OutputFolder.Content content) {
        write(name, content);
    }

    void writeCsv(String name, List<?> header, Consumer<RowSink> rows);

    void writeJson(String name, Object value);
}
