package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Place;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.run.Trajectory;

/** One run. Series have a value for each of {@link #dates}, and every array is a copy. */
public final class Result {
    private final Trajectory run;

    Result(Trajectory run) {
        this.run = run;
    }

    /** From the start to the end, both included. */
    public List<LocalDate> dates() {
        return IntStream.rangeClosed(0, run.plan().calendar().days())
                .mapToObj(run.plan().calendar()::date)
                .toList();
    }

    public List<Place> places() {
        return run.plan().shown().territory().places();
    }

    /** The compartments, the flows and the indicators. */
    public List<String> columns() {
        return run.columns();
    }

    /** A column in one place, given by code or by name. */
    public double[] series(String column, String place) {
        int[] found = run.plan().shown().places(place, new Location("place", 0));
        if (found.length > 1) {
            throw new InputException("place", 0, Text.quote(place) + " covers several places. Name one of them.");
        }
        return run.series(column, found[0]).clone();
    }

    /** A column over all places: the sum, or for an indicator the mean by population. */
    public double[] total(String column) {
        return run.total(column).clone();
    }

    /** People between two places. */
    public double[] travelling() {
        return run.travelling().clone();
    }

    /** {@code green}, {@code orange} or {@code red} for each place; empty if the scenario has no zones. */
    public Map<Place, String> zones() {
        Map<Place, String> zones = new LinkedHashMap<>();
        run.zoning()
                .ifPresent(zoning -> places().forEach(place ->
                        zones.put(place, zoning.zone(zones.size()).label())));
        return zones;
    }
}
