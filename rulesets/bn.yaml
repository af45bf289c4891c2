format: 1
id: bn
name: Burlington Northern Railroad
short_name: BN
railroad: Burlington Northern
year: 1989
region: Western US
status: historic
trust: One hobbyist's transcription, with every figure but Restricted Speed.
edition: Rules 230 to 242, Nebraska Division Timetable 2, 29 October 1989
territory: Read for the Nebraska Division, and taken to be the whole system's rules.
note: >-
  The source has no Rule 231 or 240. It gives the lamps of the semaphores, and the angles of the
  arms are worked out from those, for the upper quadrant.

sources:
  bn89:
    title: JMRI signal definitions, Burlington Northern 1989
    where: GitHub JMRI/JMRI, xml/signals/BN-1989
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  restricted:
    mph: unknown
    note: The General Code of 1989 defines it, and was not read. It is recalled as 20 mph.

rules:
  - rule: 230
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [bn89]}
      - {look: G/R, basis: documented, sources: [bn89]}
      - {look: G/R/R, basis: documented, sources: [bn89]}
      - look: dwarf G
        basis: inferred
        sources: [bn89]
        note: Follows from the instruction that dwarfs read as high signals.
      - {look: semaphore 90, basis: documented, sources: [bn89]}
      - {look: semaphore 90/0, basis: documented, sources: [bn89]}
      - {look: semaphore 90/0/0, basis: documented, sources: [bn89]}

  - rule: 232
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - {look: Y/G, basis: documented, sources: [bn89]}
      - {look: Y/G/R, basis: documented, sources: [bn89]}
      - {look: semaphore 45/90, basis: documented, sources: [bn89]}
      - {look: semaphore 45/90/0, basis: documented, sources: [bn89]}

  - rule: 233
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, at the prescribed speed
      through its turnout.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    appearances:
      - {look: Y/Y, basis: documented, sources: [bn89]}
      - {look: Y/Y/R, basis: documented, sources: [bn89]}
      - {look: semaphore 45/45, basis: documented, sources: [bn89]}
      - {look: semaphore 45/45/0, basis: documented, sources: [bn89]}

  - rule: 234
    name: Approach Medium
    indication: Proceed, and be ready to pass the next signal at no more than 35 mph.
    meaning: {here: normal, next: 35}
    appearances:
      - {look: FY, basis: documented, sources: [bn89]}
      - {look: FY/R, basis: documented, sources: [bn89]}
      - look: FY/R/R
        basis: documented
        sources: [bn89]
        note: The source's first version had a steady yellow, and was corrected in 2013.
      - look: dwarf FY
        basis: inferred
        sources: [bn89]
        note: Follows from the instruction that dwarfs read as high signals.

  - rule: 235
    name: Approach Restricting
    indication: Proceed, and be ready to go by the next signal at Restricted Speed.
    meaning: {here: normal, next: restricted}
    appearances:
      - {look: Y/L, basis: documented, sources: [bn89]}
      - {look: Y/L/R, basis: documented, sources: [bn89]}

  - rule: 236
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above 35 mph, slow to 35 mph at once.
    meaning: {here: normal, reduce: 35, next: stop}
    appearances:
      - {look: Y, basis: documented, sources: [bn89]}
      - {look: Y/R, basis: documented, sources: [bn89]}
      - {look: Y/R/R, basis: documented, sources: [bn89]}
      - look: dwarf Y
        basis: inferred
        sources: [bn89]
        note: Follows from the instruction that dwarfs read as high signals.
      - {look: semaphore 45, basis: documented, sources: [bn89]}
      - {look: semaphore 45/0, basis: documented, sources: [bn89]}
      - {look: semaphore 45/0/0, basis: documented, sources: [bn89]}

  - rule: 237
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [bn89]}
      - {look: R/G/R, basis: documented, sources: [bn89]}
      - {look: R/R/G, basis: documented, sources: [bn89]}
      - look: dwarf R/G
        basis: inferred
        sources: [bn89]
        note: Follows from the instruction that dwarfs read as high signals.
      - {look: semaphore 0/90, basis: documented, sources: [bn89]}
      - {look: semaphore 0/0/90, basis: documented, sources: [bn89]}

  - rule: 238
    name: Diverging Approach Medium
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to pass the next signal at no more than 35 mph.
    meaning: {here: prescribed, route: diverging, next: 35}
    appearances:
      - {look: R/FY, basis: documented, sources: [bn89]}
      - look: R/FY/R
        basis: documented
        sources: [bn89]
        note: The source's first version had a steady yellow, and was corrected in 2013.

  - rule: 239
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the next signal. If above 35 mph, slow to 35 mph at once.
    meaning: {here: prescribed, route: diverging, reduce: 35, next: stop}
    appearances:
      - {look: R/Y, basis: documented, sources: [bn89]}
      - {look: R/Y/R, basis: documented, sources: [bn89]}
      - {look: R/R/Y, basis: documented, sources: [bn89]}
      - look: dwarf R/Y
        basis: inferred
        sources: [bn89]
        note: Follows from the instruction that dwarfs read as high signals.
      - {look: semaphore 0/45, basis: documented, sources: [bn89]}
      - {look: semaphore 0/0/45, basis: documented, sources: [bn89]}

  - rule: 241
    name: Restricted Proceed
    indication: Move at Restricted Speed. No stop is needed first.
    meaning: {here: restricted}
    appearances:
      - {look: FR, basis: documented, sources: [bn89]}
      - {look: R/FR, basis: documented, sources: [bn89]}
      - {look: FR/R, basis: documented, sources: [bn89]}
      - {look: R/L, basis: documented, sources: [bn89]}
      - {look: L/R, basis: documented, sources: [bn89]}
      - {look: R/FR/R, basis: documented, sources: [bn89]}
      - {look: FR/R/R, basis: documented, sources: [bn89]}
      - {look: R/R/FR, basis: documented, sources: [bn89]}
      - {look: R/R/L, basis: documented, sources: [bn89]}
      - {look: R/L/R, basis: documented, sources: [bn89]}
      - look: R +number
        basis: inferred
        sources: [bn89]
        note: The source gives these lamps to a permissive signal, and names no plate.
      - look: R/R +number
        basis: inferred
        sources: [bn89]
        note: The source gives these lamps to a permissive signal, and names no plate.
      - look: dwarf FR
        basis: inferred
        sources: [bn89]
        note: Follows from the instruction that dwarfs read as high signals.

  - rule: 242
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [bn89]}
      - {look: R/R, basis: documented, sources: [bn89]}
      - {look: R/R/R, basis: documented, sources: [bn89]}
      - look: dwarf R
        basis: inferred
        sources: [bn89]
        note: Follows from the instruction that dwarfs read as high signals.
      - {look: semaphore 0, basis: documented, sources: [bn89]}
      - {look: semaphore 0/0, basis: documented, sources: [bn89]}
      - {look: semaphore 0/0/0, basis: documented, sources: [bn89]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Taken to make a steady all-red signal Restricted Proceed (241) rather than Stop (242).
    plaque: number
    may_change: [242]
    note: The source speaks of permissive signals, and does not say what marks one.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.

  - name: Dwarf Signals
    kind: note
    indication: A dwarf signal means the same as a high signal with the same lamps.
