package org.roomplan.engine.branching;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.relaxation.Relaxation;
import org.roomplan.engine.relaxation.WarmStart;

/** Searches open nodes: it follows one side of each split down, and leaves the other open. */
final class Tree {
    private final Workspace work;
    private final SplitChooser chooser;
    private final OpenNodes open;
    private final int rootMark;
    private @Nullable Node current;
    private long nodes;

    /** The workspace's domains are those of the root. */
    Tree(Workspace work, int mostOpenNodes) {
        this.work = work;
        chooser = new SplitChooser(work);
        open = new OpenNodes(mostOpenNodes);
        rootMark = work.domains().removed();
    }

    Workspace work() {
        return work;
    }

    OpenNodes open() {
        return open;
    }

    SplitChooser chooser() {
        return chooser;
    }

    long nodes() {
        return nodes;
    }

    boolean isExhausted() {
        return current == null && open.isEmpty();
    }

    /** No solution under this tree's nodes that beats the incumbent costs less. */
    double bound() {
        return current == null ? open.lowestBound() : Math.min(current.bound(), open.lowestBound());
    }

    /** Goes on until the effort is used up, the incumbent gets better or no node is left. */
    void advance() {
        long cost = work.incumbent().cost();
        while (work.incumbent().cost() == cost && !work.effort().isUsedUp() && !isExhausted()) {
            if (current == null) {
                jump(open.remove());
            } else {
                visit(current);
            }
        }
    }

    /** Puts the node that it is at among the open ones, and the domains back to the root's. */
    void stepBack() {
        if (current != null) {
            open.add(new Node(current.path(), current.bound(), startHere()));
            current = null;
        }
        work.domains().undoTo(rootMark);
    }

    private void jump(Node node) {
        if ((long) Math.ceil(node.bound()) >= work.incumbent().cost()) {
            return;
        }
        work.domains().undoTo(rootMark);
        for (Node.Path path = node.path(); path != null; path = path.parent()) {
            decide(path);
        }
        if (work.domains().propagate()) {
            current = node;
            if (node.start() != null) {
                work.relaxation().restore(node.start());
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
        Node.Path path = node.path();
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

    private void branch(Node.@Nullable Path path, Split split, double bound) {
        boolean cheapFirst = chooser.expected(split, true) <= chooser.expected(split, false);
        open.add(new Node(new Node.Path(path, split, !cheapFirst), bound, startHere()));
        Node.Path next = new Node.Path(path, split, cheapFirst);
        decide(next);
        current = work.domains().propagate() ? new Node(next, bound, null) : null;
    }

    private @Nullable WarmStart startHere() {
        return open.hasRoomForStarts() ? work.relaxation().save() : null;
    }

    private void decide(Node.Path path) {
        work.domains()
                .removeRange(
                        path.split().from(work.problem(), path.cheapSide()),
                        path.split().to(work.problem(), path.cheapSide()));
    }
}
