package org.roomplan.cli;

import org.roomplan.contracts.validation.InvalidInputException;

/** Range checks for options. */
final class Bounds {
    private Bounds() {}

    static void require(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(option, value + " is not between " + least + " and " + most + ".");
        }
    }
}
