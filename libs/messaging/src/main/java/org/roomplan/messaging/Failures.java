package org.roomplan.messaging;

import java.util.Objects;

/** Failures in a form fit for logs and headers. */
public final class Failures {
    private static final int LONGEST = 1_000;

    private Failures() {}

    /** One short line about the root cause. It may quote users' text, so control characters are blanked. */
    public static String describe(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String text =
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
        return text.substring(0, Math.min(LONGEST, text.length())).replaceAll("\\p{Cntrl}+", " ");
    }
}
