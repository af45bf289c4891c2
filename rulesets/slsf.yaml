format: 1
id: slsf
name: St. Louis-San Francisco Railway
short_name: Frisco
railroad: St. Louis-San Francisco
other_names: [SLSF, SL-SF]
year: 1978
region: Central US
status: historic
trust: One hobbyist's transcription, of searchlights only. It gives no speed figures.
edition: Maintenance of way rules of 1 July 1973, as revised in July 1978
territory: The Frisco system.
note: >-
  The maintenance of way book repeats the transportation department's signal rules. All red with a
  triangle is left out, since the source reads it as Stop and Proceed on two heads and as Stop on
  three.

sources:
  JSLSF:
    title: JMRI signal definitions, Frisco 1973
    where: GitHub JMRI/JMRI, xml/signals/SLSF-1973
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited:
    mph: unknown
    note: No figure was found for this book.
  medium:
    mph: unknown
    note: No figure was found for this book.
  restricted:
    mph: unknown
    note: No figure was found for this book.

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [JSLSF]}
      - {look: G/R, basis: documented, sources: [JSLSF]}
      - {look: G/R/R, basis: documented, sources: [JSLSF]}

  - rule: 282
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - {look: Y/Y, basis: documented, sources: [JSLSF]}
      - {look: Y/Y/R, basis: documented, sources: [JSLSF]}

  - rule: 283
    name: Approach Limited
    indication: >-
      Proceed, and reach the next signal at Limited Speed. The signal must carry a triangle.
    meaning: {here: normal, next: limited}
    appearances:
      - look: Y/G +triangle
        basis: documented
        sources: [JSLSF]
        note: The source does not give the triangle's colour.
      - look: Y/G/R +triangle
        basis: documented
        sources: [JSLSF]
        note: The source does not give the triangle's colour.

  - rule: 284
    name: Approach Medium
    indication: Proceed, and reach the next signal at Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G, basis: documented, sources: [JSLSF]}
      - {look: Y/G/R, basis: documented, sources: [JSLSF]}
      - {look: FY, basis: documented, sources: [JSLSF]}

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y, basis: documented, sources: [JSLSF]}
      - {look: Y/R, basis: documented, sources: [JSLSF]}
      - {look: Y/R/R, basis: documented, sources: [JSLSF]}

  - rule: 286
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [JSLSF]}
      - {look: R/G/R, basis: documented, sources: [JSLSF]}

  - rule: 287
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the next signal. When entering a siding, follow Rule 105 instead.
    meaning:
      here: prescribed
      route: diverging
      next: stop
      provisos:
        - Into a siding, Rule 105 governs instead of the stop at the next signal
    note: Rule 105 was not seen.
    appearances:
      - {look: R/Y, basis: documented, sources: [JSLSF]}
      - {look: R/Y/R, basis: documented, sources: [JSLSF]}

  - rule: 288
    name: Restricting
    indication: Move at Restricted Speed. No stop is needed first.
    meaning: {here: restricted}
    appearances:
      - {look: L, basis: documented, sources: [JSLSF]}
      - {look: L/R, basis: documented, sources: [JSLSF]}
      - {look: R/L, basis: documented, sources: [JSLSF]}
      - {look: R/R/Y, basis: documented, sources: [JSLSF]}
      - {look: L/R/R, basis: documented, sources: [JSLSF]}
      - {look: R/L/R, basis: documented, sources: [JSLSF]}
      - {look: R/R/L, basis: documented, sources: [JSLSF]}

  - rule: 289
    name: Grade
    indication: >-
      Move at Restricted Speed. No stop is needed first. The signal must carry a number plate and
      a G plate.
    meaning: {here: restricted}
    appearances:
      - {look: R +number +G, basis: documented, sources: [JSLSF]}
      - {look: R/R +number +G, basis: documented, sources: [JSLSF]}

  - rule: 290
    name: Stop and Proceed
    indication: >-
      Stop first, and then go on as Rule 510 or 510(a) directs. The signal must carry a number
      plate.
    meaning:
      here: stop-then-proceed
      provisos:
        - Go on as Rule 510 or 510(a) directs
    doubt: Rules 510 and 510(a) were not seen. Restricted Speed after the stop is assumed.
    appearances:
      - {look: R +number, basis: documented, sources: [JSLSF]}
      - {look: R/R +number, basis: documented, sources: [JSLSF]}

  - rule: 291
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    note: Every absolute signal in the source carries an A plate.
    appearances:
      - {look: R +A, basis: documented, sources: [JSLSF]}
      - {look: R/R +A, basis: documented, sources: [JSLSF]}
      - {look: R/R/R +A, basis: documented, sources: [JSLSF]}

  - name: Number Plate
    kind: plaque
    indication: Makes an all-red signal Stop and Proceed (290).
    plaque: number
    may_change: [291]
    see: [290]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.

  - name: Grade Plate
    kind: plaque
    indication: >-
      Makes a signal that would be Stop and Proceed (290) Grade (289), so that no stop is needed.
    plaque: G
    may_change: [290]
    see: [289]
    appearances:
      - look: plaque yellow-disc "G"
        basis: inferred
        sources: [JSLSF, memory]
        note: The shape and colours are assumed.

  - name: A Plate
    kind: plaque
    indication: Marks an absolute signal, at which all red means Stop (291).
    plaque: A
    may_change: [289, 290]
    see: [291]
    appearances:
      - look: plaque white-plate "A"
        basis: inferred
        sources: [JSLSF, memory]
        note: The shape and colours are assumed.

  - name: Triangle
    kind: plaque
    indication: Makes yellow over green Approach Limited (283) rather than Approach Medium (284).
    plaque: triangle
    may_change: [284]
    see: [283]
    appearances:
      - look: plaque yellow-triangle
        basis: inferred
        sources: [JSLSF, memory]
        note: The source does not give the colour.

  - rule: 280
    name: Dwarf Signals
    kind: note
    indication: A dwarf signal means the same as a high signal with the same lamps.
    note: The source draws no dwarf, so none is listed. Look up the high signal instead.
