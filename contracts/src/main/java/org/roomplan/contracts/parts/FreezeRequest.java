package org.roomplan.contracts.parts;

/** What a planner asks of the run that a freeze starts. */
public record FreezeRequest(double timeLimitSeconds) {
    public static final FreezeRequest DEFAULT = new FreezeRequest(60);

    public long timeLimitMillis() {
        return (long) Math.ceil(timeLimitSeconds * 1000);
    }
}
