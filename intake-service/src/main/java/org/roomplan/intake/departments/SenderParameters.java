package org.roomplan.intake.departments;

import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.json.RequestJson;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.intake.storage.Sender;

/** The sender as a request's address gives it. */
public final class SenderParameters {
    @RestPath
    String department = "";

    @RestQuery
    @Parameter(
            description = "The department's own rising number. A lower one than the stored is refused.",
            schema = @Schema(type = SchemaType.INTEGER, minimum = "0"))
    @Nullable
    String sourceRevision;

    public Sender read(Faults faults) {
        return new Sender(department, RequestJson.sourceRevision(sourceRevision, faults));
    }

    /** For a request without a body, which has no other faults to be told along. */
    public Sender read() {
        Faults faults = new Faults();
        Sender sender = read(faults);
        faults.throwIfAny();
        return sender;
    }
}
