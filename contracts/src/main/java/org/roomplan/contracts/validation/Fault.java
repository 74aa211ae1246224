package org.roomplan.contracts.validation;

/**
 * One thing that is wrong with an input.
 *
 * @param place a JSON path with the ids on the way, or a line and column
 * @param message the values at fault and, where there is one, the remedy
 */
public record Fault(String place, String message) {
    @Override
    public String toString() {
        return place + ": " + message;
    }
}
