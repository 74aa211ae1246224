package org.roomplan.engine.improvement;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.roomplan.engine.branching.BranchAndBound;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.Part;
import org.roomplan.engine.problem.Formulation;

/**
 * Frees some blocks and places them again by branch and bound while the others stay (large neighbourhood search). Each
 * kind of neighbourhood grows while it is solved in time and shrinks when not, and is drawn by its recent success.
 */
public final class NeighbourhoodSearch {
    private static final long STEPS_PER_ATTEMPT = 10_000_000;
    private static final int FAILURES_PER_EXTENSION = 40;
    private static final int MOST_EXTENSIONS = 10;
    private static final double GROWTH = 1.05;
    private static final double SHRINK = 0.85;
    private static final double FIRST_SIZE = 80;
    private static final double SMALLEST_SIZE = 10;
    private static final double LARGEST_SHARE = 0.9;
    private static final double MEMORY = 0.9;
    private static final double LEAST_ODDS = 0.02;

    private final Part part;
    private final SplittableRandom random;
    private final List<Tactic> tactics;
    private int failures;

    /** A kind of neighbourhood and the experience with it. */
    private final class Tactic {
        private final Neighbourhood.Kind kind;
        private double size = limited(FIRST_SIZE);
        private double odds = 1;

        Tactic(Neighbourhood.Kind kind) {
            this.kind = kind;
        }

        void learn(boolean solved, boolean saved) {
            size = limited(size * (solved ? GROWTH : SHRINK));
            odds = MEMORY * odds + (1 - MEMORY) * (saved ? 1 : LEAST_ODDS);
        }

        private double limited(double wanted) {
            return Math.max(SMALLEST_SIZE, Math.min(LARGEST_SHARE * part.blocks(), wanted));
        }
    }

    public NeighbourhoodSearch(Part part, SplittableRandom random) {
        this.part = part;
        this.random = random;
        tactics = Stream.of(Neighbourhood.Kind.values()).map(Tactic::new).toList();
    }

    /** Works on the plan until the effort is used up, and returns the changes that it made. */
    public List<Change> improve(int[] rooms, Preferences preferences, Effort effort) {
        Seating seating = new Seating(part, rooms);
        List<Change> changes = new ArrayList<>();
        while (!effort.isUsedUp()) {
            Tactic tactic = draw();
            int[] free = new Neighbourhood(part, seating, preferences, random, (int) tactic.size).gather(tactic.kind);
            int[] before = seating.rooms().clone();
            Formulation formulation =
                    new Formulation(part, free, before, new Shortlist(part, seating, free, preferences, random));
            Effort attempt = effort.another();
            // Attempts get longer as they keep failing, and the neighbourhoods larger with them.
            attempt.allow(STEPS_PER_ATTEMPT * (1 + Math.min(MOST_EXTENSIONS, failures / FAILURES_PER_EXTENSION)));
            BranchAndBound search = new BranchAndBound(formulation.problem(), formulation.choicesOf(before), attempt);
            search.advance();
            effort.spend(attempt.spent() + 40L * free.length * part.rooms() + 20L * part.blocks() + 20_000);
            Change change = Change.between(before, formulation.roomsOf(search.best(), before));
            long saving = seating.tryChange(change);
            if (saving > 0) {
                changes.add(change);
            }
            failures = saving > 0 ? failures / 2 : failures + 1;
            tactic.learn(search.isProven(), saving > 0);
        }
        return changes;
    }

    private Tactic draw() {
        double draw = random.nextDouble(
                tactics.stream().mapToDouble(tactic -> tactic.odds).sum());
        for (Tactic tactic : tactics) {
            draw -= tactic.odds;
            if (draw < 0) {
                return tactic;
            }
        }
        return tactics.get(0);
    }
}
