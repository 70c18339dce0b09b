package org.cordon.scenarios;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.text.Hints;
import org.cordon.scenarios.internal.write.Json;

/** Requests to and from JSON, by the names and the types of their components. */
final class RequestJson {
    private static final Location WHERE = new Location("request", 0);

    /** By command. */
    private static final Map<String, Class<?>> TYPES = new TreeMap<>(Map.ofEntries(
            Map.entry("run", RunRequest.class),
            Map.entry("check", CheckRequest.class),
            Map.entry("check-table", CheckTableRequest.class),
            Map.entry("compare", CompareRequest.class),
            Map.entry("fit", FitRequest.class),
            Map.entry("predict", PredictRequest.class),
            Map.entry("backtest", BacktestRequest.class),
            Map.entry("origin", OriginRequest.class),
            Map.entry("sweep", SweepRequest.class),
            Map.entry("ensemble", EnsembleRequest.class),
            Map.entry("optimise", OptimiseRequest.class),
            Map.entry("indicators", IndicatorsRequest.class),
            Map.entry("forecast", ExtrapolateRequest.class),
            Map.entry("view", ViewRequest.class),
            Map.entry("guess", GuessRequest.class)));

    private RequestJson() {}

    static Map<String, Object> write(Request<?> request, Function<Scenario, ScenarioSource> sources) {
        Map<String, Object> object = new LinkedHashMap<>();
        TYPES.forEach((command, type) -> {
            if (type.isInstance(request)) {
                object.put("command", command);
            }
        });
        Json.components((Record) request).forEach((key, value) -> object.put(key, plain(value, sources)));
        return object;
    }

    private static Object plain(Object value, Function<Scenario, ScenarioSource> sources) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> plain(item, sources)).toList();
        }
        if (value instanceof Optional<?> given) {
            return given.map(item -> plain(item, sources));
        }
        if (value instanceof Scenario scenario) {
            return sources.apply(scenario);
        }
        return value instanceof Enum<?> choice ? Format.word(choice) : value;
    }

    static JsonNode tree(String json) {
        StreamReadConstraints anyFile = StreamReadConstraints.builder()
                .maxStringLength(Integer.MAX_VALUE)
                .build();
        try {
            return new ObjectMapper(
                            JsonFactory.builder().streamReadConstraints(anyFile).build())
                    .readTree(json);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    WHERE.file(),
                    e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                    Message.of("request.notJson"));
        }
    }

    static Request<?> read(JsonNode object) {
        String command = object.path("command").asText();
        Class<?> type = TYPES.get(command);
        if (type == null) {
            throw WHERE.error(Message.of("request.noSuchCommand", command, Hints.nearest(command, TYPES.keySet())));
        }
        return (Request<?>) record(object.<ObjectNode>deepCopy().without("command"), type);
    }

    private static Object record(JsonNode object, Class<?> type) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<String> keys = components.stream().map(RecordComponent::getName).toList();
        object.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                throw WHERE.error(Message.of("request.unknownKey", key, Hints.nearest(key, keys)));
            }
        });
        Object[] values = components.stream()
                .map(each -> object.hasNonNull(each.getName())
                        ? value(object.get(each.getName()), each.getGenericType(), each.getName())
                        : absent(each))
                .toArray();
        try {
            return type.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object absent(RecordComponent component) {
        Default usual = component.getAnnotation(Default.class);
        if (usual != null) {
            return value(tree(usual.value()), component.getGenericType(), component.getName());
        }
        Object empty = Map.<Class<?>, Object>of(
                        Optional.class,
                        Optional.empty(),
                        List.class,
                        List.of(),
                        Map.class,
                        Map.of(),
                        boolean.class,
                        false)
                .get(component.getType());
        if (empty == null) {
            throw WHERE.error(Message.of("request.missing", component.getName()));
        }
        return empty;
    }

    /** One item stands for a list of it, and a name for a scenario. */
    private static Object value(JsonNode node, Type type, String key) {
        if (type instanceof ParameterizedType generic) {
            Type[] parts = generic.getActualTypeArguments();
            Function<JsonNode, Object> item = each -> value(each, parts[parts.length - 1], key);
            if (generic.getRawType().equals(Optional.class)) {
                return Optional.of(item.apply(node));
            }
            if (generic.getRawType().equals(List.class)) {
                return (node.isArray() ? node.valueStream() : Stream.of(node))
                        .map(item)
                        .toList();
            }
            Map<String, Object> entries = new LinkedHashMap<>();
            require(node.isObject(), node, key).forEachEntry((name, each) -> entries.put(name, item.apply(each)));
            return entries;
        }
        if (type.equals(Scenario.class)) {
            return node.isTextual()
                    ? Scenario.load(node.asText())
                    : ((ScenarioSource) value(node, ScenarioSource.class, key)).open();
        }
        Class<?> simple = (Class<?>) type;
        return simple.isRecord() ? record(require(node.isObject(), node, key), simple) : scalar(node, simple, key);
    }

    private static Object scalar(JsonNode node, Class<?> type, String key) {
        if (type == boolean.class) {
            return require(node.isBoolean(), node, key).asBoolean();
        }
        if (type == int.class || type == Integer.class) {
            return require(node.canConvertToExactIntegral() && node.canConvertToInt(), node, key)
                    .asInt();
        }
        if (type == long.class) {
            return require(node.canConvertToExactIntegral() && node.canConvertToLong(), node, key)
                    .asLong();
        }
        if (type == double.class || type == Double.class) {
            return require(node.isNumber(), node, key).asDouble();
        }
        String text = require(node.isTextual(), node, key).asText();
        if (type.isEnum()) {
            List<String> words = Stream.of(type.getEnumConstants())
                    .map(choice -> Format.word((Enum<?>) choice))
                    .toList();
            if (!words.contains(text)) {
                throw WHERE.error(Message.of("request.noSuchChoice", key, text, words));
            }
            return type.getEnumConstants()[words.indexOf(text)];
        }
        try {
            return type == LocalDate.class ? LocalDate.parse(text) : type == Path.class ? Path.of(text) : text;
        } catch (DateTimeParseException | InvalidPathException e) {
            return require(false, node, key);
        }
    }

    private static JsonNode require(boolean suits, JsonNode node, String key) {
        if (!suits) {
            throw WHERE.error(Message.of("request.wrongType", key, node.toString()));
        }
        return node;
    }
}
