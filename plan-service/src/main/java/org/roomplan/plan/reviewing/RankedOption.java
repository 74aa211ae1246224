package org.roomplan.plan.reviewing;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.roomplan.engine.reviewing.Option;
import org.roomplan.engine.reviewing.Relocation;
import org.roomplan.plan.editing.Edit;

/** A way to give a course date another room. */
public record RankedOption(
        @Schema(enumeration = {"free-room", "swap", "chain"})
        String kind,

        String room,

        @Schema(description = "Negative if the plan gets cheaper")
        long costChange,

        List<Relocation> moves,

        @Schema(description = "Post this to the plan's edits to take the option")
        Edit edit) {
    static RankedOption of(Option option) {
        return new RankedOption(
                option.kind().toString(), option.room(), option.costChange(), option.moves(), Edit.of(option.moves()));
    }
}
