package org.roomplan.engine.model;

import java.util.function.IntFunction;

/** Turns "which buckets does this item belong to" into "which items does this bucket hold". */
public final class Buckets {
    public static final int[] EMPTY = {};

    private Buckets() {}

    /** Each item is in one bucket, or in none where its entry is negative. */
    public static int[][] of(int[] bucketOf, int buckets) {
        int[] sizes = new int[buckets];
        for (int bucket : bucketOf) {
            if (bucket >= 0) {
                sizes[bucket]++;
            }
        }
        int[][] items = allocate(sizes);
        for (int item = bucketOf.length - 1; item >= 0; item--) {
            if (bucketOf[item] >= 0) {
                items[bucketOf[item]][--sizes[bucketOf[item]]] = item;
            }
        }
        return items;
    }

    /** Each item is in any number of buckets. */
    public static int[][] of(int count, IntFunction<int[]> bucketsOf, int buckets) {
        int[] sizes = new int[buckets];
        for (int item = 0; item < count; item++) {
            for (int bucket : bucketsOf.apply(item)) {
                sizes[bucket]++;
            }
        }
        int[][] items = allocate(sizes);
        for (int item = count - 1; item >= 0; item--) {
            for (int bucket : bucketsOf.apply(item)) {
                items[bucket][--sizes[bucket]] = item;
            }
        }
        return items;
    }

    private static int[][] allocate(int[] sizes) {
        int[][] items = new int[sizes.length][];
        for (int bucket = 0; bucket < sizes.length; bucket++) {
            items[bucket] = sizes[bucket] == 0 ? EMPTY : new int[sizes[bucket]];
        }
        return items;
    }
}
