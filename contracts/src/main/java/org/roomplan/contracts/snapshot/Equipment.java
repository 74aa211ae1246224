package org.roomplan.contracts.snapshot;

/** How scarce an item is: the higher its value, the more it costs to leave it unused. */
public record Equipment(String id, int value) {
    /** The value of an item that a snapshot does not list. */
    public static final int DEFAULT_VALUE = 1;
}
