format: 1
id: co
name: Chesapeake & Ohio
short_name: C&O
railroad: Chesapeake & Ohio
other_names: [C&O, Chessie System]
edition: Rules 281 to 292 of the 1969 and 1980 books
year: 1980
region: Eastern US
status: historic
trust: >-
  From hobbyists' transcriptions: some looks are of 1989, the wording is CSX's later one, and no
  speed has a figure.
note: >-
  A dark head can mean something different from a red one. Four rules are known by name only, and
  are left out: 285A Distant Signal, 294 Train Take Siding, 295 End of Track Circuit and 296
  Beginning of Track Circuit. The two sources for looks may share an origin, and count as one.
heads: colour-light

sources:
  JCO80:
    title: JMRI signal definitions, C&O 1980
    where: GitHub JMRI/JMRI, xml/signals/C&O-1980
    origin: chessie
  RR-CO:
    title: Rocrail theme, C&O signals in the 1989 rule book
    where: GitHub michaeloed/Rocrail_CommunityEdition
    origin: chessie
  RSUS-CO:
    title: C&O rule numbers and names of 1969
    where: railroadsignals.us/rulebooks/co69/index.htm
    evidence: false
  TR-BO53:
    title: Trains forum, a former employee quotes the B&O's 1953 book
    where: cs.trains.com/trn/f/111/t/297383.aspx
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  medium:
    mph: unknown
    note: >-
      The 1969 book has one set of definitions for the B&O and the C&O, and the B&O's figure was
      30 mph in 1953. No C&O figure was found.
    sources: [TR-BO53]
  slow:
    mph: unknown
    note: >-
      The 1969 book has one set of definitions for the B&O and the C&O, and the B&O's figure was
      15 mph in 1953. No C&O figure was found.
    sources: [TR-BO53]
  restricted: unknown

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/D, basis: documented, sources: [JCO80, RR-CO]}
      - look: G/R
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.
      - look: G/D
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.
      - look: G
        basis: documented
        sources: [JCO80, RR-CO]
        note: An automatic signal, which would carry a number plate.
      - {look: dwarf G/G, basis: documented, sources: [JCO80]}

  - rule: 282
    name: Approach Medium
    indication: Proceed, and reach the next signal at no more than Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G/D, basis: documented, sources: [JCO80, RR-CO]}
      - look: Y/G
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.

  - rule: 283
    name: Medium Clear
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power switches. Then
      proceed.
    meaning:
      here: medium
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/G/D, basis: documented, sources: [JCO80, RR-CO]}
      - look: R/G
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.

  - rule: 283A
    name: Medium Approach Slow
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power switches. Then
      proceed, and reach the next signal at no more than Slow Speed.
    meaning:
      here: medium
      next: slow
      provisos:
        - The speed holds through sidings too
    doubt: The wording is CSX's later one; this book may also hold Medium Speed between signals.
    appearances:
      - look: R/Y/G
        basis: documented
        sources: [JCO80, RR-CO]
        note: Numbered 283b in the 1989 drawings.

  - rule: 284
    name: Approach Slow
    indication: Proceed, and reach the next signal at no more than Slow Speed.
    meaning: {here: normal, next: slow}
    doubt: The wording is CSX's later one; this book may also hold Medium Speed between signals.
    note: It was numbered 285A until 1969.
    appearances:
      - {look: Y/Y/D, basis: documented, sources: [JCO80, RR-CO]}
      - look: Y/Y
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      as soon as the engine passes this signal.
    meaning: {here: normal, reduce: medium, next: stop}
    doubt: >-
      The wording is CSX's later one; this book may start the slowing on sight of the signal, as
      the B&O does.
    appearances:
      - {look: Y/R/D, basis: documented, sources: [JCO80, RR-CO]}
      - look: Y/R
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.
      - look: Y/D
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.
      - look: Y
        basis: documented
        sources: [JCO80, RR-CO]
        note: An automatic signal, which would carry a number plate.

  - rule: 286
    name: Medium Approach
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power switches. Then
      proceed, and be ready to stop at the next signal.
    meaning:
      here: medium
      next: stop
      provisos:
        - The speed holds through sidings too
    doubt: The wording is CSX's later one; this book may also hold Medium Speed between signals.
    appearances:
      - {look: R/Y/Y, basis: documented, sources: [JCO80, RR-CO]}

  - rule: 287
    name: Slow Clear
    indication: >-
      Hold to Slow Speed through turnouts, crossovers and sidings, and over power switches. Then
      proceed.
    meaning:
      here: slow
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/R/G, basis: documented, sources: [JCO80, RR-CO]}
      - {look: dwarf G/R, basis: documented, sources: [JCO80]}

  - rule: 288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed through turnouts, crossovers and sidings, and over power switches. Then
      proceed, and be ready to stop at the next signal.
    meaning:
      here: slow
      next: stop
      provisos:
        - The speed holds through sidings too
    see: [290]
    doubt: The wording is CSX's later one; this book may also hold Medium Speed between signals.
    appearances:
      - {look: R/Y/R, basis: documented, sources: [JCO80, RR-CO]}
      - {look: dwarf Y/R, basis: documented, sources: [JCO80]}

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    see: [288]
    appearances:
      - look: R/Y/D
        basis: documented
        sources: [JCO80, RR-CO]
        note: With the third head lit red, it would be Slow Approach.
      - look: R/Y
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.
      - {look: dwarf R/Y, basis: documented, sources: [JCO80]}

  - rule: 291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [number-plate]
    appearances:
      - look: R +number
        basis: documented
        sources: [JCO80, RR-CO]
        note: Only the JMRI definitions give the plate.

  - rule: 292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    note: It is never shown on a single high head.
    appearances:
      - {look: R/R/D, basis: documented, sources: [JCO80, RR-CO]}
      - look: R/R
        basis: documented
        sources: [RR-CO]
        note: Found only in the 1989 book.
      - {look: dwarf R/R, basis: documented, sources: [JCO80]}

  - name: Number Plate
    kind: plaque
    indication: Marks an automatic signal. Its lone red is Stop and Proceed (291).
    plaque: number
    may_change: [292]
    see: [291]
    note: The figures drawn are only an example.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The plate's shape and colours are assumed.
