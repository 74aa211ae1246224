package org.roomplan.formats.mapping;

import java.util.List;
import java.util.stream.Stream;
import org.roomplan.formats.values.Words;

/** Leaves out the rows whose cell in one column passes a test. Case and stray spaces do not count. */
public record SkipRule(String column, Test test, List<String> values, String reason) {
    /** How the cell is held against the values. */
    public enum Test {
        IS,
        IS_NOT,
        CONTAINS,
        STARTS_WITH
    }

    public SkipRule {
        values = List.copyOf(values);
    }

    public boolean skips(String cell) {
        String text = Words.folded(cell);
        Stream<String> wanted = values.stream().map(Words::folded);
        return switch (test) {
            case IS -> wanted.anyMatch(text::equals);
            case IS_NOT -> wanted.noneMatch(text::equals);
            case CONTAINS -> wanted.anyMatch(text::contains);
            case STARTS_WITH -> wanted.anyMatch(text::startsWith);
        };
    }
}
