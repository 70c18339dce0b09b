package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;

/** A {@link ModelStructure} in sentences, for the user to check. */
public final class StructureText {
    private StructureText() {}

    public static List<Message> of(Plan plan) {
        ModelStructure structure = plan.structure();
        ModelFile.Roles roles = structure.roles();
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of("structure.infections", orElse(roles.infections(), Message.of("structure.noneFound"))));
        if (!structure.infected().isEmpty()) {
            lines.add(Message.of("structure.susceptible", structure.susceptible(), structure.naive()));
            lines.add(Message.of("structure.infected", structure.infected(), structure.infectious()));
        }
        if (!structure.reservoirs().isEmpty()) {
            lines.add(Message.of("structure.reservoirs", structure.reservoirs()));
        }
        if (structure.strains().size() > 1) {
            lines.add(Message.of("structure.strains", structure.strains()));
        }
        lines.add(Message.of(
                "structure.dead", role(roles.deaths(), structure.declared().deaths())));
        lines.add(Message.of(
                "structure.hospital",
                role(roles.hospital(), structure.declared().hospital())));
        plan.model().indicators().forEach(name -> lines.add(indicator(name, structure)));
        return lines;
    }

    private static Message indicator(String name, ModelStructure structure) {
        Message what = structure.isCount(name)
                ? Message.of("structure.count")
                : structure.isShare(name) ? Message.of("structure.share") : Message.of("structure.ratio");
        return switch (structure.aggregation(name).kind()) {
            case SUM -> Message.of("structure.summed", name, what);
            case MEAN -> Message.of("structure.averaged", name, what);
            case RATIO -> Message.of("structure.pooled", name, what);
        };
    }

    private static Object role(List<String> names, Optional<List<String>> declared) {
        return declared.isEmpty() && !names.isEmpty()
                ? Message.of("structure.byDefault", names)
                : orElse(names, Message.of("structure.noneDeclared"));
    }

    private static Object orElse(List<String> names, Message none) {
        return names.isEmpty() ? none : names;
    }
}
