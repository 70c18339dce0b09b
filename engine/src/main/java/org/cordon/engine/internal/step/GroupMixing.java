package org.cordon.engine.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.engine.internal.code.Matrix;
import org.cordon.engine.internal.code.Product;
import org.cordon.engine.internal.expression.Operator;

/**
 * Totals and prevalence between groups. If group g of place i spends a share P[g][i][j] of its time in j, group a meets
 * Σj P[a][i][j] Σb C[j][a][b] (Σk P[b][k][j] I[k][b]) / (Σk P[b][k][j] N[k][b]).
 */
final class GroupMixing {
    /** Groups that commute alike, so that each link is read once for them all. */
    private record Commuters(Product product, Matrix outward, Matrix homeward) {}

    private final Kernel kernel;
    private final Couplings couplings;
    private final Topology topology;
    private final int groups;
    private final int span;
    private final List<Commuters> commuters = new ArrayList<>();
    private final double[][] banks = new double[Couplings.MET + 1][0];

    /** By group and place, the people who are there at any time. */
    private double[] crowds = {};

    /** By the group met, the group that meets it, and place. */
    private final double[] contacts;

    /** Whether contacts are with anyone present, so that they go with the size of the group met. */
    private boolean alike = true;

    /** The same over the people among whom they are made, then its transpose. Each is empty until it is needed. */
    private final double[][] weights = {{}, {}};

    /** Whether some group has no commuters. */
    private boolean someStay;

    GroupMixing(Kernel kernel, Couplings couplings, Topology topology) {
        this.kernel = kernel;
        this.couplings = couplings;
        this.topology = topology;
        groups = topology.groups;
        span = topology.places() / groups;
        contacts = new double[groups * groups * span];
        Arrays.fill(contacts, 1);

        banks[Couplings.PRESENT] = new double[groups * span];
        banks[Couplings.MET] = new double[groups * span];
    }

    /** Takes a matrix for each place, or none for contacts of 1. */
    void setContacts(double[][][] matrices, boolean withAnyone) {
        Arrays.fill(contacts, 1);
        for (int place = 0; place < matrices.length; place++) {
            for (int a = 0; a < groups; a++) {
                for (int b = 0; b < groups; b++) {
                    contacts[(b * groups + a) * span + place] = matrices[place][a][b];
                }
            }
        }
        alike = withAnyone;
        Arrays.fill(weights, new double[0]);
    }

    /** Takes a share for each group, link after link. */
    void setCommuting(double[] shares) {
        int links = topology.commuting.size();
        crowds = topology.populations.clone();
        List<double[]> kinds = new ArrayList<>();
        List<List<Integer>> rows = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            double[] time = time(shares, group);
            if (Arrays.stream(time, 0, links).anyMatch(share -> share != 0)) {
                int kind = IntStream.range(0, kinds.size())
                        .filter(n -> Arrays.equals(kinds.get(n), time))
                        .findFirst()
                        .orElse(kinds.size());
                if (kind == kinds.size()) {
                    kinds.add(time);
                    rows.add(new ArrayList<>());
                }
                rows.get(kind).add(group * span);
            }
        }
        someStay = rows.stream().mapToInt(List::size).sum() < groups;
        commuters.clear();
        for (int kind = 0; kind < kinds.size(); kind++) {
            commuters.add(new Commuters(
                    new Product(rows.get(kind), rows.get(kind), false),
                    new Matrix(topology.outward, kinds.get(kind)),
                    new Matrix(topology.homeward, kinds.get(kind))));
        }
        Arrays.fill(weights, new double[0]);
    }

    /** A group's share of time along each link, then at home in each place. It also moves the group's part of the crowds. */
    private double[] time(double[] shares, int group) {
        int links = topology.commuting.size();
        double[] time = new double[links + span];
        Arrays.fill(time, links, time.length, 1);
        for (int link = 0; link < links; link++) {
            Topology.Route route = topology.commuting.get(link);
            time[link] = shares[link * groups + group];
            time[links + route.from()] -= time[link];
            double away = time[link] * topology.populations[group * span + route.from()];
            crowds[group * span + route.from()] -= away;
            crowds[group * span + route.to()] += away;
        }
        Mixing.requireTimeAtHome(time);
        return time;
    }

    /** Fills the rows of {@link Bank#PREVALENCE} from {@link Bank#INPUT}: those that the flows need, or all. */
    void mix(double[][] tile, double[] clock, boolean all) {
        double[] rows = tile[Bank.PREVALENCE];
        for (int n = 0; n < calls(all); n++) {
            kernel.couplingArguments[n].run(tile, clock, 0, kernel.width);
            couple(n, rows, (1 + n) * kernel.width, false);
        }
    }

    int calls(boolean all) {
        return all ? couplings.calls.size() : couplings.ofFlows;
    }

    /** From the derivatives with respect to a call, in its row, to those with respect to its argument, in the first row. */
    void back(int call, double[] rows) {
        System.arraycopy(rows, (1 + call) * kernel.width, rows, 0, kernel.width);
        couple(call, rows, 0, true);
    }

    /** From the first row to the one that begins at {@code start}. */
    private void couple(int call, double[] rows, int start, boolean transposed) {
        if (couplings.calls.get(call).operator() == Operator.TOTAL) {
            total(rows, start);
            return;
        }
        int side = transposed ? 1 : 0;
        if (weights[side].length == 0) {
            weights[side] = weigh(transposed);
        }
        banks[Couplings.CONTACTS] = weights[side];
        prevalence(rows, start);
    }

    private void total(double[] rows, int start) {
        for (int group = 1; group < groups; group++) {
            for (int place = 0; place < span; place++) {
                rows[place] += rows[group * span + place];
            }
        }
        for (int group = 0; group < groups; group++) {
            System.arraycopy(rows, 0, rows, start + group * span, span);
        }
    }

    private void prevalence(double[] rows, int start) {

        double[] present = banks[Couplings.PRESENT];
        double[] met = banks[Couplings.MET];
        if (someStay) {
            System.arraycopy(rows, 0, present, 0, present.length);
        }
        for (Commuters kind : commuters) {
            kind.product().multiply(kind.outward(), rows, present);
        }
        for (int group = 0; group < groups; group++) {
            kernel.meet.run(banks, banks[0], group * span, span);
        }
        if (someStay) {
            System.arraycopy(met, 0, present, 0, present.length);
        }
        for (Commuters kind : commuters) {
            kind.product().multiply(kind.homeward(), met, present);
        }
        System.arraycopy(present, 0, rows, start, present.length);
    }

    /** Divides the contacts by the people among whom they are made. */
    private double[] weigh(boolean transposed) {
        double[] everyone = new double[span];
        for (int cell = 0; cell < crowds.length; cell++) {
            everyone[cell % span] += crowds[cell];
        }
        double[] divided = new double[contacts.length];
        for (int b = 0; b < groups; b++) {
            for (int place = 0; place < span; place++) {
                double crowd = alike ? everyone[place] : crowds[b * span + place];
                double perHead = crowd > 0 ? 1 / crowd : 0;
                for (int a = 0; a < groups; a++) {
                    divided[(transposed ? a * groups + b : b * groups + a) * span + place] =
                            contacts[(b * groups + a) * span + place] * perHead;
                }
            }
        }
        return divided;
    }
}
