package org.cordon.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cordon.engine.internal.Cache;
import org.cordon.engine.internal.Fault;
import org.cordon.engine.internal.Rejection;
import org.cordon.engine.internal.Spelling;
import org.cordon.engine.internal.expression.Equations;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Pooling;
import org.cordon.engine.internal.expression.Scaling;
import org.cordon.engine.internal.step.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * A compartment model: a list of flows, each in people per day, so that nobody is made or lost. Immutable.
 *
 * <p>Expressions may use the compartments, the parameters, {@code N} (the place's nominal population) and {@code t}.
 * Where places have groups, each flow is computed in each group: {@code N} is the group's population, and {@code total(X)}
 * sums over the groups of the place.
 */
public final class Model {
    private final Equations equations;
    private final Cache<Kernel.Shape, Kernel> kernels = new Cache<>(16);

    private Model(Equations equations) {
        this.equations = equations;
    }

    /** Starts a model. Everyone begins in the first compartment. */
    public static Builder builder(String... compartments) {
        return new Builder(List.of(compartments));
    }

    public List<String> compartments() {
        return equations.compartments();
    }

    /** The parameters and their default values, in the order given. */
    public Map<String, Double> parameters() {
        return equations.parameters();
    }

    public List<String> flows() {
        return equations.flows().stream().map(Equations.Flow::name).toList();
    }

    public List<String> indicators() {
        return List.copyOf(equations.indicators().keySet());
    }

    /** The parameters that count people, such as doses or beds. The groups of a place share its value by population. */
    public List<String> amounts() {
        return equations.amounts();
    }

    Equations equations() {
        return equations;
    }

    Kernel kernel(Kernel.Shape shape) {
        return kernels.get(shape, key -> new Kernel(equations, key));
    }

    /** Checks each part as it is added, so a name must be declared before it is used. */
    public static final class Builder {
        private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
        private static final int MOST_NAMES = 5000;
        private static final int MOST_NODES = 2000;

        private final Set<String> taken = new HashSet<>(Set.of(Expression.POPULATION, Expression.TIME));
        private final List<String> compartments;
        private final Map<String, Double> parameters = new LinkedHashMap<>();
        private final List<Equations.Flow> flows = new ArrayList<>();
        private final Map<Integer, Expression> travel = new TreeMap<>();
        private final Map<String, Expression> indicators = new LinkedHashMap<>();

        /** The indicators, with flows left as names. */
        private final Map<String, Expression> written = new LinkedHashMap<>();

        private @Nullable List<String> amounts;

        private Builder(List<String> compartments) {
            if (compartments.isEmpty()) {
                throw new ModelException(Fault.of("engine.noCompartments"));
            }
            this.compartments = compartments;
            compartments.forEach(this::declare);
        }

        public Builder parameter(String name, double value) {
            declare(name);
            parameters.put(name, value);
            return this;
        }

        /** Adds a flow of {@code rate} people per day. */
        public Builder flow(String name, String from, String to, String rate) {
            if (from.equals(to)) {
                throw new ModelException(Fault.of("engine.flowToItself", name, from));
            }
            Equations.Flow flow = new Equations.Flow(name, compartment(from), compartment(to), resolve(rate, Map.of()));
            declare(name);
            flows.add(flow);
            return this;
        }

        /** Lets a share of a compartment travel. The other compartments stay. */
        public Builder travel(String compartment, String share) {
            travel.put(compartment(compartment), resolve(share, Map.of()));
            return this;
        }

        /** Adds an output. It may also use earlier indicators, and flows, which stand for their current rates. */
        public Builder indicator(String name, String expression) {
            Map<String, Expression> earlier = new LinkedHashMap<>(indicators);
            flows.forEach(flow -> earlier.put(flow.name(), flow.rate()));
            Expression resolved = resolve(expression, earlier);
            declare(name);
            indicators.put(name, resolved);
            written.put(name, parse(expression).with(written));
            return this;
        }

        /** Says which parameters count people. Otherwise they are those that make each flow go with the size of its group. */
        public Builder amounts(List<String> names) {
            for (String name : names) {
                if (!parameters.containsKey(name)) {
                    throw new ModelException(
                            Fault.of("engine.unknownParameter", name, Spelling.suggestion(name, parameters.keySet())));
                }
            }
            amounts = List.copyOf(names);
            return this;
        }

        public Model build() {
            Map<String, Expression> rates = new LinkedHashMap<>();
            flows.forEach(flow -> rates.put(flow.name(), flow.rate()));
            List<String> counted = amounts != null
                    ? amounts
                    : Scaling.amounts(compartments, parameters.keySet(), List.copyOf(rates.values()));
            Pooling pooling = new Pooling(compartments, counted, rates);
            Map<String, Expression> pooled = new LinkedHashMap<>(written);
            pooled.replaceAll((name, indicator) -> pooling.of(indicator));
            return new Model(new Equations(
                    compartments,
                    Collections.unmodifiableMap(new LinkedHashMap<>(parameters)),
                    List.copyOf(flows),
                    new TreeMap<>(travel),
                    new LinkedHashMap<>(indicators),
                    pooled,
                    counted));
        }

        private void declare(String name) {
            if (!NAME.matcher(name).matches()) {
                throw new ModelException(Fault.of("engine.badName", name));
            }
            if (!taken.add(name)) {
                throw new ModelException(Fault.of("engine.nameInUse", name));
            }
            if (taken.size() > MOST_NAMES) {
                throw new ModelException(Fault.of("engine.tooManyNames", MOST_NAMES));
            }
        }

        private int compartment(String name) {
            if (!compartments.contains(name)) {
                throw new ModelException(
                        Fault.of("engine.unknownCompartment", name, Spelling.suggestion(name, compartments)));
            }
            return compartments.indexOf(name);
        }

        private Expression resolve(String text, Map<String, Expression> definitions) {
            Expression expression = parse(text);
            Set<String> known = new LinkedHashSet<>(compartments);
            known.addAll(parameters.keySet());
            known.addAll(definitions.keySet());
            known.addAll(List.of(Expression.POPULATION, Expression.TIME));
            long size = 0;
            for (Expression node : expression.nodes().toList()) {
                if (node instanceof Expression.Name name) {
                    if (!known.contains(name.name())) {
                        throw new ModelException(
                                Fault.of("engine.unknownName", name.name(), Spelling.suggestion(name.name(), known)));
                    }
                    size += definitions.getOrDefault(name.name(), name).nodes().count();
                }
            }
            if (size > MOST_NODES) {
                throw new ModelException(Fault.of("engine.tooLongWrittenOut", MOST_NODES));
            }
            return expression.with(definitions);
        }

        private static Expression parse(String text) {
            try {
                return Expression.parse(text);
            } catch (Rejection e) {
                throw new ModelException(e.fault());
            }
        }
    }
}
