package org.roomplan.intake.refusals;

import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.roomplan.service.problems.Problem;

/** Tells refusals over HTTP. */
final class RefusalProblems {
    @ServerExceptionMapper
    Response notStored(NotStoredException missing) {
        return Problem.of(404, String.valueOf(missing.getMessage())).exception().getResponse();
    }

    @ServerExceptionMapper
    Response stale(StaleException stale) {
        return Problem.of(409, "The department has sent something newer; nothing was stored.", stale.faults())
                .exception()
                .getResponse();
    }

    @ServerExceptionMapper
    Response conflict(ConflictException conflict) {
        String detail = "This change would leave stored entries with the faults listed. Change or withdraw those first;"
                + " nothing was stored.";
        return Problem.of(409, detail, conflict.faults()).exception().getResponse();
    }
}
