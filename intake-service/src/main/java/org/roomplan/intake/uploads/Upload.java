package org.roomplan.intake.uploads;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.formats.sheets.TableFile;
import org.roomplan.intake.mappings.SentMapping;
import org.roomplan.intake.storage.Sender;

/**
 * Files that somebody hands in.
 *
 * @param sender null for the planner
 * @param mapping null to use the remembered one
 */
public record Upload(
        String semester,
        @Nullable Sender sender,
        List<TableFile> files,
        @Nullable SentMapping mapping,
        boolean dryRun,
        boolean leaveOutFaulty) {
    @Nullable
    String department() {
        return sender == null ? null : sender.department();
    }
}
