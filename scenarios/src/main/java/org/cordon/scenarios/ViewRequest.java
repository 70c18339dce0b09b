package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.Optional;
import org.cordon.regions.Language;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.view.PlanView;
import org.cordon.scenarios.internal.view.RunView;
import org.cordon.scenarios.internal.view.Views;

/**
 * One of the web app's views of a scenario, as text in the execution's language. docs/api.md gives their keys.
 *
 * @param variable for a run, the column to give in every place, or empty for the usual one
 * @param place for a run, the code of the place whose curves are wanted, or empty for all together
 * @param from for a plan, the date from which its figures count
 */
public record ViewRequest(
        Scenario scenario,
        ViewRequest.Kind kind,
        @Default(Default.NO_TEXT) String variable,
        @Default(Default.NO_TEXT) String place,
        Optional<LocalDate> from)
        implements Request<String> {
    /** The series are CSV, the map is SVG, and the others are JSON. */
    public enum Kind {
        RUN,
        PLAN,
        LAYOUT,
        CHECK,
        SERIES,
        MAP
    }

    @Override
    public Answer<String> answer(Execution execution) {
        Document document = scenario.document;
        Language language = execution.language;
        return Session.answerOf(
                switch (kind) {
                    case RUN -> Views.json(RunView.of(document, variable, place), language);
                    case PLAN -> Views.json(PlanView.of(document, from, scenario.checkpoints), language);
                    case LAYOUT -> Views.json(Views.layout(document.plan()), language);
                    case CHECK -> Views.json(Views.check(document), language);
                    case SERIES -> Views.series(document.plan());
                    case MAP -> Views.map(document.plan(), language);
                });
    }
}
