import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * The client of {@code services --portal}. Arguments: a port on loopback, a file of paths to ask in turn, and a file for
 * the distinct answers. Each line of input, "rate seconds", is one measurement; rate 0 means as fast as answers come.
 */
public final class PortalLoad {
    private static final int CONNECTIONS = 16;
    private static final long SECOND = 1_000_000_000;

    private final int port;
    private final List<String> paths;
    private final String authorization = "Bearer " + System.getenv("ROOMPLAN_TOKEN");
    private final Set<String> answers = ConcurrentHashMap.newKeySet();

    private PortalLoad(int port, List<String> paths) {
        this.port = port;
        this.paths = paths;
    }

    public static void main(String[] arguments) throws Exception {
        System.setProperty("http.maxConnections", Integer.toString(CONNECTIONS));
        PortalLoad load = new PortalLoad(Integer.parseInt(arguments[0]), Files.readAllLines(Path.of(arguments[1])));
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] words = line.split(" ");
            System.out.println(load.measure(Integer.parseInt(words[0]), Integer.parseInt(words[1])));
        }
        Files.write(Path.of(arguments[2]), load.answers);
    }

    /** Requests a second, then the median, the 99th percentile and the longest in milliseconds. */
    private String measure(int rate, int seconds) throws Exception {
        long start = System.nanoTime();
        AtomicLong sent = new AtomicLong();
        Callable<List<Long>> connection = () -> askUntil(start, start + seconds * SECOND, rate, sent);
        List<Long> times = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            for (Future<List<Long>> some : threads.invokeAll(Collections.nCopies(CONNECTIONS, connection))) {
                times.addAll(some.get());
            }
        } finally {
            threads.shutdown();
        }
        double perSecond = (double) times.size() * SECOND / (System.nanoTime() - start);
        Collections.sort(times);
        return String.format(
                Locale.ROOT, "%.0f %.1f %.1f %.1f", perSecond, millis(times, 50), millis(times, 99), millis(times, 100));
    }

    /** A request is timed from when it was due, so that a stall counts against all that it holds up. */
    private List<Long> askUntil(long start, long end, int rate, AtomicLong sent) throws IOException {
        List<Long> times = new ArrayList<>();
        while (System.nanoTime() < end) {
            long number = sent.getAndIncrement();
            long due = rate == 0 ? System.nanoTime() : start + number * SECOND / rate;
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            String path = paths.get((int) (number % paths.size()));
            String answer = ask(path);
            times.add(System.nanoTime() - due);
            answers.add(path + " " + answer);
        }
        return times;
    }

    private String ask(String path) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) new URL("http", "127.0.0.1", port, path).openConnection(Proxy.NO_PROXY);
        request.setRequestProperty("Authorization", authorization);
        request.setRequestProperty("Accept", "application/json");
        request.setReadTimeout(10_000);
        try (InputStream body = request.getInputStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    private static double millis(List<Long> sorted, int percentile) {
        return sorted.get((int) Math.ceil(sorted.size() * (percentile / 100.0)) - 1) / 1e6;
    }
}
