package org.roomplan.engine.search;

/** Shares a part's turns between proof and improvement. The proof gets most of them for as long as it makes headway. */
final class TurnTaking {
    private static final double USUAL_SHARE = 0.85;
    private static final double STALLED_SHARE = 0.25;
    private static final double EVEN_SHARE = 0.5;
    /** Most parts are proven within these first turns, and improving them would only delay that. */
    private static final int HEAD_START = 3;

    private final Headway proof = new Headway();
    private final Headway improvement = new Headway();
    private double credit = HEAD_START * (1 - USUAL_SHARE);

    /** One side's turns, and the last that gained anything. */
    private static final class Headway {
        private int turns;
        private int lastGain;

        void record(boolean gained) {
            turns++;
            lastGain = gained ? turns : lastGain;
        }

        boolean isStalled() {
            return turns - lastGain > 4 + turns / 3;
        }
    }

    /** Whether the proof takes one of the lanes of the next turn. */
    boolean proofIsNext(int lanes) {
        double share = !proof.isStalled() ? USUAL_SHARE : improvement.isStalled() ? EVEN_SHARE : STALLED_SHARE;
        credit += Math.min(1, share * lanes);
        boolean next = credit >= 1;
        credit -= next ? 1 : 0;
        return next;
    }

    void recordProof(boolean gained) {
        proof.record(gained);
    }

    void recordImprovement(boolean gained) {
        improvement.record(gained);
    }
}
