package org.roomplan.plan.access;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.roomplan.service.access.Caller;
import org.roomplan.service.access.Credentials;
import org.roomplan.service.access.Role;
import org.roomplan.service.access.Secrets;
import org.roomplan.service.access.Token;
import org.roomplan.service.access.TokenTable;
import org.roomplan.service.audit.Audit;

/** Links that work once, and the browsers that they have signed in. They are in the database, for all copies to see. */
@Singleton
public final class SignIns {
    public static final Duration BROWSER_LIFE = Duration.ofHours(12);
    static final Duration LINK_LIFE = Duration.ofHours(24);

    private final Jdbi jdbi;
    private final Audit audit;
    private final Credentials credentials;

    SignIns(Jdbi jdbi, Audit audit, Credentials credentials) {
        this.credentials = credentials;
        this.jdbi = jdbi;
        this.audit = audit;
    }

    public String newLink(Caller caller) {
        return add("link", caller, LINK_LIFE);
    }

    public Optional<Caller> useLink(String secret) {
        return find(
                "delete from sign_in where kind = 'link' and digest = ? and expires_at > now() returning *", secret);
    }

    public String newBrowser(Caller caller) {
        return add("browser", caller, BROWSER_LIFE);
    }

    Optional<Caller> browser(String secret) {
        return find("select * from sign_in where kind = 'browser' and digest = ? and expires_at > now()", secret);
    }

    public void end(String secret) {
        jdbi.useHandle(sql ->
                sql.execute("delete from sign_in where digest = ?", credentials.digestUntilAdminTokenChanges(secret)));
    }

    private String add(String kind, Caller caller, Duration life) {
        String secret = Secrets.fresh();
        jdbi.useTransaction(sql -> {
            sql.execute("delete from sign_in where expires_at < now()");
            sql.createUpdate(
                            "insert into sign_in values (:digest, :kind, :name, :role, :department, :expiry, cast(:token as uuid))")
                    .bind("digest", credentials.digestUntilAdminTokenChanges(secret))
                    .bind("kind", kind)
                    .bind("name", caller.name())
                    .bind("role", caller.role().toString())
                    .bind("department", caller.department())
                    .bind("expiry", Instant.now().plus(life))
                    .bindByType("token", caller.token(), UUID.class)
                    .execute();
            audit.record(sql, caller, null, kind.equals("link") ? "Made a sign-in link" : "Signed in");
        });
        return secret;
    }

    private Optional<Caller> find(String query, String secret) {
        return jdbi.withHandle(sql -> sql.createQuery(query)
                .bind(0, credentials.digestUntilAdminTokenChanges(secret))
                .map((row, context) -> new Caller(
                        row.getString("name"),
                        Role.named(row.getString("role")).orElseThrow(),
                        row.getString("department"),
                        row.getObject("token", UUID.class)))
                .findOne()
                .filter(caller -> caller.token() == null
                        || new TokenTable(sql)
                                .find(caller.token())
                                .filter(Token::isValid)
                                .isPresent()));
    }
}
