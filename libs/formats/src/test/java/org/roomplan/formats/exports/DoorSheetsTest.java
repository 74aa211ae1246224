package org.roomplan.formats.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.snapshot.ClockTime;
import org.roomplan.contracts.snapshot.Schedule;
import org.roomplan.contracts.snapshot.Weekday;

class DoorSheetsTest {
    private static final Scope LAB = new Scope(null, "lab", null);

    @Test
    void eachRoomHasASheetAndAHallShowsOnItsParts() throws IOException {
        List<String> pages =
                pages(new Campus().with("gala", "Gala", "arts", "hall", Campus.weekly(Weekday.MON, 10, 12)), Scope.ALL);

        assertThat(pages).hasSize(4);
        assertThat(pages.subList(0, 2))
                .allSatisfy(page -> assertThat(page)
                        .contains("Main · 40 seats · winter", "10:00–12:00 gala Gala Dr Żak · in hall"));
        assertThat(pages.get(2)).startsWith("hall").contains("Gala").doesNotContain("in hall");
        assertThat(pages.get(3))
                .startsWith("lab · Optics")
                .contains("14:00–24:00 Closed", "Closed: Tue 00:00–24:00, 3 Nov")
                .doesNotContain("Gala");
    }

    @Test
    void weekendsAndLateHoursShowOnlyWhereTheyAreUsed() throws IOException {
        List<String> pages = pages(
                new Campus().with("stars", "Stars", "physics", "lab", Campus.weekly(Weekday.SUN, 22, 24)), Scope.ALL);

        assertThat(pages.get(0)).doesNotContain("Sunday", "19:00", "07:00");
        assertThat(pages.get(3)).contains("Sunday", "23:00").doesNotContain("Saturday");
    }

    @Test
    void aDepartmentsSheetsShowEveryonesCoursesInItsRooms() throws IOException {
        Campus campus = new Campus()
                .with("odd", "Odd", "maths", "lab", Campus.fortnightly("2026-10-12"))
                .with("even", "Even", "physics", "lab", Campus.fortnightly("2026-10-19"));

        assertThat(pages(campus, new Scope(null, null, "maths")))
                .singleElement()
                .asString()
                .contains("Odd Dr Żak every 2 weeks, 12 Oct – 1 Feb", "Even Dr Żak every 2 weeks, 19 Oct – 25 Jan");
    }

    @Test
    void otherAlphabetsPrintAndWhatTheFontLacksIsMarked() throws IOException {
        Campus campus = new Campus()
                .with(
                        "c",
                        "Łódź Příliš Λογική Логика e\u0301 数学 אב\u0007!",
                        "maths",
                        "lab",
                        Campus.weekly(Weekday.MON, 10, 12));

        assertThat(pages(campus, LAB).get(0)).contains("Łódź Příliš Λογική Логика é \uFFFD\uFFFD \uFFFD\uFFFD !");
    }

    @Test
    void aScopeWithoutRoomsSaysSo() throws IOException {
        assertThat(pages(Campus.usual(), new Scope("a", "lab", null)))
                .singleElement()
                .asString()
                .contains("no rooms");
    }

    @Test
    void aCrowdedRoomGetsSeveralA4SheetsOnWhichAllIsInView() throws IOException {
        Random random = new Random(6);
        Campus campus = new Campus();
        for (int i = 0; i < 250; i++) {
            int start = 420 + 5 * random.nextInt(150);
            Schedule once = new Schedule.Dated(
                    new ClockTime(start),
                    new ClockTime(start + 5 + random.nextInt(200)),
                    List.of(Campus.semester().firstDay().plusDays(random.nextInt(117))));
            campus.with("<" + i + ">", "Some words ".repeat(random.nextInt(5)), "maths", "lab", once);
        }

        assertThat(String.join(" ", pages(campus, LAB)))
                .contains(IntStream.range(0, 250).mapToObj(i -> "<" + i + ">").toList());
        try (PDDocument document = Loader.loadPDF(campus.export(ExportFormat.PDF, LAB))) {
            assertThat(document.getPages())
                    .hasSizeBetween(2, 16)
                    .allSatisfy(
                            page -> assertThat(page.getMediaBox().getHeight()).isCloseTo(842f, Offset.offset(1f)));
            assertAllTextInView(document);
        }
    }

    @Test
    void aTitleThatNoPageHoldsLengthensThePage() throws IOException {
        Campus campus = new Campus().with("c", "Ω".repeat(2000), "maths", "lab", Campus.weekly(Weekday.MON, 10, 11));

        assertThat(pages(campus, LAB))
                .allSatisfy(page -> assertThat(
                                page.chars().filter(letter -> letter == 'Ω').count())
                        .isEqualTo(2000));
        try (PDDocument document = Loader.loadPDF(campus.export(ExportFormat.PDF, LAB))) {
            assertThat(document.getNumberOfPages()).isEqualTo(1);
            assertAllTextInView(document);
        }
    }

    private static void assertAllTextInView(PDDocument document) throws IOException {
        List<Rectangle2D> lines = new ArrayList<>();
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void startPage(PDPage page) {
                lines.clear();
            }

            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }

            @Override
            public void endText() {
                String text = letters.toString();
                TextPosition first = letters.get(0);
                TextPosition last = letters.get(letters.size() - 1);
                float size = first.getFontSize();
                Rectangle2D line = new Rectangle2D.Float(
                        first.getX(), first.getY() - 0.8f * size, last.getEndX() - first.getX(), size);
                assertThat(new Rectangle2D.Float(20, 20, first.getPageWidth() - 40, first.getPageHeight() - 40)
                                .contains(line))
                        .as(text)
                        .isTrue();
                assertThat(lines.stream().filter(line::intersects).toList())
                        .as(text)
                        .isEmpty();
                lines.add(line);
                letters.clear();
            }
        }.getText(document);
        assertThat(lines).isNotEmpty();
    }

    private static List<String> pages(Campus campus, Scope scope) throws IOException {
        try (PDDocument document = Loader.loadPDF(campus.export(ExportFormat.PDF, scope))) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Stream.of(stripper.getText(document).split("\f"))
                    .map(page -> page.replaceAll("\\s+", " "))
                    .toList();
        }
    }
}
