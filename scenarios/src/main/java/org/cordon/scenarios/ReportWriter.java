package org.cordon.scenarios;

import org.cordon.regions.Language;

/** A service that makes {@code report.html}. The viewer's jar has one. */
public interface ReportWriter {
    /** Takes the report's content as JSON, already in its language. */
    String html(String content, Language language);
}
