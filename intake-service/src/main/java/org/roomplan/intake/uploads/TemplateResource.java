package org.roomplan.intake.uploads;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.roomplan.formats.tables.Template;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The route of the workbook to fill in and upload. */
@Path("/api/v1/template.xlsx")
@Produces(WorkbookResource.XLSX)
@Tag(name = "Uploads")
@OpenTo(Audience.DEPARTMENTS)
public final class TemplateResource {
    @GET
    @Operation(summary = "Download an empty workbook in RoomPlan's layout")
    public RestResponse<byte[]> template() {
        return WorkbookResource.download("template", Template.workbook());
    }
}
