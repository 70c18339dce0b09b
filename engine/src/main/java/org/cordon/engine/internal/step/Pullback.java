package org.cordon.engine.internal.step;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.engine.internal.code.Elementary;
import org.cordon.engine.internal.code.Program;
import org.cordon.engine.internal.code.Row;
import org.cordon.engine.internal.code.Value;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;

/**
 * Reverse-mode differentiation of a model's expressions, as one program. Given a weight for each expression, it adds the
 * weighted derivatives to those of the compartments, of the chosen parameters and of the couplings.
 */
final class Pullback {
    /** The banks that it adds to. It reads those that the flows do. */
    static final int COMPARTMENTS = Bank.STAGE;

    static final int PARAMETERS = Bank.NEXT;
    static final int COUPLINGS = Bank.RESULTS;

    /** The bank of the weights. */
    static final int WEIGHTS = Bank.OUTPUT;

    /** As in {@link Elementary#vacancy}. */
    private static final double LARGEST_LOG_PRESSURE = 6.5;

    final Lowering lowering;
    private final Kernel kernel;
    private final List<String> parameters;
    private final Map<Row, Value> sums = new LinkedHashMap<>();

    Pullback(Kernel kernel, List<String> parameters) {
        this.kernel = kernel;
        this.parameters = parameters;
        lowering = new Lowering(kernel);
    }

    Value load(int bank, int row) {
        return lowering.program.load(kernel.row(bank, row));
    }

    Program finish() {
        sums.forEach((row, sum) ->
                lowering.program.store(row, lowering.program.load(row).plus(lowering.whereInhabited(sum))));
        return lowering.program;
    }

    void add(Expression expression, Value weight) {
        if (!isActive(expression)) {
            return;
        }
        if (expression instanceof Expression.Name name) {
            int compartment = kernel.equations.compartments().indexOf(name.name());
            Row row = compartment >= 0
                    ? kernel.row(COMPARTMENTS, compartment)
                    : kernel.row(PARAMETERS, parameters.indexOf(name.name()));
            sums.merge(row, weight, Value::plus);
            return;
        }
        Expression.Call call = (Expression.Call) expression;
        if (kernel.couplingRow(call) >= 0) {
            sums.merge(kernel.row(COUPLINGS, kernel.couplingRow(call)), weight, Value::plus);
            return;
        }
        for (int n = 0; n < call.arguments().size(); n++) {
            add(call.arguments().get(n), chain(call, n, weight));
        }
    }

    /** The weight times the derivative of a call with respect to its n-th argument. What nothing uses is never compiled. */
    private Value chain(Expression.Call call, int n, Value weight) {
        List<Expression> arguments = call.arguments();
        Value a = lowering.of(arguments.get(0));
        Value b = lowering.of(arguments.get(Math.min(1, arguments.size() - 1)));
        Value zero = a.constant(0);
        return switch (call.operator()) {
            case ADD, TOTAL -> weight;
            case SUBTRACT -> n == 0 ? weight : zero.minus(weight);
            case MULTIPLY -> weight.times(n == 0 ? b : a);
            case DIVIDE ->
                n == 0
                        ? weight.over(b)
                        : zero.minus(weight.times(lowering.of(call).over(b)));
            case POWER ->
                weight.times(
                        n == 0
                                ? b.times(lowered(call))
                                : zero.ifBelow(a, lowering.of(call).times(Elementary.log(a)), zero));
            case EXP -> weight.times(lowering.of(call));
            case LOG -> weight.over(a);
            case SQRT -> weight.over(a.sqrt().times(2));
            case ABS -> a.ifBelow(zero, zero.minus(weight), weight);
            case SIN -> weight.times(Elementary.cos(a));
            case COS -> weight.times(Elementary.cos(a.plus(Math.PI / 2)));
            case MIN -> a.ifBelow(b, n == 0 ? weight : zero, n == 0 ? zero : weight);
            case MAX -> b.ifBelow(a, n == 0 ? weight : zero, n == 0 ? zero : weight);
            case VACANCY -> a.ifBelow(b, weight.times(vacancySlope(call, n, a, b)), zero);
            case PREVALENCE -> weight.over(lowering.parameter(kernel.populationRow));
        };
    }

    /** A power with its exponent less 1. */
    private Value lowered(Expression.Call power) {
        Expression exponent = power.arguments().get(1);
        Expression less = exponent instanceof Expression.Constant constant
                ? new Expression.Constant(constant.value() - 1)
                : Expression.Call.of(Operator.SUBTRACT, exponent, new Expression.Constant(1));
        return lowering.of(Expression.Call.of(Operator.POWER, power.arguments().get(0), less));
    }

    private Value vacancySlope(Expression.Call call, int n, Value occupied, Value capacity) {
        Value q = lowering.of(call.arguments().get(2));
        Value room = capacity.minus(occupied);
        Value log = Elementary.log(capacity.over(room));
        Value fall = lowering.of(call)
                .times(Elementary.exp(q.times(log).min(q.constant(LARGEST_LOG_PRESSURE))))
                .times(-1);
        return switch (n) {
            case 0 -> fall.times(q).over(room);
            case 1 -> fall.times(q).over(room).times(occupied.over(capacity)).times(-1);
            default -> fall.times(log);
        };
    }

    private boolean isActive(Expression expression) {
        return expression.names().stream()
                .anyMatch(name -> parameters.contains(name)
                        || kernel.equations.compartments().contains(name));
    }
}
