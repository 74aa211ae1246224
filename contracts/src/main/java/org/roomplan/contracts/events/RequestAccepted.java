package org.roomplan.contracts.events;

import java.util.List;

/**
 * A request was stored. The lists tell what went along with withdrawn courses.
 *
 * @param revision the semester's, afterwards
 */
@EventType(name = "org.roomplan.request.accepted.v1", topic = Topic.REPLIES)
public record RequestAccepted(
        String semester,
        String department,
        Request request,
        long revision,
        boolean changed,
        List<String> withdrawnWishes,
        List<String> narrowedWishes,
        List<String> withdrawnPrevious)
        implements Reply {}
