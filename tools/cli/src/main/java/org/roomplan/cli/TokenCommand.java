package org.roomplan.cli;

import static java.util.Objects.requireNonNull;
import static org.roomplan.contracts.validation.Wording.quote;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.roomplan.cli.submitting.AccessClient;
import org.roomplan.contracts.validation.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "token",
        description = "Make, list and revoke tokens, or get a sign-in link.",
        synopsisSubcommandLabel = "ACTION")
final class TokenCommand {
    private static final Pattern SPAN = Pattern.compile("(\\d{1,6})([smhd])");
    private static final Map<String, Duration> UNITS = Map.of(
            "s", Duration.ofSeconds(1), "m", Duration.ofMinutes(1), "h", Duration.ofHours(1), "d", Duration.ofDays(1));

    private final Terminal terminal;

    TokenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(
            name = "create",
            aliases = "make",
            description = "Print a new token. It cannot be shown again.",
            sortOptions = false)
    void create(
            @Option(
                            names = "--role",
                            required = true,
                            paramLabel = "ROLE",
                            description = "planner, department or portal.")
                    String role,
            @Option(names = "--department", paramLabel = "ID", description = "The department, for that role.") @Nullable
                    String department,
            @Option(names = "--name", paramLabel = "NAME", description = "What the audit trail calls its bearer.")
                    @Nullable
                    String name,
            @Option(
                            names = "--expires",
                            paramLabel = "WHEN",
                            description = "As 30d, 12h, 15m, 5s or 2027-09-30 (default: 180d).")
                    @Nullable
                    String expires,
            @Mixin ServiceOptions where)
            throws InterruptedException {
        Instant expiry = expires == null ? null : expiry(expires);
        AccessClient.Made made = where.access(terminal).make(new AccessClient.Wanted(role, department, name, expiry));
        terminal.result(made.secret());
        report("Made", made.token());
    }

    @Command(name = "list", description = "List the tokens, without their secrets.")
    void list(@Mixin ServiceOptions where) throws InterruptedException {
        List<AccessClient.Token> tokens = where.access(terminal).list();
        String columns = "%-36s  %-7s  %-20s  %-10s  %s";
        terminal.note(columns.formatted("ID", "STATE", "EXPIRES", "ROLE", "NAME"));
        for (AccessClient.Token token : tokens) {
            terminal.result(columns.formatted(
                    token.id(),
                    state(token),
                    token.expiresAt().truncatedTo(ChronoUnit.SECONDS),
                    token.role(),
                    token.name() + (token.department() == null ? "" : " (" + token.department() + ")")));
        }
    }

    @Command(name = "revoke", description = "Revoke a token, and sign out the browsers that used it.")
    void revoke(
            @Parameters(paramLabel = "TOKEN", description = "Its id, or its name.") String which,
            @Mixin ServiceOptions where)
            throws InterruptedException {
        AccessClient access = where.access(terminal);
        List<AccessClient.Token> named = access.list().stream()
                .filter(token -> token.id().equals(which)
                        || (token.name().equals(which) && state(token).equals("valid")))
                .toList();
        if (named.size() != 1) {
            throw new InvalidInputException(
                    "TOKEN",
                    (named.isEmpty()
                                    ? "is not the id or name of a token"
                                    : "is the name of " + named.size() + " tokens")
                            + ". `roomplan token list` shows the ids.");
        }
        report("Revoked", access.revoke(named.get(0)));
    }

    @Command(name = "link", description = "Print a link that signs one browser in as a planner.")
    void link(@Mixin ServiceOptions where) throws InterruptedException {
        terminal.result(where.access(terminal).signInLink().toString());
    }

    private void report(String deed, AccessClient.Token token) {
        terminal.note(deed + " the " + token.role() + " token " + quote(token.name()) + ", with the id " + token.id()
                + (token.revokedAt() == null
                        ? ". It expires at " + token.expiresAt().truncatedTo(ChronoUnit.SECONDS)
                        : "")
                + ".");
        if (!token.knownToIntake()) {
            terminal.note("Warning: intake is not answering. This holds there too within seconds of its return.");
        }
    }

    private static String state(AccessClient.Token token) {
        return token.revokedAt() != null ? "revoked" : token.expiresAt().isAfter(Instant.now()) ? "valid" : "expired";
    }

    private static Instant expiry(String text) {
        Matcher span = SPAN.matcher(text);
        if (span.matches()) {
            return Instant.now()
                    .plus(requireNonNull(UNITS.get(span.group(2))).multipliedBy(Long.parseLong(span.group(1))));
        }
        try {
            return LocalDate.parse(text)
                    .plusDays(1)
                    .atStartOfDay(ZoneId.systemDefault())
                    .toInstant();
        } catch (DateTimeParseException noDay) {
            throw new InvalidInputException(
                    "--expires", quote(text) + " is neither a span such as 30d nor a last day such as 2027-09-30.");
        }
    }
}
