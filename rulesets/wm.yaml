format: 1
id: wm
name: Western Maryland
short_name: Western Maryland
railroad: Western Maryland
other_names: [WM, Chessie System]
edition: W series of the 1980 Chessie System book, with W-293 from the 1973 book
year: 1980
region: Eastern US
status: historic
trust: From one hobbyist's careful transcription; no speed has a figure.
note: >-
  Route signals, unlike those of the B&O and the C&O. Some masts have a marker lamp of one colour
  above or below the head. It is drawn as a second head. A real top head usually had red at the
  top and green at the bottom, the reverse of the drawing.
heads: colour-light

sources:
  JWM:
    title: JMRI signal definitions, Western Maryland 1980
    where: GitHub JMRI/JMRI, xml/signals/WM-1980
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  medium: unknown
  slow: unknown
  restricted: unknown

rules:
  - rule: W-281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/D, basis: documented, sources: [JWM]}
      - {look: G, basis: documented, sources: [JWM]}

  - rule: W-282
    name: Approach Diverging
    indication: Proceed, and be ready to take a diverging route at the next signal.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    see: [W-283, W-286]
    note: The rule names no speed. The next signal sets it.
    appearances:
      - {look: Y/G, basis: documented, sources: [JWM]}

  - rule: W-283
    name: Diverging Clear
    indication: >-
      Take the diverging route. Through crossovers, turnouts, sidings and interlockings, and over
      power switches, keep within the speed in the special instructions. Then you may run at track
      speed.
    meaning:
      here: prescribed
      route: diverging
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/G, basis: documented, sources: [JWM]}

  - rule: W-285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      at this signal or before.
    meaning:
      here: normal
      reduce: medium
      next: stop
      provisos:
        - Start slowing no later than at this signal
    appearances:
      - {look: Y/D, basis: documented, sources: [JWM]}
      - {look: Y, basis: documented, sources: [JWM]}
      - look: Y/R
        basis: documented
        sources: [JWM]
        note: So the book has it, but one signal at Emory Grove showed this for Slow Approach.

  - rule: W-286
    name: Diverging Approach
    indication: >-
      Take the diverging route. Through crossovers, turnouts, sidings and interlockings, and over
      power switches, keep within the speed in the special instructions. Then hold to Medium
      Speed, and be ready to stop at the next signal.
    meaning:
      here: prescribed
      route: diverging
      then: medium
      next: stop
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/FY, basis: documented, sources: [JWM]}

  - rule: W-287
    name: Slow Clear
    indication: >-
      Hold to Slow Speed through crossovers, turnouts, sidings and interlockings, and over power
      switches. Then you may run at track speed.
    meaning:
      here: slow
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: dwarf G, basis: documented, sources: [JWM]}

  - rule: W-288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed through crossovers, turnouts, sidings and interlockings, and over power
      switches. Then hold to Medium Speed, and be ready to stop at the next signal.
    meaning:
      here: slow
      then: medium
      next: stop
      provisos:
        - The speed holds through sidings too
    appearances:
      - look: dwarf Y/R
        basis: documented
        sources: [JWM]
        note: Really the top and bottom lenses of one three-lens case.

  - rule: W-290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    appearances:
      - {look: R/Y, basis: documented, sources: [JWM]}
      - {look: dwarf Y, basis: documented, sources: [JWM]}

  - rule: W-291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [number-plate]
    appearances:
      - look: R +number
        basis: inferred
        sources: [JWM]
        note: The red on an automatic signal is documented. The plate is assumed.
      - look: R/D +number
        basis: inferred
        sources: [JWM]
        note: The red over a dark marker lamp is documented. The plate is assumed.

  - rule: W-292
    name: Stop
    indication: Stop, and stay stopped.
    meaning: {here: stop}
    appearances:
      - {look: R/R, basis: documented, sources: [JWM]}
      - {look: dwarf R, basis: documented, sources: [JWM]}
      - look: R
        basis: documented
        sources: [JWM]
        note: On an absolute signal with one head.

  - rule: W-293
    name: Stop, Throw Switch
    indication: Stop, and line the switch.
    meaning: {here: stop, purpose: stop-and-open-switch}
    note: >-
      From the Western Maryland's own book of 1973. The W before its number was added by the
      source.
    appearances:
      - {look: R/FR, basis: documented, sources: [JWM]}
      - {look: dwarf FR, basis: documented, sources: [JWM]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Marks an automatic signal, whose red is Stop and Proceed (W-291) rather than Stop (W-292).
    plaque: number
    may_change: [W-292]
    see: [W-291]
    doubt: The source names no plate; that one marks automatic signals is assumed.
    note: The figures drawn are only an example.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The plate's shape and colours are assumed.
