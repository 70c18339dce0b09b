package org.cordon.engine.internal.code;

import java.util.Optional;

/** Finds the incubating Vector API, on which nothing depends at compile time. The command's manifest opens the internal method that loads it. */
final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";

    /** {@code auto}, {@code always} or {@code never}. */
    private static final String POLICY = System.getProperty("cordon.vector", "auto");

    private VectorApi() {}

    static boolean isAutomatic() {
        return POLICY.equals("auto");
    }

    static boolean isForced() {
        return POLICY.equals("always") && lanes().isPresent();
    }

    static Optional<Lanes> lanes() {
        return Found.LANES;
    }

    /** Loaded at the first need. Generated code reads {@link #TYPE}. */
    static final class Found {
        private static final Optional<Species> SPECIES = find();

        static final Class<?> TYPE = SPECIES.<Class<?>>map(Species::type).orElse(Void.class);
        static final Optional<Lanes> LANES = SPECIES.map(Species::length)
                .filter(length -> length > 1 && Loop.BLOCK % length == 0)
                .map(VectorLanes::new);

        private record Species(Class<?> type, int length) {}

        private Found() {}

        private static Optional<Species> find() {
            try {
                if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                    // Unlike --add-modules, this prints no warning and costs short runs nothing.
                    Class.forName("jdk.internal.module.Modules")
                            .getMethod("loadModule", String.class)
                            .invoke(null, MODULE);
                }
                Object species = Class.forName(MODULE + ".DoubleVector")
                        .getField("SPECIES_PREFERRED")
                        .get(null);
                Class<?> api = Class.forName(MODULE + ".VectorSpecies");
                return Optional.of(
                        new Species((Class<?>) api.getMethod("vectorType").invoke(species), (Integer)
                                api.getMethod("length").invoke(species)));
            } catch (ReflectiveOperationException | LinkageError absent) {
                return Optional.empty();
            }
        }
    }
}
