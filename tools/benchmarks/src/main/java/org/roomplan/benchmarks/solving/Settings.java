package org.roomplan.benchmarks.solving;

import java.time.Duration;

/** What every solver is given alike. */
public record Settings(double seconds, int threads, int seed) {
    public Settings {
        BadUsageException.requirePositive("--time-limit", seconds);
        BadUsageException.requirePositive("--threads", threads);
        if (seed < 0) {
            throw new BadUsageException("--seed must not be negative.");
        }
    }

    public Settings within(double otherSeconds) {
        return new Settings(otherSeconds, threads, seed);
    }

    public Duration limit() {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    /** How long past the limit an answer still counts. */
    public double graceSeconds() {
        return Math.max(0.2, seconds / 10);
    }
}
