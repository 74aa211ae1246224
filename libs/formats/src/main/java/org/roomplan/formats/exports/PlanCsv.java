package org.roomplan.formats.exports;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row for each course date. Without the byte-order mark, Excel would not read it as UTF-8. */
final class PlanCsv {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Cc}]*[=+\\-@]");

    private PlanCsv() {}

    static void write(PlanView plan, OutputStream out) throws IOException {
        List<Column<Booking>> columns = Tables.courseDates(plan);
        out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        try (CsvWriter csv = CsvWriter.builder().build(out, StandardCharsets.UTF_8)) {
            csv.writeRecord(columns.stream().map(Column::header).toList());
            for (Booking booking : plan.bookings()) {
                csv.writeRecord(columns.stream()
                        .map(column -> field(column.value().apply(booking)))
                        .toList());
            }
        }
    }

    /** Quotes do not keep a spreadsheet from working out a formula, but an apostrophe does. */
    private static String field(@Nullable Object value) {
        String text = Objects.toString(value, "");
        return (LIKE_A_FORMULA.matcher(text).lookingAt() ? "'" : "") + Names.oneLine(text);
    }
}
