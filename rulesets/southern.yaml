format: 1
id: southern
name: Southern Railway
short_name: Southern
railroad: Southern Railway
other_names: [SOU]
year: 1981
region: Southern US
status: historic
trust: Everything rests on one second-hand source, which gives no speed a figure.
edition: 1981
territory: The Southern Railway, now part of Norfolk Southern.
note: >-
  This is route signalling, so the timetable gives each turnout's speed. The source has no Rule
  305.
heads: colour-light

sources:
  FC-NS:
    title: Railroad Signal Flash Cards, Norfolk Southern set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
    evidence: false
  JSOU:
    title: JMRI signal definitions, Southern 1981
    where: GitHub JMRI/JMRI, xml/signals/SOU-1981

speeds:
  medium: unknown
  slow: unknown
  restricted: unknown

rules:
  - rule: 301
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [JSOU]}
      - {look: G/R, basis: documented, sources: [JSOU]}
      - {look: G, basis: documented, sources: [JSOU]}
      - look: G/_/R
        basis: documented
        sources: [JSOU]
        doubt: >-
          The source is unsure whether the middle head is missing or only left out of the drawing.
      - {look: dwarf G/R, basis: documented, sources: [JSOU]}
      - look: dwarf G +number
        basis: inferred
        sources: [JSOU]
        note: >-
          The source shows this on a permissive signal. That a number plate marks one is assumed.

  - rule: 302
    name: Approach Diverging
    indication: Proceed, and be ready to take a diverging route at the next signal.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    note: The rule names no speed. The next signal sets it.
    appearances:
      - {look: Y/G/R, basis: documented, sources: [JSOU]}
      - {look: Y/G, basis: documented, sources: [JSOU]}
      - look: Y/_/G
        basis: documented
        sources: [JSOU]
        doubt: >-
          The source is unsure whether the middle head is missing or only left out of the drawing.
      - {look: dwarf Y/G, basis: documented, sources: [JSOU]}

  - rule: 303
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [JSOU]}
      - {look: Y/Y, basis: documented, sources: [JSOU]}
      - look: Y/_/Y
        basis: documented
        sources: [JSOU]
        doubt: >-
          The source is unsure whether the middle head is missing or only left out of the drawing.
      - {look: dwarf Y/Y, basis: documented, sources: [JSOU]}

  - rule: 304
    name: Diverging Route Clear
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G/R, basis: documented, sources: [JSOU]}
      - {look: R/R/G, basis: documented, sources: [JSOU]}
      - {look: R/G, basis: documented, sources: [JSOU]}
      - {look: dwarf R/G, basis: documented, sources: [JSOU]}

  - rule: 306
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at no more than Slow Speed. If above Medium Speed, slow
      to it at once.
    meaning: {here: normal, reduce: medium, next: slow}
    appearances:
      - {look: FY/R/R, basis: documented, sources: [JSOU]}
      - {look: FY/R, basis: documented, sources: [JSOU]}
      - {look: FY, basis: documented, sources: [JSOU]}
      - {look: dwarf FY/R, basis: documented, sources: [JSOU]}
      - look: dwarf FY +number
        basis: inferred
        sources: [JSOU]
        note: >-
          The source shows this on a permissive signal. That a number plate marks one is assumed.

  - rule: 306.1
    name: Diverging Route Approach Slow
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers. Then keep within Medium Speed, and reach the next signal at no more than Slow
      Speed.
    meaning: {here: prescribed, route: diverging, then: medium, next: slow}
    appearances:
      - {look: R/FY/R, basis: documented, sources: [JSOU]}
      - {look: R/R/FY, basis: documented, sources: [JSOU]}
      - {look: R/FY, basis: documented, sources: [JSOU]}
      - {look: dwarf R/FY, basis: documented, sources: [JSOU]}

  - rule: 307
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y/R/R, basis: documented, sources: [JSOU]}
      - {look: Y/R, basis: documented, sources: [JSOU]}
      - {look: Y, basis: documented, sources: [JSOU]}
      - look: Y/_/R
        basis: documented
        sources: [JSOU]
        doubt: >-
          The source is unsure whether the middle head is missing or only left out of the drawing.
      - {look: dwarf Y/R, basis: documented, sources: [JSOU]}
      - look: dwarf Y +number
        basis: inferred
        sources: [JSOU]
        note: >-
          The source shows this on a permissive signal. That a number plate marks one is assumed.

  - rule: 308
    name: Diverging Route Approach
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers. Be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: prescribed, route: diverging, reduce: medium, next: stop}
    see: [309]
    note: Red over yellow with a gap between the heads is Restricted Proceed (309).
    appearances:
      - {look: R/Y/R, basis: documented, sources: [JSOU]}
      - {look: R/Y, basis: documented, sources: [JSOU]}
      - {look: dwarf R/Y, basis: documented, sources: [JSOU]}

  - rule: 309
    name: Restricted Proceed
    indication: Move at Restricted Speed, without stopping first.
    meaning: {here: restricted}
    appearances:
      - {look: R/R/Y, basis: documented, sources: [JSOU]}
      - look: R +number
        basis: inferred
        sources: [JSOU]
        note: >-
          The source shows red on a permissive signal. That a number plate marks one is assumed.
      - look: R/R +number
        basis: inferred
        sources: [JSOU]
        note: >-
          The source shows this on a permissive signal. That a number plate marks one is assumed.
      - look: R/_/Y
        basis: documented
        sources: [JSOU]
        note: Only the gap between the heads tells it from Diverging Route Approach (308).
        doubt: >-
          The source is unsure whether the middle head is missing or only left out of the drawing.
      - {look: dwarf Y, basis: documented, sources: [JSOU]}
      - look: dwarf R +number
        basis: inferred
        sources: [JSOU]
        note: >-
          The source shows this on a permissive signal. That a number plate marks one is assumed.

  - rule: 310
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: documented, sources: [JSOU]}
      - {look: R/R, basis: documented, sources: [JSOU]}
      - {look: R, basis: documented, sources: [JSOU]}
      - look: R/_/R
        basis: documented
        sources: [JSOU]
        doubt: >-
          The source is unsure whether the middle head is missing or only left out of the drawing.
      - {look: dwarf R/R, basis: documented, sources: [JSOU]}
      - {look: dwarf R, basis: documented, sources: [JSOU]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Taken to mark a permissive signal, where all red is Restricted Proceed (309) rather than
      Stop (310), and a yellow dwarf is Approach (307). The figures drawn are only an example.
    plaque: number
    may_change: [309, 310]
    appearances:
      - look: plaque upright-number-plate "1234"
        basis: inferred
        sources: [FC-NS]
        note: As Norfolk Southern has it on the same lines.
