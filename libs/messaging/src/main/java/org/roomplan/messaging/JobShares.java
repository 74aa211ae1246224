package org.roomplan.messaging;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.roomplan.contracts.events.Topic;

/**
 * Spreads a run's jobs evenly over the solvers. The consumer group deals the job topic's partitions out in turn, so the first n
 * belong to n different solvers; should solvers come or go, the jobs are still done, only less evenly.
 */
public final class JobShares {
    private JobShares() {}

    /** At most one share for each solver, none empty. Each piece of work, largest first, joins the lightest share. */
    public static <T> List<List<T>> of(Collection<T> work, ToLongFunction<T> size, int solvers) {
        int count = Math.min(work.size(), usable(solvers));
        List<List<T>> shares =
                Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
        long[] loads = new long[count];
        for (T next :
                work.stream().sorted(Comparator.comparingLong(size).reversed()).toList()) {
            int lightest = 0;
            for (int share = 1; share < count; share++) {
                lightest = loads[share] < loads[lightest] ? share : lightest;
            }
            shares.get(lightest).add(next);
            loads[lightest] += Math.max(1, size.applyAsLong(next));
        }
        return shares;
    }

    /** Runs begin at different partitions, so that small ones do not all meet on one solver. */
    public static int partition(UUID run, int share, int solvers) {
        int usable = usable(solvers);
        return (Math.floorMod(run.hashCode(), usable) + share) % usable;
    }

    private static int usable(int solvers) {
        return Math.max(1, Math.min(solvers, Topic.JOBS.partitions()));
    }
}
