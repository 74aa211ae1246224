package org.roomplan.intake.description;

import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createParameter;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** An upload route is two methods that read their own parameters, and OpenAPI can show only one operation for it. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class UploadBodies implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths().getPathItems().forEach((path, route) -> {
            if (path.endsWith("/uploads")) {
                describe(route.getPOST(), path.contains("{department}"));
            }
        });
    }

    private static void describe(Operation upload, boolean ofDepartment) {
        Schema form = createSchema()
                .addType(SchemaType.OBJECT)
                .addRequired("file")
                .addProperty("file", createSchema().addType(SchemaType.ARRAY).items(file()))
                .addProperty(
                        "mapping",
                        createSchema().addType(SchemaType.STRING).description("YAML; without it, the remembered one"));
        upload.getRequestBody()
                .setContent(createContent()
                        .addMediaType(
                                MediaType.MULTIPART_FORM_DATA, createMediaType().schema(form))
                        .addMediaType(
                                MediaType.APPLICATION_OCTET_STREAM,
                                createMediaType().schema(file())));
        upload.addParameter(query("dryRun", SchemaType.BOOLEAN, "Store nothing, and answer with what would happen."));
        upload.addParameter(query("leaveOutFaulty", SchemaType.BOOLEAN, "Store the rows that are not faulty."));
        upload.addParameter(query("name", SchemaType.STRING, "What messages call a file that is the whole body."));
        if (ofDepartment) {
            upload.addParameter(query("sourceRevision", SchemaType.INTEGER, "The department's own rising number."));
        }
    }

    private static Schema file() {
        return createSchema().addType(SchemaType.STRING).format("binary");
    }

    private static Parameter query(String name, SchemaType type, String description) {
        return createParameter()
                .name(name)
                .in(Parameter.In.QUERY)
                .description(description)
                .schema(createSchema().addType(type));
    }
}
