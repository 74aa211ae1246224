package org.roomplan.engine.checking;

import java.util.List;

/** A soft wish that the rooms of these course dates do not meet, and the points that this costs. */
public record UnmetWish(String wish, List<String> courseDates, long points, String message) {}
