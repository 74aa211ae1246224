package org.roomplan.intake.uploads;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.roomplan.formats.tables.SnapshotWorkbook;
import org.roomplan.intake.storage.Store;
import org.roomplan.intake.storage.StoredSemester;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The route of a semester as a workbook, to change and upload again. */
@Path("/api/v1/semesters/{semester}/workbook")
@Produces(WorkbookResource.XLSX)
@Tag(name = "Uploads")
@OpenTo(Audience.PLANNERS)
public final class WorkbookResource {
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Store store;

    WorkbookResource(Store store) {
        this.store = store;
    }

    @GET
    @Operation(summary = "Download the stored semester as a workbook in RoomPlan's layout")
    public RestResponse<byte[]> workbook(@RestPath String semester) {
        return download(semester, SnapshotWorkbook.of(store.read(semester, StoredSemester::asSnapshot)));
    }

    static RestResponse<byte[]> download(String name, byte[] workbook) {
        return RestResponse.ResponseBuilder.ok(workbook)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9]+", "-") + ".xlsx\"")
                .build();
    }
}
