package org.cordon.engine.internal.step;

import java.util.List;
import org.cordon.engine.internal.code.Elementary;
import org.cordon.engine.internal.code.Program;
import org.cordon.engine.internal.code.Row;
import org.cordon.engine.internal.code.Value;
import org.cordon.engine.internal.expression.Expression;

/** Turns a model's expressions into the instructions of one program. */
final class Lowering {
    private static final int LARGEST_WHOLE_POWER = 64;

    final Program program;
    private final Kernel kernel;

    /** Whether its rows begin at the loop's offset. */
    private final boolean shifted;

    Lowering(Kernel kernel) {
        this(kernel, false);
    }

    Lowering(Kernel kernel, boolean shifted) {
        this.kernel = kernel;
        this.shifted = shifted;
        program = new Program(kernel.width);
    }

    Row row(int bank, int index) {
        return new Row(bank, index * kernel.width, shifted);
    }

    Value of(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return program.constant(constant.value());
        }
        if (expression instanceof Expression.Name name) {
            return named(name.name());
        }
        Expression.Call call = (Expression.Call) expression;
        if (kernel.couplingRow(call) >= 0) {
            return program.load(row(Bank.PREVALENCE, kernel.couplingRow(call)));
        }
        List<Expression> arguments = call.arguments();
        Value a = of(arguments.get(0));
        Value b = arguments.size() > 1 ? of(arguments.get(1)) : a;
        return switch (call.operator()) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER ->
                arguments.get(1) instanceof Expression.Constant power && isSmallInteger(power.value())
                        ? Elementary.power(a, (int) power.value())
                        : Elementary.power(a, b);
            case EXP -> Elementary.exp(a);
            case LOG -> Elementary.log(a);
            case SQRT -> a.sqrt();
            case ABS -> a.abs();
            case TOTAL -> a;
            case SIN -> Elementary.cos(a.plus(-Math.PI / 2));
            case COS -> Elementary.cos(a);
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case VACANCY -> Elementary.vacancy(a, b, of(arguments.get(2)));
            case PREVALENCE -> a.over(parameter(kernel.populationRow));
        };
    }

    /** The same, but 0 in a group that has nobody, where the expression may have no value. */
    Value whereInhabited(Expression expression) {
        return whereInhabited(of(expression));
    }

    Value whereInhabited(Value value) {
        Value zero = program.constant(0);
        return kernel.couplings == null ? value : zero.ifBelow(parameter(kernel.populationRow), value, zero);
    }

    /** A rounding error below zero is read as zero, so that it cannot grow into an epidemic of its own. */
    Value compartment(int index) {
        Value people = program.load(row(Bank.INPUT, index));
        return people.ifBelow(program.constant(0), program.constant(0), people);
    }

    Value parameter(int row) {
        return program.loadSteady(row(Bank.PARAMETERS, row));
    }

    private Value named(String name) {
        int compartment = kernel.equations.compartments().indexOf(name);
        return switch (name) {
            case Expression.POPULATION -> parameter(kernel.populationRow);
            case Expression.TIME -> program.scalar(0);
            default -> compartment >= 0 ? compartment(compartment) : parameter(kernel.parameters.indexOf(name));
        };
    }

    private static boolean isSmallInteger(double number) {
        return number == Math.rint(number) && Math.abs(number) <= LARGEST_WHOLE_POWER;
    }
}
