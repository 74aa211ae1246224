package org.roomplan.formats.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodTest {
    private static final Period WINTER = Period.of(Campus.semester());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 2 3 4 5 6 7 8 9 10 12 13 14 15 16 | every week
            0 1 2 3                               | 12 Oct – 2 Nov
            9 10 12 13                            | 14 Dec – 11 Jan
            0 1 3 4                               | 12 Oct – 9 Nov, not 26 Oct
            0 2 4 8                               | every 2 weeks, 12 Oct – 7 Dec, not 23 Nov
            0 1 7                                 | 12, 19 Oct, 30 Nov
            10 11 12                              | 21, 28 Dec, 4 Jan
            3                                     | 2 Nov
            """)
    void mondaysArePutIntoWords(String weeks, String words) {
        List<LocalDate> days = Stream.of(weeks.split(" "))
                .map(week -> WINTER.first().plusWeeks(Long.parseLong(week)))
                .toList();

        assertThat(WINTER.describe(days).replace('\u00a0', ' ')).isEqualTo(words);
    }

    @Test
    void noTwoSetsOfMondaysGetTheSameWords() {
        Period weeks = WINTER.weeks(4, 16);
        Set<String> words = new HashSet<>();
        for (int set = 0; set < 1 << 12; set++) {
            int chosen = set;
            words.add(weeks.describe(IntStream.range(0, 12)
                    .filter(week -> (chosen >> week & 1) == 1)
                    .mapToObj(weeks.first()::plusWeeks)
                    .toList()));
        }

        assertThat(words).hasSize(1 << 12);
    }
}
