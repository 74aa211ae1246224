package org.roomplan.contracts.snapshot;

/** The points that each term of the cost is worth. */
public record Weights(
        long strong,
        long preferred,
        long weak,
        long seatWaste,
        long overfill,
        long equipmentWaste,
        long move,
        long unplaced,
        long unplacedPerSeat) {
    public static final Weights DEFAULT = new Weights(1000, 300, 100, 100, 2000, 50, 200, 100_000, 10);
}
