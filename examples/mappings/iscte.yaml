# ISCTE Lisbon: one row for each dated meeting, and one column for each feature of a room.
semester: {id: iscte, time-zone: Europe/Lisbon}
rooms:
  room: Nome sala
  building: Edifício
  seats: Capacidade Normal
  equipment: {marked: [Anfiteatro aulas, ..., átrio]}
timetable:
  course: Turno
  title: Unidade Curricular
  department: Curso
  seats: Inscritos no turno
  days: Dia da semana
  dates: Data da aula
  start: Hora início da aula
  end: Hora fim da aula
  present-room: Sala atribuída à aula
  equipment:
    column: Características da sala pedida para a aula
    translate:
      Sala/anfiteatro aulas: Sala de Aulas normal | Anfiteatro aulas
  skip:
    - {column: Características da sala pedida para a aula, is: Não necessita de sala, reason: needs no room}
