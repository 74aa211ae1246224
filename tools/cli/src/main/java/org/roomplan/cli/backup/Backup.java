package org.roomplan.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.roomplan.cli.files.FileTrouble;
import org.roomplan.cli.stack.DatabaseLogin;
import org.roomplan.contracts.validation.InvalidInputException;

/** A backup file that has been read to its end and found whole. */
public final class Backup {
    private final Path file;
    private final String madeAt;
    private final String adminToken;

    private Backup(Path file, String madeAt, String adminToken) {
        this.file = file;
        this.madeAt = madeAt;
        this.adminToken = adminToken;
    }

    /** Gzip's checksum, which covers every byte, is compared on reaching the end. */
    public static Backup open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw refusal(file, Files.exists(file) ? "is not a plain file." : "does not exist.");
        }
        try (BufferedReader lines = linesOf(file)) {
            requireKnownFormat(file, lines);
            String madeAt = valueOf(lines.readLine(), BackupFormat.MADE_AT);
            String token = valueOf(lines.readLine(), BackupFormat.ADMIN_TOKEN);
            String last = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                last = line;
            }
            if (!last.equals(BackupFormat.LAST_LINE)) {
                throw new EOFException();
            }
            return new Backup(file, madeAt, new String(Base64.getDecoder().decode(token), UTF_8));
        } catch (EOFException e) {
            throw refusal(file, "is cut off or damaged. Use another copy.");
        } catch (ZipException | IllegalArgumentException e) {
            throw refusal(file, "is damaged, or is not a RoomPlan backup.");
        } catch (IOException e) {
            throw refusal(file, "cannot be read: " + FileTrouble.describe(e) + ".");
        }
    }

    public String madeAt() {
        return madeAt;
    }

    public String adminToken() {
        return adminToken;
    }

    /** Fills an empty database, in one transaction. */
    public void loadInto(DatabaseLogin login) {
        try (Connection database = DriverManager.getConnection(login.jdbcUrl(), login.user(), login.password());
                Statement statement = database.createStatement();
                BufferedReader lines = linesOf(file)) {
            database.setAutoCommit(false);
            statement.setEscapeProcessing(false);
            StringBuilder statements = new StringBuilder();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(BackupFormat.COPY) && line.endsWith(BackupFormat.FROM_INPUT)) {
                    statement.execute(statements.toString());
                    statements.setLength(0);
                    copyRows(
                            lines,
                            database.unwrap(PGConnection.class).getCopyAPI().copyIn(line));
                } else if (!line.startsWith(BackupFormat.ADMIN_TOKEN)) {
                    // PostgreSQL logs a statement that fails, so the token's line stays out.
                    statements.append(line).append('\n');
                }
            }
            statement.execute(statements.toString());
            database.commit();
        } catch (SQLException | IOException e) {
            throw new BackupFailure("Nothing was restored, as " + file + " could not be loaded", e);
        }
    }

    private static void copyRows(BufferedReader lines, CopyIn table) throws IOException, SQLException {
        for (String row = lines.readLine(); !BackupFormat.END_OF_ROWS.equals(row); row = lines.readLine()) {
            if (row == null) {
                throw new EOFException("it ends inside a table");
            }
            byte[] bytes = (row + "\n").getBytes(UTF_8);
            table.writeToCopy(bytes, 0, bytes.length);
        }
        table.endCopy();
    }

    private static void requireKnownFormat(Path file, BufferedReader lines) throws IOException {
        String format = valueOf(lines.readLine(), BackupFormat.TITLE);
        if (Integer.parseInt(format) > BackupFormat.NUMBER) {
            throw refusal(file, "has format " + format + ", from a later RoomPlan. Restore it with that version.");
        }
    }

    private static String valueOf(@Nullable String line, String label) throws ZipException {
        if (line == null || !line.startsWith(label)) {
            throw new ZipException("A line of the heading is missing");
        }
        return line.substring(label.length());
    }

    private static BufferedReader linesOf(Path file) throws IOException {
        InputStream packed = Files.newInputStream(file);
        try {
            return new BufferedReader(new InputStreamReader(new GZIPInputStream(packed, 1 << 16), UTF_8));
        } catch (IOException e) {
            packed.close();
            throw e;
        }
    }

    private static InvalidInputException refusal(Path file, String why) {
        return new InvalidInputException(file.toString(), why + " Nothing was changed.");
    }
}
