package org.roomplan.formats.mapping;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a field's value comes from. The steps apply in the order of the components.
 *
 * @param columns by their headers; none for a field that is not to be read
 * @param marked whether each column is a feature, which a row has where its cell is marked. Two headers with
 *     {@link #THROUGH} between them stand for all columns from the one to the other.
 * @param join what stands between the cells of several columns
 * @param fillDown whether an empty cell repeats the one above
 * @param word the only word of the value to keep, from 1; 0 for all
 * @param translate values, and what to read in their place
 * @param value what to read where the value is empty
 * @param split the characters between a list's entries, where they are not the usual ones
 */
public record Source(
        List<String> columns,
        boolean marked,
        String join,
        boolean fillDown,
        int word,
        Map<String, String> translate,
        String value,
        String split) {
    public static final String THROUGH = "...";

    public Source {
        columns = List.copyOf(columns);
        translate = Collections.unmodifiableMap(new LinkedHashMap<>(translate));
    }

    public static Source of(List<String> columns) {
        return new Source(columns, false, " ", false, 0, Map.of(), "", "");
    }

    public static Source marks(List<String> columns) {
        return new Source(columns, true, " ", false, 0, Map.of(), "", "");
    }

    public List<String> headers() {
        return columns.stream()
                .filter(column -> !(marked && column.equals(THROUGH)))
                .toList();
    }

    public boolean givesNothing() {
        return columns.isEmpty() && value.isEmpty();
    }
}
