package org.roomplan.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.model.Clashes;
import org.roomplan.engine.model.Components;
import org.roomplan.engine.model.IntList;

/** A problem less some choices, which falls into settled variables and independent pieces. */
public final class Reduction {
    private static final int NOWHERE = -1;

    private final Problem whole;
    private final boolean[] kept;
    private final int[] keptCount;
    private final int[] pieceOf;
    private final int[] newChoice;
    private final List<Problem> pieces = new ArrayList<>();
    private final List<int[]> oldChoices = new ArrayList<>();

    /** No kept choice may be excluded by the only kept choice of another variable. */
    public Reduction(Problem whole, boolean[] kept) {
        this.whole = whole;
        this.kept = kept;
        keptCount = new int[whole.variables()];
        for (int choice = 0; choice < kept.length; choice++) {
            keptCount[whole.variableOf(choice)] += kept[choice] ? 1 : 0;
        }
        pieceOf = new int[whole.variables()];
        Arrays.fill(pieceOf, NOWHERE);
        newChoice = new int[kept.length];
        Arrays.fill(newChoice, NOWHERE);
        List<ProblemBuilder> builders = new ArrayList<>();
        for (int[] variables : connect().sets()) {
            if (keptCount[variables[0]] > 1) {
                builders.add(copy(variables, builders.size()));
            }
        }
        for (Row link : whole.links()) {
            int piece = pieceOf(link);
            if (piece != NOWHERE && canBind(link)) {
                builders.get(piece).addLink(translate(link));
            }
        }
        builders.forEach(builder -> pieces.add(builder.build()));
    }

    private Components connect() {
        Components components = new Components(whole.variables());
        Clashes clashes = whole.part().clashes();
        int[] seenIn = new int[clashes.cliqueCount()];
        int[] firstSeen = new int[clashes.cliqueCount()];
        for (int space = 0; space < whole.part().rooms(); space++) {
            for (int choice : whole.choicesIn(space)) {
                if (isOpen(choice)) {
                    for (int clique : clashes.cliquesOf(whole.blockOfChoice(choice))) {
                        if (seenIn[clique] == space + 1) {
                            components.join(firstSeen[clique], whole.variableOf(choice));
                        } else {
                            seenIn[clique] = space + 1;
                            firstSeen[clique] = whole.variableOf(choice);
                        }
                    }
                }
            }
        }
        for (Row link : whole.links()) {
            if (canBind(link)) {
                int[] open = Arrays.stream(link.choices()).filter(this::isOpen).toArray();
                for (int choice : open) {
                    components.join(whole.variableOf(open[0]), whole.variableOf(choice));
                }
            }
        }
        return components;
    }

    private boolean isOpen(int choice) {
        return kept[choice] && keptCount[whole.variableOf(choice)] > 1;
    }

    private boolean canBind(Row link) {
        int count = 0;
        for (int choice : link.choices()) {
            count += kept[choice] ? 1 : 0;
        }
        return count > link.limit();
    }

    private ProblemBuilder copy(int[] variables, int piece) {
        ProblemBuilder builder = new ProblemBuilder(whole.part());
        IntList old = new IntList();
        for (int variable : variables) {
            pieceOf[variable] = piece;
            builder.addVariable(whole.blockOf(variable));
            for (int choice = whole.firstChoice(variable); choice < whole.endOfChoices(variable); choice++) {
                if (kept[choice]) {
                    newChoice[choice] = builder.addChoice(whole.roomOf(choice), whole.cost(choice));
                    old.add(choice);
                }
            }
        }
        oldChoices.add(old.toArray());
        return builder;
    }

    public List<Problem> pieces() {
        return pieces;
    }

    /** The one piece that holds all open choices of the row, or -1. */
    public int pieceOf(Row row) {
        int piece = NOWHERE;
        for (int choice : row.choices()) {
            if (newChoice[choice] != NOWHERE) {
                if (piece != NOWHERE && piece != pieceOfChoice(choice)) {
                    return NOWHERE;
                }
                piece = pieceOfChoice(choice);
            }
        }
        return piece;
    }

    /** The piece that holds the choice, or -1 if it is gone or settled. */
    public int pieceOfChoice(int choice) {
        return kept[choice] ? pieceOf[whole.variableOf(choice)] : NOWHERE;
    }

    public int translate(int choice) {
        return newChoice[choice];
    }

    /** The row in the numbers of its piece, with settled choices taken off its limit. */
    public Row translate(Row row) {
        IntList choices = new IntList();
        IntList coefficients = new IntList();
        int limit = row.limit();
        boolean allOne = true;
        for (int position = 0; position < row.choices().length; position++) {
            int choice = row.choices()[position];
            if (newChoice[choice] != NOWHERE) {
                choices.add(newChoice[choice]);
                coefficients.add(row.coefficient(position));
                allOne &= row.coefficient(position) == 1;
            } else if (kept[choice]) {
                limit -= row.coefficient(position);
            }
        }
        return new Row(choices.toArray(), allOne ? null : coefficients.toArray(), limit);
    }

    /** The piece's share of a solution of the whole, or null if that takes a choice that is gone. */
    public int @Nullable [] project(int[] taken, int piece) {
        Problem problem = pieces.get(piece);
        int[] share = new int[problem.variables()];
        for (int variable = 0; variable < share.length; variable++) {
            share[variable] = newChoice[taken[whole.variableOf(oldChoices.get(piece)[problem.firstChoice(variable)])]];
            if (share[variable] == NOWHERE) {
                return null;
            }
        }
        return share;
    }

    /** Writes a solution of the piece into a solution of the whole. */
    public void embed(int[] share, int piece, int[] taken) {
        for (int choice : share) {
            int old = oldChoices.get(piece)[choice];
            taken[whole.variableOf(old)] = old;
        }
    }
}
