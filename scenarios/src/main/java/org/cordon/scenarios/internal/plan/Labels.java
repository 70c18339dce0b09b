package org.cordon.scenarios.internal.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cordon.regions.Message;

/**
 * What a scenario and its parts are called on screen. The texts of bundled files have translations. A user's own are shown as they were
 * typed, in every language.
 *
 * @param description {@link Message#NONE} if there is none
 * @param meanings what the model says of its compartments, parameters and other parts
 * @param assumed by parameter, what its default stands for, if relying on it deserves a warning
 * @param bundled for each kind of part, the names that come from a bundled file
 */
public record Labels(
        Message title,
        Message description,
        Message model,
        Map<String, Message> meanings,
        Map<String, Message> assumed,
        Map<Part, Map<String, Message>> bundled) {

    /** The kinds of thing that have a name. */
    public enum Part {
        MEASURE,
        OBSERVATION,
        LINKS,
        SEED,
        FLOW,
        INDICATOR,
        SETTING
    }

    public Message name(Part part, String name) {
        return bundled.getOrDefault(part, Map.of()).getOrDefault(name, Message.plain(name));
    }

    public Message measure(String name) {
        return name(Part.MEASURE, name);
    }

    /** With the names that Cordon has given to more measures. */
    Labels withMeasures(Map<String, Message> more) {
        return with(Part.MEASURE, more, meanings);
    }

    /** With those of the flow of imports that a search for the origin adds, and of its parameter. */
    Labels withImports(String flow, String parameter) {
        Map<String, Message> more = new LinkedHashMap<>(meanings);
        more.put(parameter, Message.of("origin.importsPerDay"));
        return with(Part.FLOW, Map.of(flow, Message.of("origin.imports")), more);
    }

    private Labels with(Part part, Map<String, Message> more, Map<String, Message> newMeanings) {
        Map<String, Message> ofPart = new LinkedHashMap<>(bundled.getOrDefault(part, Map.of()));
        ofPart.putAll(more);
        Map<Part, Map<String, Message>> names = new LinkedHashMap<>(bundled);
        names.put(part, ofPart);
        return new Labels(title, description, model, newMeanings, assumed, names);
    }

    public Message observation(String name) {
        return name(Part.OBSERVATION, name);
    }

    public Optional<Message> meaning(String name) {
        return Optional.ofNullable(meanings.get(name));
    }
}
