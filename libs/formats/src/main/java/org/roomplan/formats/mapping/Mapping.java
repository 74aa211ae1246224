package org.roomplan.formats.mapping;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.roomplan.formats.values.Words;

/**
 * How to read somebody's tables.
 *
 * @param semester settings as a semester table has them, such as "first-day". They overrule that table.
 */
public record Mapping(Map<String, String> semester, Options options, Map<TableKind, TableMapping> tables) {
    /** Reads our own layout, and any other with usual headers. */
    public static final Mapping NONE = new Mapping(Map.of(), Options.DEFAULT, Map.of());

    public Mapping {
        semester = Collections.unmodifiableMap(new LinkedHashMap<>(semester));
        tables = Collections.unmodifiableMap(new TreeMap<>(tables));
    }

    public TableMapping of(TableKind kind) {
        return tables.getOrDefault(kind, TableMapping.NONE);
    }

    public Mapping with(TableKind kind, TableMapping table) {
        Map<TableKind, TableMapping> all = new TreeMap<>(tables);
        all.put(kind, table);
        return new Mapping(semester, options, all);
    }

    public Mapping with(Options others) {
        return new Mapping(semester, others, tables);
    }

    public Mapping withSemester(String setting, String value) {
        Map<String, String> all = new LinkedHashMap<>(semester);
        all.keySet().removeIf(name -> Words.key(name).equals(Words.key(setting)));
        all.put(setting, value);
        return new Mapping(all, options, tables);
    }
}
