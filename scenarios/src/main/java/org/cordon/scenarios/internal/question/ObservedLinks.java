package org.cordon.scenarios.internal.question;

import java.util.List;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.mobility.Link;

/**
 * A table of links to which the gravity law of a mobility entry is fitted.
 *
 * @param route the index of that entry
 * @param units the places that the links join
 * @param smallest a pair that the table lacks has fewer people than this
 */
public record ObservedLinks(
        String name, int route, Territory units, List<Link> links, double smallest, Location where) {}
