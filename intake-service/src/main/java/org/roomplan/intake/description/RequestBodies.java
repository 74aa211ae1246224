package org.roomplan.intake.description;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.roomplan.contracts.parts.FreezeRequest;

/** Resources read their bodies as streams, to list every fault; left alone, OpenAPI would call those binary. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class RequestBodies implements OASFilter {
    @Override
    public PathItem filterPathItem(PathItem route) {
        if (route.getPUT() != null) {
            // A PUT takes what the GET of its route gives.
            route.getPUT()
                    .getRequestBody()
                    .setContent(
                            route.getGET().getResponses().getAPIResponse("200").getContent());
        }
        if (route.getPOST() != null
                && route.getPOST().getRequestBody().getContent().hasMediaType(MediaType.APPLICATION_JSON)) {
            route.getPOST()
                    .getRequestBody()
                    .getContent()
                    .getMediaType(MediaType.APPLICATION_JSON)
                    .setSchema(OASFactory.createSchema().ref(FreezeRequest.class.getSimpleName()));
        }
        return route;
    }
}
