package org.roomplan.engine.search;

/**
 * Shares a part's turns between proof and improvement. At first the proof gets most, since its gains come late and all
 * at once. After that each side gets turns by how much it has lately narrowed the gap.
 */
final class TurnTaking {
    private static final double LARGEST_SHARE = 0.85;
    private static final double SMALLEST_SHARE_OF_PROOF = 0.3;
    private static final double IDLE_SHARE = 0.15;
    private static final int OPENING_TURNS = 45;
    private static final int PATIENCE_WITHOUT_BOUND = 8;
    private static final double MEMORY = 0.95;

    private double proofGain;
    private double improvementGain;
    private int proofTurns;
    /** The first turn goes to the proof, which is all that most parts need. */
    private double credit = 1 - LARGEST_SHARE / 2;

    /** How many lanes of the next turn the proof may take. */
    int lanesForProof(int lanes, boolean boundHasRisen) {
        credit += share(boundHasRisen) * lanes;
        int taken = (int) credit;
        credit -= taken;
        return taken;
    }

    private double share(boolean boundHasRisen) {
        if (!boundHasRisen && proofTurns > PATIENCE_WITHOUT_BOUND) {
            return IDLE_SHARE;
        }
        if (proofTurns < OPENING_TURNS || proofGain >= improvementGain) {
            return LARGEST_SHARE;
        }
        return Math.max(SMALLEST_SHARE_OF_PROOF, proofGain / (proofGain + improvementGain));
    }

    void recordProof(long gain) {
        proofTurns++;
        proofGain = MEMORY * proofGain + gain;
    }

    void recordImprovement(long gain) {
        improvementGain = MEMORY * improvementGain + gain;
    }
}
