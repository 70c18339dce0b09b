package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.List;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.text.Format;

/** Checks the options of the commands. Errors name each by its flag. */
final class Checks {
    private Checks() {}

    static int count(String flag, int value, int most) {
        if (value < 1 || value > most) {
            throw new InputException(flag + " " + value, 0, "Give a number from 1 to " + most + ".");
        }
        return value;
    }

    static double within(String flag, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            throw new InputException(
                    flag + " " + value,
                    0,
                    "Give a number from " + Format.precise(low) + " to " + Format.precise(high) + ".");
        }
        return value;
    }

    static List<Folder> folders(List<Path> paths) {
        return paths.stream().<Folder>map(Folder.Disk::new).toList();
    }
}
