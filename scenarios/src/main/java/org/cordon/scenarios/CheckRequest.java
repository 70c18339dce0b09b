package org.cordon.scenarios;

/** {@code cordon check}: reads every part of a scenario, without running it. It writes no file. */
public record CheckRequest(Scenario scenario) implements Request<Output> {

    @Override
    public Answer<Output> answer(Execution execution) {
        return Inspection.of(scenario.document);
    }
}
