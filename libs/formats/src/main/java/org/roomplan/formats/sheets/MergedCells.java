package org.roomplan.formats.sheets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** A cell that is merged over several rows, such as a course's name beside its dates, belongs to each of them. */
final class MergedCells {
    /** @param column the range's first, from 0 */
    record Range(int column, int firstRow, int lastRow) {}

    private record Filling(Range range, String text) {}

    private final Deque<Range> ahead;
    private final List<Filling> open = new ArrayList<>();
    private final RowCollector limit;

    MergedCells(List<Range> ranges, RowCollector limit) {
        this.ahead = new ArrayDeque<>(
                ranges.stream().sorted(Comparator.comparingInt(Range::firstRow)).toList());
        this.limit = limit;
    }

    /** Takes the rows in order. One with nothing of its own stays blank: it is only the lower half of a tall row. */
    void fillDown(int row, List<String> cells) {
        if (!open.isEmpty() && !cells.stream().allMatch(String::isBlank)) {
            limit.count(open.size());
            open.removeIf(filling -> filling.range().lastRow() < row);
            for (Filling filling : open) {
                while (cells.size() <= filling.range().column()) {
                    cells.add("");
                }
                cells.set(filling.range().column(), filling.text());
            }
        }
        while (!ahead.isEmpty() && ahead.getFirst().firstRow() <= row) {
            Range range = ahead.removeFirst();
            if (range.firstRow() == row && range.column() < cells.size()) {
                open.add(new Filling(range, cells.get(range.column())));
            }
        }
    }
}
