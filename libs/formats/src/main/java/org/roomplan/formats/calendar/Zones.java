package org.roomplan.formats.calendar;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Locale;
import net.fortuna.ical4j.model.ParameterList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.component.Daylight;
import net.fortuna.ical4j.model.component.Observance;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.parameter.TzId;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import net.fortuna.ical4j.model.property.XProperty;
import org.roomplan.contracts.snapshot.Semester;

/** Time zones from the JDK's rules alone. ical4j's registry, which has other data and can fetch more, is never asked. */
final class Zones {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private Zones() {}

    /** The offset before the semester, and each change of the clocks during it. */
    static VTimeZone of(Semester semester) {
        ZoneId zone = semester.timeZone();
        ZoneRules rules = zone.getRules();
        Instant from = semester.firstDay().minusDays(2).atStartOfDay(zone).toInstant();
        Instant until = semester.lastDay().plusDays(2).atStartOfDay(zone).toInstant();
        VTimeZone definition = new VTimeZone();
        definition.add(new net.fortuna.ical4j.model.property.TzId(id(zone)));
        definition.add(inForce(rules, from));
        for (ZoneOffsetTransition change = rules.nextTransition(from);
                change != null && change.getInstant().isBefore(until);
                change = rules.nextTransition(change.getInstant())) {
            definition.add(observance(rules, change.getInstant(), change.getOffsetBefore()));
        }
        return definition;
    }

    /** Untyped, because ical4j's date properties look their zone up in its registry. */
    static Property localTime(String name, LocalDateTime time, ZoneId zone) {
        return new XProperty(name, new ParameterList(List.of(new TzId(id(zone)))), LOCAL.format(time));
    }

    static String utc(Instant instant) {
        return LOCAL.format(instant.atOffset(ZoneOffset.UTC)) + "Z";
    }

    /** An id such as "+05:30" would need quotes for its colon. */
    private static String id(ZoneId zone) {
        return zone.getId().replace(":", "");
    }

    /** Summer time is given from its real onset, as readers take the standard offset from there. */
    private static Observance inForce(ZoneRules rules, Instant at) {
        ZoneOffsetTransition onset = rules.isDaylightSavings(at) ? rules.previousTransition(at.plusSeconds(1)) : null;
        return onset == null
                ? observance(rules, at, rules.getOffset(at))
                : observance(rules, onset.getInstant(), onset.getOffsetBefore());
    }

    private static Observance observance(ZoneRules rules, Instant onset, ZoneOffset before) {
        Observance observance = rules.isDaylightSavings(onset) ? new Daylight() : new Standard();
        observance.add(new DtStart<>(LocalDateTime.ofInstant(onset, before)));
        observance.add(new TzOffsetFrom(before));
        observance.add(new TzOffsetTo(rules.getOffset(onset)));
        return observance;
    }
}
