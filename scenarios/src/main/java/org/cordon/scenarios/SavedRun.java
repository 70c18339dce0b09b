package org.cordon.scenarios;

import java.time.LocalDate;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Checkpoint;
import org.cordon.scenarios.internal.run.Run;

/**
 * A run up to the start of a date, with the people on the road and all that it showed. Variants go on from it through {@link
 * Result.Options#from}, and give the very numbers that they would from the start. Safe to share between threads.
 */
public final class SavedRun {
    private final LocalDate date;
    private final Checkpoint past;

    SavedRun(Plan plan, LocalDate date) {
        if (!plan.calendar().contains(plan.calendar().day(date))) {
            throw new InputException(
                    "date",
                    0,
                    Message.of(
                            "request.saveOutsideRun",
                            date,
                            plan.calendar().start(),
                            plan.calendar().end()));
        }
        this.date = date;
        past = Checkpoint.until(plan, plan.calendar().day(date));
    }

    public LocalDate date() {
        return date;
    }

    Run.Start start() {
        return past;
    }
}
