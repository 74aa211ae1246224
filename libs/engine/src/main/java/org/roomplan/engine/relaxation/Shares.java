package org.roomplan.engine.relaxation;

import java.util.Arrays;
import org.roomplan.engine.model.IntList;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.problem.Row;

/** A fractional solution: the share that each variable gives to each of its choices. */
public final class Shares {
    /** A share this close to 0 or 1 counts as whole. */
    public static final double WHOLE = 1e-5;

    private final double[] shares;
    private final IntList support = new IntList();

    Shares(int choices) {
        shares = new double[choices];
    }

    void clear() {
        for (int i = 0; i < support.size(); i++) {
            shares[support.get(i)] = 0;
        }
        support.clear();
    }

    void set(int choice, double share) {
        shares[choice] = share;
        support.add(choice);
    }

    public double of(int choice) {
        return shares[choice];
    }

    /** The choices with a share, ascending. */
    public int[] support() {
        return support.toArray();
    }

    /** The choices whose share is not whole, ascending. */
    public int[] fractional() {
        IntList found = new IntList();
        for (int i = 0; i < support.size(); i++) {
            double share = shares[support.get(i)];
            if (share > WHOLE && share < 1 - WHOLE) {
                found.add(support.get(i));
            }
        }
        return found.toArray();
    }

    /** These choices in the order of their shares. */
    public int[] largestFirst(int[] choices) {
        long[] keys = new long[choices.length];
        Arrays.setAll(keys, i -> (long) -Float.floatToIntBits((float) shares[choices[i]]) << Integer.SIZE | choices[i]);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** Each variable's choice with the largest share. */
    public int[] rounded(Problem problem) {
        int[] taken = new int[problem.variables()];
        Arrays.setAll(taken, problem::firstChoice);
        for (int i = 0; i < support.size(); i++) {
            int choice = support.get(i);
            if (shares[choice] > shares[taken[problem.variableOf(choice)]]) {
                taken[problem.variableOf(choice)] = choice;
            }
        }
        return taken;
    }

    double load(Row row) {
        return row.load(shares);
    }
}
