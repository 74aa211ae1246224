package org.roomplan.engine.reviewing;

import java.util.List;
import java.util.Locale;

/**
 * A way to give a course date another room. Its moves break no hard rule, and leave no other date without a room.
 *
 * @param costChange what the whole plan would cost more; negative if less
 * @param moves the date itself and those tied to it first, then those that make way
 */
public record Option(Kind kind, String room, long costChange, List<Relocation> moves) {
    /** Who else has to move. */
    public enum Kind {
        /** Nobody. */
        FREE_ROOM,
        /** The room's holders, into the room that the date leaves. */
        SWAP,
        /** The room's holders, and perhaps the holders of the rooms that they go to. */
        CHAIN;

        /** As the API spells it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
