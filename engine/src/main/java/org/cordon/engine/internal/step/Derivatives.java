package org.cordon.engine.internal.step;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.code.Program;
import org.cordon.engine.internal.code.Value;
import org.cordon.engine.internal.expression.Equations;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;

/**
 * A model's {@link Pullback}s for some parameters, compiled.
 *
 * @param slopes weighted by rows like those of a bank of slopes
 * @param indicators each of a group, then each of a whole place, weighted by one row
 * @param arguments of the couplings. With groups there is one for each, weighted by the first row; otherwise one for all
 */
record Derivatives(Program.Hoisted slopes, Loop[] indicators, Loop[] arguments) {
    static Derivatives of(Kernel kernel, List<String> parameters) {
        Equations equations = kernel.equations;
        List<Expression> indicators = Stream.concat(
                        equations.indicators().values().stream(), equations.pooled().values().stream())
                .toList();
        Stream<List<Expression>> arguments = kernel.couplings == null
                ? Stream.of(kernel.prevalences)
                : kernel.couplings.calls.stream().map(Expression.Call::arguments);
        return new Derivatives(
                slopes(kernel, parameters).hoist(index -> kernel.row(Bank.STEADY, index)),
                indicators.stream()
                        .map(each -> weighted(kernel, parameters, List.of(each), Pullback.WEIGHTS))
                        .toArray(Loop[]::new),
                arguments
                        .map(each -> weighted(kernel, parameters, each, Pullback.COUPLINGS))
                        .toArray(Loop[]::new));
    }

    private static Program slopes(Kernel kernel, List<String> parameters) {
        Pullback back = new Pullback(kernel, parameters);
        for (Equations.Flow flow : kernel.equations.flows()) {
            Value weight = back.load(Pullback.WEIGHTS, flow.to()).minus(back.load(Pullback.WEIGHTS, flow.from()));
            Integer recorded = kernel.stateRows.get(flow.name());
            back.add(flow.rate(), recorded == null ? weight : weight.plus(back.load(Pullback.WEIGHTS, recorded)));
        }
        for (int n = 0; n < kernel.travellers.length; n++) {
            int c = kernel.travellers[n];
            Expression share = Objects.requireNonNull(kernel.equations.travel().get(c));
            Value leaving = back.load(Pullback.WEIGHTS, c).times(back.lowering.parameter(kernel.leavingRow));
            back.add(
                    Expression.Call.of(
                            Operator.MULTIPLY,
                            share,
                            new Expression.Name(kernel.equations.compartments().get(c))),
                    back.load(Pullback.WEIGHTS, kernel.departureRow(n)).minus(leaving));
        }
        return back.finish();
    }

    private static Loop weighted(Kernel kernel, List<String> parameters, List<Expression> expressions, int bank) {
        Pullback back = new Pullback(kernel, parameters);
        for (int row = 0; row < expressions.size(); row++) {
            back.add(expressions.get(row), back.load(bank, row));
        }
        return back.finish().compile();
    }
}
