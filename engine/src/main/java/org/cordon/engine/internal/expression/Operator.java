package org.cordon.engine.internal.expression;

/** The operators and functions of the expression language. */
public enum Operator {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    EXP("exp", 1),
    LOG("log", 1),
    SQRT("sqrt", 1),
    ABS("abs", 1),
    SIN("sin", 1),
    COS("cos", 1),
    MIN("min", 2),
    MAX("max", 2),
    VACANCY("vacancy", 3),
    PREVALENCE("prevalence", 1),
    TOTAL("total", 1);

    final String symbol;
    final int arity;

    Operator(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    /** As an expression writes it. */
    public String symbol() {
        return symbol;
    }

    /** Takes its arguments, then any numbers. For {@code prevalence} the second is the population, with no mixing. */
    public double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE, PREVALENCE -> a / b;
            case POWER -> Math.pow(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case VACANCY -> a < b ? Math.exp(1 - Math.pow(b / (b - a), c)) : 0;
            case TOTAL -> a;
        };
    }
}
