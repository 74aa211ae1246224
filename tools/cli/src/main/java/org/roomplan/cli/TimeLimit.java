package org.roomplan.cli;

import java.time.Duration;
import org.roomplan.contracts.validation.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --time-limit} option. */
final class TimeLimit {
    @Option(
            names = "--time-limit",
            paramLabel = "S",
            converter = Seconds.class,
            description = "Stop after S seconds with the best plan so far (default: 60).")
    Duration duration = Duration.ofSeconds(60);

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            double seconds = text.matches("\\d+(\\.\\d*)?|\\.\\d+") ? Double.parseDouble(text) : 0;
            if (seconds <= 0 || seconds > Limits.RUN_SECONDS) {
                throw new TypeConversionException(
                        "'" + text + "' is not a number of seconds above 0 and up to " + Limits.RUN_SECONDS + ".");
            }
            return Duration.ofMillis(Math.max(1, Math.round(seconds * 1000)));
        }
    }
}
