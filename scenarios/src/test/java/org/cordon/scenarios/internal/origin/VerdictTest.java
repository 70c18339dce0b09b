package org.cordon.scenarios.internal.origin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cordon.regions.Message;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static final Message FOUND = Message.of("origin.pointTo", "C");
    private static final List<Message> OPEN = List.of(Message.plain("A"), Message.plain("B"));

    private static String said(int tried, Message found, List<Message> open, Verdict.Doubt doubt) {
        return new Verdict(tried, Message.plain("C"), found, open, doubt)
                .message()
                .toString();
    }

    @Test
    void aLoneHypothesisIsNoFinding() {
        assertThat(said(1, FOUND, List.of(), Verdict.Doubt.CLOSE))
                .isEqualTo("C was the only hypothesis, so its coming first says nothing.");
    }

    @Test
    void whatIsFoundComesBeforeWhatIsOpen() {
        assertThat(said(3, FOUND, List.of(), Verdict.Doubt.CLOSE)).isEqualTo("The observations point to C.");
        assertThat(said(3, FOUND, OPEN, Verdict.Doubt.CLOSE))
                .isEqualTo("The observations point to C. Beside that, they cannot separate A, B.");
        assertThat(said(3, Message.NONE, OPEN, Verdict.Doubt.CLOSE))
                .isEqualTo("The observations cannot separate A, B.");
        assertThat(said(3, Message.NONE, OPEN, Verdict.Doubt.LEANING))
                .isEqualTo("The likeliest is A, but the observations cannot rule out B.");
    }
}
