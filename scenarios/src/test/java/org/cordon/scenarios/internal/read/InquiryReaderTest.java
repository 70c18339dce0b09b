package org.cordon.scenarios.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cordon.scenarios.internal.Fixtures;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Inquiry;
import org.cordon.scenarios.internal.question.Variables;
import org.cordon.scenarios.internal.run.Run;
import org.junit.jupiter.api.Test;

class InquiryReaderTest {
    /** With no transmission, 50 imports a day among 1,000 people leave 1000 exp(−0.05 t) of them susceptible. */
    @Test
    void importsTakeTheSusceptibleUnderAFreeNameAndAreNoInfections() {
        Document document = Fixtures.document("""
        territory: {population: 1000}
        model:
          compartments: [S, R, I]
          parameters: {imports: 0, gamma: 0.2}
          flows: {caught: S -> I at imports * S * prevalence(I), cured: I -> R at gamma * I}
        start: 2020-01-01
        end: 2020-01-21
        seeds: [{compartment: I, people: 1}]
        observations: [{file: o.csv, column: n, matches: I}]
        """, "o.csv", "date,n\n2020-01-10,5");
        Inquiry inquiry = InquiryReader.read(document, SuspectsReader.Options.DEFAULT, true, false);
        Plan plan = new Variables(
                        inquiry.suspects().plan(), List.of(inquiry.imports().variable()))
                .bind(new double[] {50});
        Run run = new Run(plan, List.of());
        run.go((day, going) -> {});
        assertThat(run.simulation().total("S")).isCloseTo(1000 * Math.exp(-1), withinPercentage(0.05));
        assertThat(plan.structure().roles().infections()).containsExactly("caught");
    }
}
