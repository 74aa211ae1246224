package org.roomplan.engine.explaining;

import java.util.List;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;

/**
 * Course dates that all meet at one moment, and the fewer rooms that fit any of them (a violation of Hall's condition).
 *
 * @param rivals the dates other than the unplaced one
 * @param day the moment's day, counted from the semester's first
 */
record Shortage(List<IndexedDate> rivals, List<IndexedRoom> rooms, int day) {}
