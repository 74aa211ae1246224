package org.roomplan.formats.values;

/** A cell that cannot be read. The message gives the cause and the remedy; the caller knows the place. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadValue(String message) {
        super(message, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
