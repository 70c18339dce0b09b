package org.cordon.scenarios.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.text.Format;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON from records, maps, lists and numbers. A record's components are its keys, less those that are empty
 * optionals. Numbers that are not finite become null.
 */
public final class Json {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    /** The key of a component whose name Java does not allow. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Name {
        String value();
    }

    /** Records that describe a format need not be public. */
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            Stream.of(components).forEach(component -> component.getAccessor().setAccessible(true));
            return components;
        }
    };

    private Json() {}

    public static void write(Object value, OutputStream out, boolean pretty) throws IOException {
        write(value, out, pretty, Language.EN::say);
    }

    private static void write(Object value, OutputStream out, boolean pretty, Function<Object, Object> words)
            throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            write(value, pretty ? generator.useDefaultPrettyPrinter() : generator, words);
        }
        out.write('\n');
    }

    /** On one line. */
    public static String text(Object value) {
        return text(value, Language.EN::say);
    }

    /** The same, with what to write for each message and numeral. */
    public static String text(Object value, Function<Object, Object> words) {
        return new String(MemoryFolder.bytes(out -> write(value, out, false, words)), StandardCharsets.UTF_8);
    }

    /** By their keys, in their order. */
    public static Map<String, Object> components(Record record) {
        Map<String, Object> components = new LinkedHashMap<>();
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                Name name = component.getAnnotation(Name.class);
                components.put(
                        name == null ? component.getName() : name.value(),
                        component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return components;
    }

    private static void write(@Nullable Object value, JsonGenerator out, Function<Object, Object> words)
            throws IOException {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof Message || value instanceof Numeral) {
            write(words.apply(value), out, words);
        } else if (value instanceof Record record) {
            write(components(record), out, words);
        } else if (value instanceof Optional<?> present) {
            write(present.orElseThrow(), out, words);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (!Optional.empty().equals(entry.getValue())) {
                    out.writeFieldName(entry.getKey().toString());
                    write(entry.getValue(), out, words);
                }
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out, words);
            }
            out.writeEndArray();
        } else if (value instanceof double[] numbers) {
            write(Arrays.stream(numbers).boxed().toList(), out, words);
        } else if (value instanceof Double number) {
            out.writeRawValue(Double.isFinite(number) ? Format.exact(number) : "null");
        } else if (value instanceof Number || value instanceof Boolean) {
            out.writeRawValue(value.toString());
        } else {
            out.writeString(value.toString());
        }
    }
}
