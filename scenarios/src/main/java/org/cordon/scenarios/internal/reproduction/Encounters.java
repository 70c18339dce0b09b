package org.cordon.scenarios.internal.reproduction;

import java.util.Arrays;

/** How infectious people in each cell become the prevalence that each cell meets, as in docs/groups.md. */
final class Encounters {
    private final Edges outward;
    private final Edges homeward;
    private final double[][][] contacts;

    /** By cell, one over the people among whom contacts with it are made. */
    private final double[] perHead;

    /** {@code contacts} are for each place or for all; with {@code alike}, they are factors on meeting anyone present. */
    Encounters(Edges outward, Edges homeward, double[] people, double[][][] contacts, boolean alike) {
        this.outward = outward;
        this.homeward = homeward;
        this.contacts = contacts;
        double[] crowds = outward.mix(people);
        perHead = Arrays.stream(alike ? Sheet.total(crowds, groups()) : crowds)
                .map(crowd -> crowd > 0 ? 1 / crowd : 0)
                .toArray();
    }

    int groups() {
        return contacts[0].length;
    }

    double[] prevalence(double[] infectious) {
        double[] present = outward.mix(infectious);
        for (int cell = 0; cell < present.length; cell++) {
            present[cell] *= perHead[cell];
        }
        int groups = groups();
        double[] met = new double[present.length];
        for (int place = 0, first = 0; first < met.length; place++, first += groups) {
            double[][] matrix = contacts[place % contacts.length];
            for (int a = 0; a < groups; a++) {
                double sum = 0;
                for (int b = 0; b < groups; b++) {
                    sum += matrix[a][b] * present[first + b];
                }
                met[first + a] = sum;
            }
        }
        return homeward.mix(met);
    }
}
