package org.roomplan.cli.submitting;

/** A service could not be reached, or could not do its work. The message is written for the user. */
public final class ServiceFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ServiceFailure(String message) {
        super(message);
    }
}
