format: 1
id: wp
name: Western Pacific Railroad
short_name: WP
railroad: Western Pacific
other_names: [WPRR]
year: 1971
region: Western US
status: historic
trust: One careful transcription, of the common aspects only. No named speed has a figure.
edition: Operating Rules, 1971
territory: The Western Pacific system.
note: The source lists only the aspects in common use in the 1970s.

sources:
  JWP:
    title: JMRI signal definitions, Western Pacific 1971
    where: GitHub JMRI/JMRI, xml/signals/WPRR-1971
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  medium:
    mph: unknown
    note: No figure was found for this book.
  restricted:
    mph: unknown
    note: No figure was found for this book.
  yard:
    mph: unknown
    on_sight: true
    note: No figure was found for this book.
    doubt: Its definition was not seen. It is assumed to require being able to stop on sight.

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [JWP]}
      - {look: G/D, basis: documented, sources: [JWP]}
      - {look: dwarf G, basis: documented, sources: [JWP]}

  - rule: 282
    name: Approach Medium
    indication: Proceed, and reach the next signal at Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: FY, basis: documented, sources: [JWP]}
      - {look: FY/D, basis: documented, sources: [JWP]}
      - {look: dwarf FY, basis: documented, sources: [JWP]}

  - rule: 283
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [JWP]}

  - rule: 284
    name: Advance Approach
    indication: >-
      Proceed, and reach the next signal at the speed prescribed for the turnout. If above Medium
      Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: prescribed}
    note: Despite its name, this does not warn of a stop at the second signal.
    appearances:
      - look: Y/Y +number
        basis: documented
        sources: [JWP]
        note: The lower light is a yellow marker lamp.

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y, basis: documented, sources: [JWP]}
      - {look: Y/D, basis: documented, sources: [JWP]}
      - {look: dwarf Y, basis: documented, sources: [JWP]}

  - rule: 286
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the next signal.
    meaning: {here: prescribed, route: diverging, next: stop}
    appearances:
      - {look: R/FY, basis: documented, sources: [JWP]}

  - rule: 287
    name: Diverging Restricting
    indication: >-
      Take the diverging route at Restricted Speed, or under Rule 105 where that applies. Keep
      within the prescribed speed through the turnout.
    meaning:
      here: restricted
      route: diverging
      provisos:
        - Rule 105 governs where it applies
        - Keep within the prescribed speed through any turnouts
    note: Rule 105 was not seen.
    appearances:
      - {look: R/Y, basis: documented, sources: [JWP]}

  - rule: 288
    name: Restricting
    indication: Move at Yard Speed, following the timetable's instructions for this place.
    meaning:
      here: yard
      provisos:
        - Follow the timetable's instructions for this place
    appearances:
      - {look: FR, basis: documented, sources: [JWP]}
      - {look: dwarf FR, basis: documented, sources: [JWP]}

  - rule: 288-A
    name: Restricting Diverging
    indication: >-
      Take the diverging route at Yard Speed, and at no more than 20 mph. Expect the track to be
      occupied. Keep within the prescribed speed through the turnout. On sidings and auxiliary
      tracks, the timetable sets the speed.
    meaning:
      here: yard
      cap: 20
      route: diverging
      provisos:
        - Expect the track to be occupied
        - Keep within the prescribed speed through any turnouts
        - The timetable sets speeds on sidings and other tracks
    appearances:
      - {look: R/FR, basis: documented, sources: [JWP]}

  - rule: 291
    name: Stop and Proceed
    indication: >-
      Stop first, and then move on at Restricted Speed. The signal must carry a number plate.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: R +number, basis: documented, sources: [JWP]}
      - look: R/D +number
        basis: documented
        sources: [JWP]
        note: The dark light is the yellow marker lamp.

  - rule: 292
    name: Stop
    indication: Stop. This signal has an A plate, or else no number plate.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [JWP]}
      - {look: R +A, basis: documented, sources: [JWP]}
      - {look: R/R, basis: documented, sources: [JWP]}
      - {look: R/R +A, basis: documented, sources: [JWP]}
      - {look: dwarf R, basis: documented, sources: [JWP]}

  - name: Number Plate
    kind: plaque
    indication: Makes a red signal Stop and Proceed (291) rather than Stop (292).
    plaque: number
    may_change: [292]
    see: [291]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.

  - name: A Plate
    kind: plaque
    indication: Marks an absolute signal, at which all red means Stop (292).
    plaque: A
    may_change: [291]
    see: [292]
    appearances:
      - look: plaque white-plate "A"
        basis: inferred
        sources: [JWP, memory]
        note: The shape and colours are assumed.
