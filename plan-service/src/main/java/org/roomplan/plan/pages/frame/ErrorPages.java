package org.roomplan.plan.pages.frame;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.roomplan.plan.access.BrowserCookie;
import org.roomplan.service.problems.Problem;

/** Shows a browser as a page what a program would get as a problem. A part of a page shows the problem itself. */
final class ErrorPages {
    @CheckedTemplate(basePath = "frame")
    record Trouble(Frame frame, Problem problem) implements TemplateInstance {}

    private final Frames frames;

    ErrorPages(Frames frames) {
        this.frames = frames;
    }

    @ServerResponseFilter
    void show(ContainerResponseContext response, RoutingContext context) {
        if (BrowserCookie.isPage(context) && !context.request().headers().contains("HX-Request")) {
            Problem.in(response.getMediaType(), response.getEntity()).ifPresent(problem -> {
                response.setEntity(new Trouble(frames.of(titleOf(problem)), problem).render());
                response.getHeaders().putSingle("Content-Type", Html.TYPE);
            });
        }
    }

    private static String titleOf(Problem problem) {
        return switch (problem.status()) {
            case 403 -> "You cannot do this";
            case 404 -> "There is no such page";
            case 503 -> "A service is down";
            default -> "That did not work";
        };
    }
}
