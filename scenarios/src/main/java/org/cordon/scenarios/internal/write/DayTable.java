package org.cordon.scenarios.internal.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Plan;

/** A large table, written as it is computed. Every day has the same rows, each with its labels and then numbers. */
public interface DayTable extends AutoCloseable {
    /** A column of text, which is the same on every day. */
    record Label(String name, IntFunction<String> ofRow) {}

    /** The columns after {@code date} and {@code day}, and the number of rows in a day. */
    record Layout(Calendar calendar, int rows, List<Label> labels, List<String> numbers) {
        /** A row for each place of the results. */
        public static Layout byPlace(Plan plan, List<String> numbers) {
            Territory shown = plan.shown().territory();
            return new Layout(
                    plan.calendar(),
                    shown.size(),
                    List.of(new Label("place", row -> shown.place(row).code())),
                    numbers);
        }

        /** Each row becomes one for each of these texts. */
        Layout times(String name, List<String> texts) {
            List<Label> all = new ArrayList<>();
            labels.forEach(label ->
                    all.add(new Label(label.name(), row -> label.ofRow().apply(row / texts.size()))));
            all.add(new Label(name, row -> texts.get(row % texts.size())));
            return new Layout(calendar, rows * texts.size(), all, numbers);
        }
    }

    /** Takes the numbers by column and row, and may keep them. */
    void write(int day, double[][] values);

    /** Writes what is left. */
    void finish() throws IOException;

    @Override
    default void close() {}
}
