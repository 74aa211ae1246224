package org.roomplan.engine.explaining;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roomplan.engine.model.Model;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;

/** The rooms that pass the hard rules for a course date and for all dates tied to it. */
final class FittingRooms {
    private final Model model;
    private final Map<Integer, BitSet> known = new HashMap<>();

    FittingRooms(Model model) {
        this.model = model;
    }

    BitSet of(IndexedDate date) {
        return known.computeIfAbsent(model.blockOf(date), block -> {
            BitSet fitting = new BitSet();
            long[] costs = model.costs(block);
            for (int room = 0; room < costs.length; room++) {
                fitting.set(room, costs[room] != Model.REFUSED);
            }
            return fitting;
        });
    }

    List<IndexedRoom> list(BitSet rooms) {
        return rooms.stream().mapToObj(model.rules().semester().rooms()::get).toList();
    }
}
