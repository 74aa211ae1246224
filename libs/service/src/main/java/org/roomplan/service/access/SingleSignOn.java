package org.roomplan.service.access;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Gives those whom an OpenID Connect provider vouches for the role that its token names. */
@Singleton
public final class SingleSignOn implements SecurityIdentityAugmentor {
    public static final String PATH = "/sign-in/sso";

    private final String rolePrefix;
    private final String departmentClaim;

    SingleSignOn(
            @ConfigProperty(name = "roomplan.sso.role-prefix") Optional<String> rolePrefix,
            @ConfigProperty(name = "roomplan.sso.department-claim") String departmentClaim) {
        this.rolePrefix = rolePrefix.orElse("");
        this.departmentClaim = departmentClaim;
    }

    public static boolean isOn() {
        return ConfigProvider.getConfig().getValue("quarkus.oidc.tenant-enabled", Boolean.class);
    }

    /** Such a request is for the provider to answer, not for our own sign-in. */
    public static boolean isBegunBy(RoutingContext context) {
        return context.normalizedPath().equals(PATH) && isOn();
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        return Uni.createFrom()
                .item(
                        identity.getPrincipal() instanceof JsonWebToken token
                                ? callerOf(token, identity.getRoles())
                                        .<SecurityIdentity>map(caller -> QuarkusSecurityIdentity.builder(identity)
                                                .addAttribute(Caller.ATTRIBUTE, caller)
                                                .build())
                                        .orElse(identity)
                                : identity);
    }

    private Optional<Caller> callerOf(JsonWebToken token, Set<String> granted) {
        // An account of that name must not pass for the admin token.
        String name = Caller.ADMIN.name().equals(token.getName())
                ? "admin (single sign-on)"
                : requireNonNullElse(token.getName(), "unnamed");
        String department =
                token.getClaim(departmentClaim) instanceof String id && !id.isBlank() && !id.equals("-") ? id : null;
        return Stream.of(Role.values())
                .filter(role -> granted.contains(rolePrefix + role) && (role != Role.DEPARTMENT || department != null))
                .findFirst()
                .map(role -> new Caller(name, role, role == Role.DEPARTMENT ? department : null, null));
    }
}
