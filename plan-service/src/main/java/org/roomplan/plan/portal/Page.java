package org.roomplan.plan.portal;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A stretch of an answer's items. */
public record Page<T>(
        @Schema(description = "The published plan's id and revision; also the ETag")
        String version,

        @Schema(description = "The items on all pages") int total,
        List<T> items,

        @Schema(description = "The path of the next page; absent on the last") @Nullable
        String next) {}
