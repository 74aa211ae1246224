package org.roomplan.formats.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roomplan.contracts.snapshot.Weekday;

class PlanWorkbookTest {
    @Test
    void theListsComeFirstAndThenAGridForEachBuilding() throws IOException {
        try (ReadableWorkbook workbook = open(Campus.usual())) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly("Plan", "Unplaced", "Room use", "Main", "R+D annex 1 2");
        }
        assertThat(texts(Campus.usual(), "Unplaced"))
                .hasSize(2)
                .last()
                .asString()
                .contains("fair/1", "no-fitting-room", "No room fits.");
    }

    @Test
    void roomUseCountsHoursAndFilledSeats() throws IOException {
        assertThat(texts(Campus.usual(), "Room use")).contains("Main|007||40|1|16|32.0|25.0", "Main|hall||80|0|0|0.0|");
    }

    @Test
    void aCourseStandsInItsHourAndRoomAndOnTheHallAroundIt() throws IOException {
        String logic = "10:00–12:00 logic / PHIL-7\nLogic\nDr Żak";

        assertThat(texts(Campus.usual(), "Main"))
                .contains(
                        "Day|Hour|1.10\n40 seats|007\n40 seats|hall\n80 seats",
                        "Mon|10:00||" + logic + "|" + logic + " · in 007");
    }

    @Test
    void coursesThatShareASlotGetARowEach() throws IOException {
        Campus campus = new Campus()
                .with("odd", "Odd", "maths", "lab", Campus.fortnightly("2026-10-12"))
                .with("even", "Even", "maths", "lab", Campus.fortnightly("2026-10-19"));

        assertThat(texts(campus, "R+D annex 1 2"))
                .containsSequence(
                        "Mon|10:00|10:00–12:00 odd\nOdd\nDr Żak\nevery 2 weeks, 12 Oct – 1 Feb",
                        "Mon||10:00–12:00 even\nEven\nDr Żak\nevery 2 weeks, 19 Oct – 25 Jan");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "007", "1.10", "<a>&amp;😀", "a\u0001b\rc"})
    void textIsATextCell(String id) throws IOException {
        Cell cell = rows(new Campus().with(id, id, id, "007", Campus.weekly(Weekday.MON, 9, 10)), "Plan")
                .get(1)
                .getCell(0);

        assertThat(cell.getType()).isEqualTo(CellType.STRING);
        assertThat(cell.getText()).isEqualTo(id.replaceAll("\\p{Cc}", " "));
    }

    @Test
    void sheetNamesAreShortAndDifferInMoreThanCase() {
        SheetNames names = new SheetNames();

        assertThat(Stream.of("Plan", "plan", "history", "?*", "x".repeat(40), "x".repeat(41), "y".repeat(30) + "😀")
                        .map(names::next))
                .containsExactly(
                        "Plan",
                        "plan (2)",
                        "history (2)",
                        "Building",
                        "x".repeat(31),
                        "x".repeat(27) + " (2)",
                        "y".repeat(30));
    }

    private static List<String> texts(Campus campus, String sheet) throws IOException {
        return rows(campus, sheet).stream()
                .map(row -> row.stream()
                        .map(cell -> cell == null ? "" : cell.getText().replace('\u00a0', ' '))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static List<Row> rows(Campus campus, String sheet) throws IOException {
        try (ReadableWorkbook workbook = open(campus)) {
            return workbook.findSheet(sheet).orElseThrow().read();
        }
    }

    private static ReadableWorkbook open(Campus campus) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(campus.export(ExportFormat.XLSX, Scope.ALL)));
    }
}
