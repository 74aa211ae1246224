package org.roomplan.plan.pages.frame;

/** An entry of a list to choose from. */
public record Choice(String value, String label) {
    public static Choice of(String value) {
        return new Choice(value, value);
    }
}
