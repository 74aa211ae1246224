package org.roomplan.engine.relaxation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.roomplan.engine.model.Bits;
import org.roomplan.engine.model.Buckets;
import org.roomplan.engine.model.Clashes;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.IntList;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.problem.Row;

/** Finds the cliques and links that a fractional solution overloads, and puts their rows to use. */
final class BrokenRows {
    /** A clique waits for the next round unless this much of its load is in no row added before it. */
    private static final double FRESH_SHARE = 0.15;

    private final Problem problem;
    private final Clashes clashes;
    private final Prices prices;
    private final Effort effort;
    private final double[] cliqueLoads;
    private final double[] linkLoads;
    private final IntList loaded = new IntList();
    private final IntList members = new IntList();

    BrokenRows(Problem problem, Prices prices, Effort effort) {
        this.problem = problem;
        this.prices = prices;
        this.effort = effort;
        clashes = problem.part().clashes();
        cliqueLoads = new double[clashes.cliqueCount()];
        linkLoads = new double[problem.links().size()];
    }

    /** Returns how many rows were added. */
    int add(Shares shares, double tolerance) {
        int before = prices.rows().size();
        int[] support = shares.support();
        int[][] bySpace = Buckets.of(
                support.length,
                i -> problem.spacesOf(support[i]),
                problem.part().rooms());
        for (int space = 0; space < bySpace.length; space++) {
            int[] choices = bySpace[space];
            if (choices.length > 1) {
                for (int i = 0; i < choices.length; i++) {
                    choices[i] = support[choices[i]];
                }
                addCliques(space, choices, shares, tolerance);
            }
        }
        if (linkLoads.length > 0) {
            addLinks(support, shares, tolerance);
        }
        effort.spend(15L * support.length);
        return prices.rows().size() - before;
    }

    private void addCliques(int space, int[] choices, Shares shares, double tolerance) {
        for (int choice : choices) {
            spread(clashes.cliquesOf(problem.blockOfChoice(choice)), shares.of(choice), cliqueLoads);
        }
        List<Integer> overloaded = new ArrayList<>();
        for (int i = 0; i < loaded.size(); i++) {
            if (cliqueLoads[loaded.get(i)] > 1 + tolerance && !prices.uses(key(loaded.get(i), space))) {
                overloaded.add(loaded.get(i));
            }
        }
        if (!overloaded.isEmpty()) {
            overloaded.sort(Comparator.comparingDouble(clique -> -cliqueLoads[clique]));
            long[] covered = Bits.empty(problem.part().blocks());
            for (int clique : overloaded) {
                if (freshLoad(clashes.clique(clique), covered, choices, shares) >= FRESH_SHARE * cliqueLoads[clique]) {
                    Bits.addAll(covered, clashes.clique(clique));
                    members.clear();
                    problem.collect(clashes.clique(clique), space, members);
                    prices.use(new Row(members.toArray(), null, 1), key(clique, space));
                    effort.spend(100 + 2L * problem.choicesIn(space).length);
                }
            }
        }
        while (!loaded.isEmpty()) {
            cliqueLoads[loaded.pop()] = 0;
        }
    }

    private double freshLoad(long[] clique, long[] covered, int[] choices, Shares shares) {
        double load = 0;
        for (int choice : choices) {
            int block = problem.blockOfChoice(choice);
            load += Bits.has(clique, block) && !Bits.has(covered, block) ? shares.of(choice) : 0;
        }
        effort.spend(2L * choices.length);
        return load;
    }

    private void addLinks(int[] support, Shares shares, double tolerance) {
        for (int choice : support) {
            spread(problem.linksOf(choice), shares.of(choice), linkLoads);
        }
        while (!loaded.isEmpty()) {
            int link = loaded.pop();
            Row row = problem.links().get(link);
            if (linkLoads[link] > row.limit() + tolerance) {
                prices.use(row, row);
            }
            linkLoads[link] = 0;
        }
    }

    private void spread(int[] rows, double share, double[] loads) {
        for (int row : rows) {
            if (loads[row] == 0) {
                loaded.add(row);
            }
            loads[row] += share;
        }
        effort.spend(2L * rows.length);
    }

    private long key(int clique, int space) {
        return (long) clique * problem.part().rooms() + space;
    }
}
