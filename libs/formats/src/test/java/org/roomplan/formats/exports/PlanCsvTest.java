package org.roomplan.formats.exports;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roomplan.contracts.snapshot.Weekday;

class PlanCsvTest {
    @Test
    void everyCourseDateIsARowWithItsRoomOrItsReason() {
        assertThat(text(Campus.usual(), Scope.ALL).lines().skip(1))
                .containsExactly(
                        "fair,,Fair,maths,Dr Żak,fair/1,Wed,09:00,10:00,,,,10,,2026-10-14,2027-02-03,17,every week,No room fits.",
                        "logic,PHIL-7,Logic,maths,Dr Żak,logic/1,Mon,10:00,12:00,007,,Main,10,40,2026-10-12,2027-02-01,16,every week,",
                        "optics,,Light,physics,Dr Żak,optics/1,Tue,22:00,24:00,lab,Optics,R&D: 'annex' [1/2],10,20,2026-10-13,2027-02-02,16,every week,");
        assertThat(Campus.usual().export(ExportFormat.CSV, Scope.ALL)).startsWith(0xEF, 0xBB, 0xBF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", " =1+1", "\u0001=1+1"})
    void textThatLooksLikeAFormulaGetsAnApostrophe(String title) {
        assertThat(titleReadBack(title)).isEqualTo("'" + title.replaceAll("\\p{Cc}", " "));
    }

    @Test
    void quotesCommasAndLineBreaksStayInTheirField() {
        assertThat(titleReadBack("a, \"b\"\nc\u001b-d")).isEqualTo("a, \"b\" c -d");
    }

    @ParameterizedTest
    @CsvSource({"a,,, logic", ",lab,, optics", ",,maths, fair logic", "a,,maths, logic", "b,,maths, ''"})
    void aScopeKeepsWhatPassesAllItsFilters(String building, String room, String department, String courses) {
        assertThat(rows(Campus.usual(), new Scope(building, room, department)).stream()
                        .map(row -> row.getField("Course"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(courses);
    }

    private static String titleReadBack(String title) {
        Campus campus = new Campus().with("c", title, "maths", "007", Campus.weekly(Weekday.MON, 9, 10));
        return rows(campus, Scope.ALL).get(0).getField("Title");
    }

    private static List<NamedCsvRecord> rows(Campus campus, Scope scope) {
        return CsvReader.builder().ofNamedCsvRecord(text(campus, scope).substring(1)).stream()
                .toList();
    }

    private static String text(Campus campus, Scope scope) {
        return new String(campus.export(ExportFormat.CSV, scope), StandardCharsets.UTF_8);
    }
}
