package org.cordon.scenarios.internal.question;

import java.util.function.DoubleUnaryOperator;

/** A value of the scenario that is drawn from a distribution, given by its quantile function. */
public record Uncertain(Variable variable, DoubleUnaryOperator quantile) {}
