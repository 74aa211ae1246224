package org.roomplan.engine.branching;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.relaxation.Prices;
import org.roomplan.engine.relaxation.Relaxation;
import org.roomplan.engine.relaxation.WarmStart;

/**
 * The search tree. It follows one side of each split down, and then goes on at the open node with the lowest bound. When
 * there is no room for more open nodes it goes depth first, which needs next to none.
 */
final class Tree {
    private static final long MOST_BYTES_IN_STARTS = 32 << 20;

    private final Workspace work;
    private final SplitChooser chooser;
    private final int mostOpenNodes;
    private final int rootMark;
    private final WarmStart rootStart;
    private final double[] rootBounds;
    private final long costAtRoot;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final Deque<Node> overflow = new ArrayDeque<>();
    private @Nullable Node current;
    private long bytesInStarts;
    private long nodes;

    /** The decisions from a node back to the root. */
    private record Path(@Nullable Path parent, Split split, boolean cheapSide) {}

    private record Node(
            @Nullable Path path, double bound, @Nullable WarmStart start) {}

    /** Starts from a solved relaxation. */
    Tree(Workspace work, int mostOpenNodes) {
        this.work = work;
        this.mostOpenNodes = mostOpenNodes;
        chooser = new SplitChooser(work);
        rootMark = work.domains().removed();
        rootStart = work.relaxation().save();
        Prices prices = work.relaxation().prices();
        rootBounds = new double[work.problem().choices()];
        Arrays.setAll(rootBounds, choice -> prices.bound() + prices.reducedCost(choice));
        costAtRoot = work.incumbent().cost();
        current = new Node(null, prices.bound(), null);
    }

    /** How many choices the root's prices rule out now, if the incumbent has got better since; else 0. */
    long hopelessAtRoot() {
        long cost = work.incumbent().cost();
        return cost == costAtRoot
                ? 0
                : Arrays.stream(rootBounds).filter(bound -> bound > cost - 1).count();
    }

    long nodes() {
        return nodes;
    }

    /** No solution that beats the incumbent costs less. */
    long bound() {
        double lowest = current == null ? Double.POSITIVE_INFINITY : current.bound();
        lowest = open.isEmpty() ? lowest : Math.min(lowest, open.element().bound());
        for (Node node : overflow) {
            lowest = Math.min(lowest, node.bound());
        }
        return Math.min(work.incumbent().cost(), (long) Math.ceil(lowest));
    }

    /** Goes on until the effort is used up, the incumbent gets better or no node is left. */
    void advance() {
        long cost = work.incumbent().cost();
        while (work.incumbent().cost() == cost
                && !work.effort().isUsedUp()
                && (current != null || !open.isEmpty() || !overflow.isEmpty())) {
            if (current == null) {
                jump(overflow.isEmpty() ? open.remove() : overflow.pop());
            } else {
                visit(current);
            }
        }
    }

    /** Leaves the domains and the relaxation as they were at the root. */
    void abandon() {
        work.relaxation().restore(rootStart);
        work.domains().undoTo(rootMark);
    }

    private void jump(Node node) {
        WarmStart start = node.start();
        bytesInStarts -= start == null ? 0 : start.bytes();
        if (isHopeless(node.bound())) {
            return;
        }
        work.domains().undoTo(rootMark);
        for (Path path = node.path(); path != null; path = path.parent()) {
            decide(path);
        }
        if (work.domains().propagate()) {
            current = node;
            if (start != null) {
                work.relaxation().restore(start);
            }
        }
    }

    private void visit(Node node) {
        Relaxation.Outcome outcome = work.relax();
        if (outcome == Relaxation.Outcome.PAUSED) {
            return;
        }
        nodes++;
        current = null;
        double bound = Math.max(node.bound(), work.relaxation().prices().bound());
        Path path = node.path();
        if (path != null) {
            chooser.learn(
                    path.split(),
                    path.cheapSide(),
                    Math.min(bound, (double) work.incumbent().cost()) - node.bound());
        }
        if (outcome == Relaxation.Outcome.CUT_OFF) {
            return;
        }
        Split split = chooser.choose();
        if (split == null) {
            work.incumbent()
                    .offer(IntStream.range(0, work.problem().variables())
                            .map(work.domains()::cheapest)
                            .toArray());
        } else if (work.tighten()) {
            branch(path, split, bound);
        }
    }

    private void branch(@Nullable Path path, Split split, double bound) {
        boolean cheapFirst = chooser.expected(split, true) <= chooser.expected(split, false);
        WarmStart start =
                bytesInStarts < MOST_BYTES_IN_STARTS ? work.relaxation().save() : null;
        bytesInStarts += start == null ? 0 : start.bytes();
        Node later = new Node(new Path(path, split, !cheapFirst), bound, start);
        if (open.size() < mostOpenNodes) {
            open.add(later);
        } else {
            overflow.push(later);
        }
        Path next = new Path(path, split, cheapFirst);
        decide(next);
        current = work.domains().propagate() ? new Node(next, bound, null) : null;
    }

    private void decide(Path path) {
        work.domains()
                .removeRange(
                        path.split().from(work.problem(), path.cheapSide()),
                        path.split().to(work.problem(), path.cheapSide()));
    }

    private boolean isHopeless(double bound) {
        return (long) Math.ceil(bound) >= work.incumbent().cost();
    }
}
