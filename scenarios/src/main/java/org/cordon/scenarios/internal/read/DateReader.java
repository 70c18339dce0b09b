package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Value;

/** Reads a date, a date and time, or another item's date; each plus or minus days. */
final class DateReader {
    private static final Message EXPECTED = Message.of("scenario.aDate");
    private static final Pattern OFFSET =
            Pattern.compile("(?s)(.*\\S)\\s*([-+−])\\s*(\\d{1,6}(?:\\.\\d+)?)(?: *days?)?");
    private static final Pattern FIXED = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:.]+)?");
    private static final Pattern ANCHOR = Pattern.compile("(?s)start|end|.+\\.(from|until|date)");

    private final Node root;

    DateReader(Node root) {
        this.root = root;
    }

    /** A {@code whole} date has no time of day. */
    Value.When read(Node node, boolean whole) {
        String text = Node.isoDate(node.text());
        double days = 0;
        Matcher offset = OFFSET.matcher(text);
        if (!FIXED.matcher(text).matches() && offset.matches()) {
            text = offset.group(1);
            days = (offset.group(2).equals("+") ? 1 : -1) * Double.parseDouble(offset.group(3));
        }
        if (ANCHOR.matcher(text).matches() && !(whole && days != Math.rint(days))) {
            return new Value.Relative(anchor(text, node), days, node.where());
        }
        if (FIXED.matcher(text).matches() && !(whole && (text.contains("T") || days != Math.rint(days)))) {
            try {
                LocalDateTime instant = text.contains("T")
                        ? LocalDateTime.parse(text)
                        : LocalDate.parse(text).atStartOfDay();
                double part = instant.toLocalTime().toNanoOfDay() / Calendar.NANOS_PER_DAY;
                return new Value.Fixed(instant.toLocalDate(), days + part, node.where());
            } catch (DateTimeParseException e) {
                throw node.expected(EXPECTED);
            }
        }
        throw node.expected(whole && text.contains("T") ? Message.of("scenario.aWholeDate") : EXPECTED);
    }

    Handle anchor(String name, Node node) {
        Address address = Address.of(name, root, List.of(), node.where());
        return Names.handle(address)
                .filter(handle -> handle.key().kind().isDate())
                .filter(handle -> handle.key() != Key.ZONES_DATE || root.has("zones"))
                .orElseThrow(() -> node.error(Message.of("scenario.noSuchDate", name)));
    }
}
