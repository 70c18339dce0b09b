package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.Comparator;

/**
 * What a layer of a value covers.
 *
 * @param label what it calls its places
 * @param places those that it names, in order
 */
public record Scope(Cover cover, String label, int[] places, Among among) {
    public static final Scope ALL = new Scope(Cover.ALL, "", new int[0]);
    public static final Scope DEFAULT = new Scope(Cover.DEFAULT, "default", new int[0]);

    /** From the least specific. A group is more specific than a place. */
    public static final Comparator<Scope> SPECIFICITY = Comparator.<Scope>comparingInt(
                    scope -> scope.hasGroups() ? -scope.among().groups().length : Integer.MIN_VALUE)
            .thenComparing(Scope::cover);

    /** Which places, from the least specific. {@code DEFAULT} is those that no layer names. */
    public enum Cover {
        ALL,
        DEFAULT,
        PARENT,
        PLACE
    }

    /** Which groups, in order, and what it calls them. */
    public record Among(String label, int[] groups) {
        public static final Among EVERYONE = new Among("", new int[0]);
    }

    public Scope(Cover cover, String label, int[] places) {
        this(cover, label, places, Among.EVERYONE);
    }

    public Scope in(Among others) {
        return new Scope(cover, label, places, others);
    }

    /** Whether it names places. */
    public boolean isNamed() {
        return cover == Cover.PARENT || cover == Cover.PLACE;
    }

    public boolean hasGroups() {
        return among.groups().length > 0;
    }

    /** Whether it covers every group of every place. */
    public boolean isWhole() {
        return cover == Cover.ALL && !hasGroups();
    }

    public boolean contains(int place) {
        return !isNamed() || Arrays.binarySearch(places, place) >= 0;
    }

    public boolean containsGroup(int group) {
        return !hasGroups() || Arrays.binarySearch(among.groups(), group) >= 0;
    }

    public boolean contains(int place, int group) {
        return contains(place) && containsGroup(group);
    }

    public boolean hasSameGroups(Scope other) {
        return Arrays.equals(among.groups(), other.among.groups());
    }

    /** Whether {@code ~} under this name takes back a layer under another. Under a group, it takes back all its places. */
    boolean takesBack(Scope earlier) {
        return hasSameGroups(earlier)
                && (cover == Cover.ALL || (cover == earlier.cover && Arrays.equals(places, earlier.places)));
    }

    /** 0 if it names nothing, 1 for places, 2 for groups and 3 for both. A default leaves alone what names more than it could. */
    public int rank() {
        return (hasGroups() ? 2 : 0) + (isNamed() ? 1 : 0);
    }
}
