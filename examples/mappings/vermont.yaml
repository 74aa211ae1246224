# University of Vermont: weekly sections, many of them cross-listed, online or in a department's own room.
semester: {id: vermont-2024-fall, first-day: 2024-08-26, last-day: 2024-12-06, time-zone: America/New_York}
other-rooms: skip
rooms:
  room: [Building, "Room#"]
timetable:
  course: [Subj, "#", Sec]
  department: Subj
  seats: Current Enrollment
  present-room: [Bldg, Room]
  wished-building: Bldg
  cross-listing: {column: XListings, word: 1}
  skip:
    - {column: Bldg, is: [ONLINE, OFFCMP], reason: online or off campus}
