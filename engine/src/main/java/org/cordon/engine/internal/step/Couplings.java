package org.cordon.engine.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.code.Program;
import org.cordon.engine.internal.code.Row;
import org.cordon.engine.internal.code.Value;
import org.cordon.engine.internal.expression.Equations;
import org.cordon.engine.internal.expression.Expression;

/**
 * The calls by which groups act on each other, compiled. Each has a row of {@link Bank#PREVALENCE}, after a first row
 * that takes the argument of one call at a time.
 */
final class Couplings {
    /** The banks of {@link #meet}. */
    static final int PRESENT = 1;

    static final int CONTACTS = 2;
    static final int MET = 3;

    /** Each comes after those that its argument uses, and those of the flows come first. */
    final List<Expression.Call> calls = new ArrayList<>();

    final int ofFlows;

    Couplings(Equations equations) {
        equations.flows().forEach(flow -> add(flow.rate()));
        equations.travel().values().forEach(this::add);
        ofFlows = calls.size();
        equations.indicators().values().forEach(this::add);
        equations.pooled().values().forEach(this::add);
    }

    int row(Expression.Call call) {
        return 1 + calls.indexOf(call);
    }

    /** For each call, the loop that computes its argument. */
    Loop[] arguments(Kernel kernel) {
        return calls.stream()
                .map(call -> {
                    Lowering lowering = new Lowering(kernel);
                    lowering.program.store(
                            kernel.row(Bank.PREVALENCE, 0),
                            lowering.whereInhabited(call.arguments().get(0)));
                    return lowering.program.compile();
                })
                .toArray(Loop[]::new);
    }

    /** What one group meets in each place: the sum over the groups of its contacts times what is present. Its offset is the group's. */
    static Loop meet(int groups, int span) {
        Program program = new Program(span);
        Value sum = program.constant(0);
        for (int other = 0; other < groups; other++) {
            Value contacts = program.load(new Row(CONTACTS, other * groups * span, true));
            sum = sum.plus(contacts.times(program.load(new Row(PRESENT, other * span, false))));
        }
        program.store(new Row(MET, 0, true), sum);
        return program.compile();
    }

    private void add(Expression expression) {
        if (expression instanceof Expression.Call call && !calls.contains(call)) {
            call.arguments().forEach(this::add);
            if (call.couples()) {
                calls.add(call);
            }
        }
    }
}
