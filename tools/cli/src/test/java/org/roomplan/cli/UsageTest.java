package org.roomplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove                          | Did you mean: roomplan solve
            solve                          | INPUT
            solve absent.json              | absent.json: there is no such file
            solve a.json b.json            | one snapshot
            solve a.json --time-limit 0    | --time-limit
            solve a.json --time-limit NaN  | --time-limit
            solve a.json --time-limit=-1   | --time-limit
            solve a.json --threads 0       | --threads
            solve a.json --seed x          | --seed
            check a.json                   | PLAN
            up --port 65535                | --port
            up --solvers 0                 | --solvers
            """)
    void aMistakeOnTheCommandLineIsNamed(String commandLine, String message) {
        Outcome outcome = Outcome.of((Object[]) commandLine.split(" ")).expect(2);

        assertThat(outcome.err()).contains(message);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void noCommandListsTheCommands() {
        assertThat(Outcome.of().expect(2).err()).contains("up", "submit", "solve", "check");
    }

    @Test
    void helpIsAResultAndNotAMistake() {
        assertThat(Outcome.of("submit", "--help").expect(0).out()).contains("--publish", "--time-limit");
    }
}
