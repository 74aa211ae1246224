package org.roomplan.engine.improvement;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.roomplan.engine.model.Bits;
import org.roomplan.engine.model.Components;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.IntList;
import org.roomplan.engine.model.Part;
import org.roomplan.engine.semester.IndexedSemester;

/**
 * Looks for a plan in which every block has one of its cheapest rooms and every group one room. Such a plan meets the
 * simplest bound, and where one exists the relaxation is no help in finding it. This is graph colouring: each bundle of
 * grouped blocks gets one room, clashes are allowed, and clashes that persist weigh more and more (the breakout
 * method of Morris, 1993).
 */
public final class PerfectPlanSearch {
    private static final int TENURE = 3;
    private static final int MOST_BUNDLES = 4000;
    private static final int STEPS_BETWEEN_DECAYS = 5000;

    private final Part part;
    private final SplittableRandom random;
    private final int[][] bundles;
    private final int[][] candidates;
    private final int[][] neighbours;
    private final int[][] clashWeights;
    /** For each bundle and room, the weight of the clashes that it would have there. */
    private final int[][] pressure;

    private final long[][] tabuUntil;
    private final int[] roomOf;
    private long steps;
    private int stalls;
    private long weighed;
    private int fewestClashing = Integer.MAX_VALUE;
    private int[] bestRooms = {};

    private PerfectPlanSearch(Part part, int[][] bundles, int[][] candidates, SplittableRandom random) {
        this.part = part;
        this.bundles = bundles;
        this.candidates = candidates;
        this.random = random;
        neighbours = new int[bundles.length][];
        Arrays.setAll(neighbours, this::findNeighbours);
        clashWeights = new int[bundles.length][bundles.length];
        pressure = new int[bundles.length][part.rooms()];
        tabuUntil = new long[bundles.length][part.rooms()];
        roomOf = new int[bundles.length];
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            Arrays.fill(clashWeights[bundle], 1);
            roomOf[bundle] = candidates[bundle][random.nextInt(candidates[bundle].length)];
        }
        decay();
    }

    /** Empty if the part plainly has no perfect plan, or is too large. */
    public static Optional<PerfectPlanSearch> of(Part part, SplittableRandom random) {
        Components tied = new Components(part.blocks());
        part.groups()
                .forEach(group -> Arrays.stream(group.blocks()).forEach(block -> tied.join(group.blocks()[0], block)));
        int[][] bundles = tied.sets();
        if (bundles.length > MOST_BUNDLES) {
            return Optional.empty();
        }
        int[][] candidates = new int[bundles.length][];
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            candidates[bundle] = cheapestForAll(part, bundles[bundle]);
            if (candidates[bundle].length == 0) {
                return Optional.empty();
            }
        }
        return Optional.of(new PerfectPlanSearch(part, bundles, candidates, random));
    }

    private static int[] cheapestForAll(Part part, int[] blocks) {
        IntStream rooms = IntStream.range(0, part.rooms());
        for (int block : blocks) {
            long least = IntStream.range(IndexedSemester.NO_ROOM, part.rooms())
                    .mapToLong(room -> part.cost(block, room))
                    .min()
                    .orElseThrow();
            rooms = IntStream.of(
                    rooms.filter(room -> part.cost(block, room) == least).toArray());
        }
        return rooms.toArray();
    }

    private int[] findNeighbours(int bundle) {
        long[] rivals = Bits.empty(part.blocks());
        for (int block : bundles[bundle]) {
            Bits.addAll(rivals, part.clashes().rivalsOf(block));
        }
        return IntStream.range(0, bundles.length)
                .filter(other ->
                        other != bundle && Arrays.stream(bundles[other]).anyMatch(block -> Bits.has(rivals, block)))
                .toArray();
    }

    /** Returns a valid plan: the perfect one, or the nearest so far with its clashing blocks moved out of the way. */
    public int[] advance(Effort effort) {
        IntList clashing = new IntList();
        do {
            clashing.clear();
            for (int bundle = 0; bundle < bundles.length; bundle++) {
                if (pressure[bundle][roomOf[bundle]] > 0) {
                    clashing.add(bundle);
                }
            }
            if (clashing.size() <= fewestClashing) {
                fewestClashing = clashing.size();
                bestRooms = roomOf.clone();
            }
            effort.spend(2L * bundles.length + (long) clashing.size() * part.rooms());
            step(clashing);
            effort.spend(weighed);
            weighed = 0;
        } while (!clashing.isEmpty() && !effort.isUsedUp());
        Seating seating = Seating.empty(part);
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            for (int block : bundles[bundle]) {
                seating.move(
                        block, seating.isFree(block, bestRooms[bundle]) ? bestRooms[bundle] : IndexedSemester.NO_ROOM);
            }
        }
        return Rounding.completed(part, seating);
    }

    private void step(IntList clashing) {
        steps++;
        int bestBundle = -1;
        int bestRoom = 0;
        int bestChange = Integer.MAX_VALUE;
        int ties = 0;
        for (int i = 0; i < clashing.size(); i++) {
            int bundle = clashing.get(i);
            for (int room : candidates[bundle]) {
                int change = pressure[bundle][room] - pressure[bundle][roomOf[bundle]];
                if (change <= bestChange && room != roomOf[bundle] && tabuUntil[bundle][room] < steps) {
                    ties = change < bestChange ? 1 : ties + 1;
                    bestChange = change;
                    if (ties == 1 || random.nextInt(ties) == 0) {
                        bestBundle = bundle;
                        bestRoom = room;
                    }
                }
            }
        }
        if (bestChange >= 0 && !clashing.isEmpty()) {
            weighMore(clashing);
        }
        if (bestChange <= 0 && bestBundle >= 0) {
            tabuUntil[bestBundle][roomOf[bestBundle]] = steps + 1 + random.nextInt(TENURE);
            press(bestBundle, -1);
            roomOf[bestBundle] = bestRoom;
            press(bestBundle, 1);
        }
    }

    private void weighMore(IntList clashing) {
        for (int i = 0; i < clashing.size(); i++) {
            int bundle = clashing.get(i);
            weighed += 2L * neighbours[bundle].length;
            for (int other : neighbours[bundle]) {
                if (pressure[other][roomOf[other]] > 0
                        && Arrays.binarySearch(part.spaces().sharing(roomOf[bundle]), roomOf[other]) >= 0) {
                    clashWeights[bundle][other]++;
                    for (int room : part.spaces().sharing(roomOf[bundle])) {
                        pressure[other][room]++;
                    }
                }
            }
        }
        if (++stalls % STEPS_BETWEEN_DECAYS == 0) {
            decay();
        }
    }

    /** Halves the weights, so that old clashes are forgotten. */
    private void decay() {
        for (int[] row : pressure) {
            Arrays.fill(row, 0);
        }
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            for (int other : neighbours[bundle]) {
                clashWeights[bundle][other] = (clashWeights[bundle][other] + 1) / 2;
            }
            press(bundle, 1);
        }
    }

    private void press(int bundle, int sign) {
        for (int room : part.spaces().sharing(roomOf[bundle])) {
            for (int other : neighbours[bundle]) {
                pressure[other][room] += sign * clashWeights[bundle][other];
            }
        }
    }
}
