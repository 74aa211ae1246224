package org.roomplan.cli;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roomplan.cli.files.FileTrouble;
import org.roomplan.cli.stack.Addresses;
import org.roomplan.cli.stack.DataFolder;
import org.roomplan.cli.submitting.AccessClient;
import org.roomplan.cli.submitting.ServiceFailure;
import org.roomplan.cli.submitting.Submission;
import org.roomplan.contracts.validation.InvalidInputException;
import picocli.CommandLine.Option;

/** How a command finds the services: in the data folder of {@code up}, or by their addresses and a token. */
final class ServiceOptions {
    private static final String TOKEN_VARIABLE = "ROOMPLAN_TOKEN";

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder of `up` (default: ./roomplan-data).")
    Path data = UpCommand.DEFAULT_DATA;

    @Option(names = "--intake", paramLabel = "URL", description = "Intake's address; the token is in ROOMPLAN_TOKEN.")
    @Nullable
    String intake;

    @Option(names = "--plans", paramLabel = "URL", description = "The plan service's address; `submit` needs both.")
    @Nullable
    String plans;

    Submission submission(String semester, Terminal terminal) {
        Addresses addresses = addresses();
        String token = token(terminal.environment());
        return new Submission(addresses.intake(), addresses.plans(), token, semester, terminal::note);
    }

    /** Needs only the plan service. */
    AccessClient access(Terminal terminal) {
        URI address = plans == null ? addresses().plans() : address("--plans", plans);
        return new AccessClient(address, token(terminal.environment()), terminal::note);
    }

    private Addresses addresses() {
        if (intake != null && plans != null) {
            return new Addresses(address("--intake", intake), address("--plans", plans));
        }
        if (intake != null || plans != null) {
            throw new InvalidInputException(intake == null ? "--plans" : "--intake", "give both --intake and --plans.");
        }
        try {
            return Addresses.readFrom(data);
        } catch (NoSuchFileException e) {
            throw new ServiceFailure("No RoomPlan is running on the data folder " + data
                    + ". Start one with `roomplan up`, or name its folder with --data.");
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The data folder's token goes only to the addresses in that folder. */
    private String token(Map<String, String> environment) {
        String token = environment.getOrDefault(TOKEN_VARIABLE, "").strip();
        String source = TOKEN_VARIABLE;
        if (plans == null) {
            Path file = data.resolve(DataFolder.ADMIN_TOKEN);
            source = file.toString();
            try {
                token = Files.readString(file).strip();
            } catch (IOException e) {
                throw unreadable(e);
            }
        }
        if (!token.matches("[!-~]+")) {
            throw new InvalidInputException(source, "must hold a token for the services, with no spaces or accents.");
        }
        return token;
    }

    private ServiceFailure unreadable(IOException cause) {
        return new ServiceFailure("Cannot read the data folder " + data + ": " + FileTrouble.describe(cause) + ".");
    }

    private static URI address(String option, String text) {
        try {
            URI address = new URI(text.replaceAll("/+$", ""));
            boolean web = "http".equals(address.getScheme()) || "https".equals(address.getScheme());
            boolean plain = address.getQuery() == null && address.getFragment() == null;
            if (web && plain && address.getHost() != null && address.getPort() <= 65_535) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw notAnAddress(option, text);
        }
        throw notAnAddress(option, text);
    }

    private static InvalidInputException notAnAddress(String option, String text) {
        return new InvalidInputException(option, "\"" + text + "\" is not an address like http://127.0.0.1:8080.");
    }
}
