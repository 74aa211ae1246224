package org.roomplan.intake.storage;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * What came of a push or a withdrawal.
 *
 * @param revision the semester's, afterwards
 * @param withdrawnWishes wishes that went too, as nothing is left that they apply to
 * @param narrowedWishes wishes that lost some of their course dates
 * @param withdrawnPrevious course dates whose previous room went too
 */
public record Receipt(
        long revision,
        boolean changed,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> withdrawnWishes,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> narrowedWishes,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> withdrawnPrevious) {}
