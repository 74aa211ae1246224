package org.roomplan.formats.mapping;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How to read one kind of table. Fields that it does not name are found by their usual headers. */
public record TableMapping(Map<Field, Source> fields, List<SkipRule> skip) {
    public static final TableMapping NONE = new TableMapping(Map.of(), List.of());

    public TableMapping {
        fields = Collections.unmodifiableMap(new TreeMap<>(fields));
        skip = List.copyOf(skip);
    }

    /** Every header that the mapping counts on. */
    public List<String> headers() {
        return Stream.concat(
                        fields.values().stream().flatMap(source -> source.headers().stream()),
                        skip.stream().map(SkipRule::column))
                .distinct()
                .toList();
    }
}
