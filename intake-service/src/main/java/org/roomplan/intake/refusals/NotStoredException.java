package org.roomplan.intake.refusals;

/** What was asked for is not there. */
public final class NotStoredException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotStoredException(String message) {
        super(message);
    }
}
