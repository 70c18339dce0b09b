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

    void writeCsv(String name, List<?> header, Consumer<RowSink> rows);

    void writeJson(String name, Object value);
}
