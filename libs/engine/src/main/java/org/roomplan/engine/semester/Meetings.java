package org.roomplan.engine.semester;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Set;
import org.roomplan.contracts.snapshot.Schedule;
import org.roomplan.contracts.snapshot.Semester;

/** A span of minutes on a set of days, each day one bit, counted from the semester's first. */
public final class Meetings {
    private final long[] days;
    private final int[] dayList;
    private final int start;
    private final int end;

    Meetings(Schedule schedule, Semester semester, Set<LocalDate> holidays) {
        long origin = semester.firstDay().toEpochDay();
        days = new long[(int) (semester.lastDay().toEpochDay() - origin) / Long.SIZE + 1];
        for (LocalDate day : schedule.daysIn(semester, holidays)) {
            int index = (int) (day.toEpochDay() - origin);
            days[index / Long.SIZE] |= 1L << index;
        }
        dayList = BitSet.valueOf(days).stream().toArray();
        start = schedule.start().minutes();
        end = schedule.end().minutes();
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Ascending; not a copy. */
    public int[] days() {
        return dayList;
    }

    public boolean isOn(int day) {
        return (days[day / Long.SIZE] & 1L << day) != 0;
    }

    /** Whether the two overlap, or are less than {@code gap} minutes apart, on a common day. */
    public boolean overlaps(Meetings other, int gap) {
        return start < other.end + gap && other.start < end + gap && firstCommonDay(other) >= 0;
    }

    /** The first day on which both meet, or -1. */
    public int firstCommonDay(Meetings other) {
        for (int word = 0; word < days.length; word++) {
            long common = days[word] & other.days[word];
            if (common != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(common);
            }
        }
        return -1;
    }
}
