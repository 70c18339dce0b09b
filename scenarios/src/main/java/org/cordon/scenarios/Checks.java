package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.List;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.format.Folder;

/** Checks the options of the commands. Errors name each by its flag. */
final class Checks {
    private Checks() {}

    static int count(String flag, int value, int most) {
        if (value < 1 || value > most) {
            throw new InputException(flag + " " + value, 0, Message.of("request.numberFromTo", 1, most));
        }
        return value;
    }

    static double within(String flag, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            throw new InputException(
                    flag + " " + value,
                    0,
                    Message.of("request.numberFromTo", Numeral.precise(low), Numeral.precise(high)));
        }
        return value;
    }

    static List<Folder> folders(List<Path> paths) {
        return paths.stream().<Folder>map(Folder.Disk::new).toList();
    }
}
