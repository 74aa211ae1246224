package org.roomplan.cli.reporting;

import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Shows the latest news once a second, however often it comes, and nothing while there is none. */
public final class ProgressLines implements AutoCloseable {
    private static final long PERIOD_MILLIS = 1000;

    private final Consumer<String> lines;
    private final Timer timer = new Timer("progress", true);
    private final long startNanos = System.nanoTime();
    private volatile Supplier<String> latest = () -> "";
    private String shown = "";
    private boolean closed;

    public ProgressLines(Consumer<String> lines) {
        this.lines = lines;
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                showLatest();
            }
        };
        timer.schedule(tick, PERIOD_MILLIS, PERIOD_MILLIS);
    }

    /** The text is worked out only if it comes to be shown. */
    public void offer(Supplier<String> news) {
        latest = news;
    }

    private synchronized void showLatest() {
        String news = latest.get();
        if (!closed && !news.equals(shown)) {
            shown = news;
            String elapsed = Figures.seconds(Duration.ofNanos(System.nanoTime() - startNanos));
            lines.accept(String.format(Locale.ROOT, "%8s  %s", elapsed, news));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
    }
}
