package org.roomplan.formats.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes CSV that a spreadsheet program opens as it was meant. */
public final class CsvFile {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Cc}]*[=+\\-@]");

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\uFFFE\\uFFFF]");

    private CsvFile() {}

    /** Without the byte-order mark, Excel would not read it as UTF-8. */
    public static byte[] of(List<String> header, Stream<List<String>> rows) {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(header);
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(CsvFile::asText).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Quotes do not keep a spreadsheet from working out a formula, but an apostrophe does. */
    private static String asText(String cell) {
        return (LIKE_A_FORMULA.matcher(cell).lookingAt() ? "'" : "")
                + CONTROL.matcher(cell).replaceAll(" ");
    }
}
