package org.roomplan.formats.tables;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roomplan.formats.sheets.CsvFile;

/** The rows that were not simply taken, as a table to sort and filter. */
public final class ReportCsv {
    private ReportCsv() {}

    public static byte[] of(Report report) {
        return CsvFile.of(
                List.of("file", "sheet", "row", "fate", "reason", "column", "value", "merged into"),
                report.rows().stream()
                        .map(row -> Stream.<@Nullable Object>of(
                                        row.file(),
                                        row.sheet(),
                                        row.row(),
                                        row.fate(),
                                        row.reason(),
                                        row.column(),
                                        row.value(),
                                        row.into())
                                .map(cell -> Objects.toString(cell, ""))
                                .toList()));
    }
}
