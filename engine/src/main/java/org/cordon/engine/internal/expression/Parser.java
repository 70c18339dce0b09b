package org.cordon.engine.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.engine.internal.Fault;
import org.cordon.engine.internal.Rejection;
import org.cordon.engine.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Recursive descent over the usual precedence: sums, products, signs, then powers, which bind to the right. */
final class Parser {
    private static final int MOST_TERMS = 500;
    private static final int MOST_NESTING = 50;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("(contacts\\.)?[\\p{L}_][\\p{L}\\p{N}_]*");

    private final String text;
    private int position;
    private int terms;
    private int nesting;

    Parser(String text) {
        this.text = text.replace('−', '-').replace('×', '*').replace('\u00a0', ' ');
    }

    Expression parse() {
        Expression expression = sum();
        if (position < text.length()) {
            throw expected(text.charAt(position) == ',' ? "engine.aDecimalPoint" : "engine.anOperator");
        }
        return expression;
    }

    private Expression sum() {
        Expression left = product();
        while (true) {
            if (accept("+")) {
                left = call(Operator.ADD, left, product());
            } else if (accept("-")) {
                left = call(Operator.SUBTRACT, left, product());
            } else {
                return left;
            }
        }
    }

    private Expression product() {
        Expression left = factor();
        while (true) {
            if (accept("*")) {
                left = call(Operator.MULTIPLY, left, factor());
            } else if (accept("/")) {
                left = call(Operator.DIVIDE, left, factor());
            } else {
                return left;
            }
        }
    }

    private Expression factor() {
        if (++terms > MOST_TERMS || ++nesting > MOST_NESTING) {
            throw new Rejection("engine.tooLong", MOST_TERMS, MOST_NESTING);
        }
        Expression factor;
        if (accept("-")) {
            Expression operand = factor();
            factor = operand instanceof Expression.Constant constant
                    ? new Expression.Constant(-constant.value())
                    : call(Operator.SUBTRACT, new Expression.Constant(0), operand);
        } else if (accept("+")) {
            factor = factor();
        } else {
            Expression base = atom();
            factor = accept("^") || accept("**") ? call(Operator.POWER, base, factor()) : base;
        }
        nesting--;
        return factor;
    }

    private Expression atom() {
        if (accept("(")) {
            Expression inner = sum();
            close();
            return inner;
        }
        String number = match(NUMBER);
        if (number != null) {
            return new Expression.Constant(Double.parseDouble(number));
        }
        String name = match(NAME);
        if (name == null) {
            throw expected("engine.anOperand");
        }
        return accept("(") ? function(name) : new Expression.Name(name);
    }

    private Expression function(String name) {
        Map<String, Operator> functions = new TreeMap<>();
        Arrays.stream(Operator.values()).filter(f -> f.symbol.length() > 1).forEach(f -> functions.put(f.symbol, f));
        Operator function = functions.get(name);
        if (function == null) {
            throw new Rejection("engine.unknownFunction", name, Spelling.suggestion(name, functions.keySet()));
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(","));
        close();
        if (arguments.size() != function.arity) {
            throw new Rejection("engine.arity", name, function.arity, arguments.size());
        }
        if (function == Operator.PREVALENCE && !arguments.get(0).prevalences().isEmpty()) {
            throw new Rejection("engine.nestedPrevalence");
        }
        return new Expression.Call(function, List.copyOf(arguments));
    }

    private static Expression call(Operator operator, Expression left, Expression right) {
        return new Expression.Call(operator, List.of(left, right));
    }

    private void close() {
        if (!accept(")")) {
            throw expected("engine.aClosingBracket");
        }
    }

    private boolean accept(String symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private Rejection expected(String key) {
        String rest = text.substring(position, Math.min(text.length(), position + 20));
        return rest.isEmpty()
                ? new Rejection("engine.expectedAtEnd", Fault.of(key), text)
                : new Rejection("engine.expected", Fault.of(key), rest);
    }
}
