package org.roomplan.engine.checking;

/**
 * A plan in a few figures.
 *
 * @param wishesMet wishes whose course dates are all placed as wished
 * @param seatsNeeded the seats that the placed course dates need
 * @param seatsBooked the seats of their rooms
 */
public record PlanSummary(int courseDates, int placed, int wishes, int wishesMet, long seatsNeeded, long seatsBooked) {}
