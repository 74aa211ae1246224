package org.roomplan.service.audit;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One change. */
public record AuditEntry(
        Instant at,

        @Schema(description = "The token's or the person's name")
        String who,

        @Schema(enumeration = {"planner", "department", "portal", "inbox"})
        String role,

        @Schema(description = "Absent for the admin token, single sign-on and the inbox") @Nullable
        UUID token,

        @Nullable String semester,
        String what) {}
