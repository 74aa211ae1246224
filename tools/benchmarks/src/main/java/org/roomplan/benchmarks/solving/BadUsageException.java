package org.roomplan.benchmarks.solving;

/** Something that the person who runs a benchmark can put right; the message says what. */
public final class BadUsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadUsageException(String message) {
        super(message);
    }

    public static void requirePositive(String option, double value) {
        if (value <= 0 || !Double.isFinite(value)) {
            throw new BadUsageException(option + " must be more than 0.");
        }
    }
}
