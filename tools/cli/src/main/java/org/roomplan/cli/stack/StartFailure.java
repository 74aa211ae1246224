package org.roomplan.cli.stack;

import java.io.IOException;
import org.roomplan.cli.files.FileTrouble;

/** Something could not be started. The message is written for the user. */
public final class StartFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StartFailure(String message) {
        super(message);
    }

    StartFailure(String what, IOException cause) {
        super(what + ": " + FileTrouble.describe(cause), cause);
    }
}
