package org.cordon.scenarios.internal.text;

import java.util.List;
import org.cordon.engine.ModelException;
import org.cordon.engine.SolverException;
import org.cordon.engine.internal.Fault;
import org.cordon.engine.internal.Rejection;
import org.cordon.regions.Message;

/** What the engine finds wrong, as messages. */
public final class Faults {
    private Faults() {}

    public static Message of(IllegalArgumentException e) {
        if (e instanceof ModelException model) {
            return message(model.key(), model.arguments());
        }
        return e instanceof Rejection rejection ? of(rejection.fault()) : Message.plain(String.valueOf(e.getMessage()));
    }

    public static Message of(SolverException e) {
        return message(e.key(), e.arguments());
    }

    static Message of(Fault fault) {
        return message(fault.key(), fault.arguments());
    }

    private static Message message(String key, List<Object> arguments) {
        return Message.of(
                key,
                arguments.stream()
                        .map(each -> each instanceof Fault part ? of(part) : each)
                        .toArray());
    }
}
