# Instituto Superior Técnico: hours and minutes in columns of their own, and weekdays counted from Sunday.
semester:
  id: lisbon
  first-day: 2016-09-19
  last-day: 2016-12-23
  time-zone: Europe/Lisbon
  max-overfill-percent: 25
present-rooms: previous
rooms:
  seats: normal
  equipment: content
  building: {value: Alameda}
timetable:
  course: acronym_1
  seats: currentC
  days: {column: day, translate: {2: Mon, 3: Tue, 4: Wed, 5: Thu, 6: Fri, 7: Sat}}
  start: {column: [hourS, minS], join: ":"}
  end: {column: [hourE, minE], join: ":"}
  present-room: roomID
