package org.roomplan.cli.backup;

/** The database could not be read or filled. The message is written for the user. */
public final class BackupFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BackupFailure(String message) {
        super(message);
    }

    BackupFailure(String what, Exception cause) {
        super(what + ": " + cause.getMessage(), cause);
    }
}
