format: 1
id: reading
name: Reading Company
short_name: Reading
railroad: Reading Company
other_names: [RDG, Reading Lines]
edition: Rules for the Government of the Operating Department, January 1, 1954
year: 1954
region: Eastern US
status: historic
trust: >-
  From one hobbyist's transcription, adapted from another railroad's; the named speeds have no
  figures.
note: >-
  The source began as a copy of one for the New York Central, and its three-head signals have the
  same lamps. Its dwarfs differ, and it cites the Reading's own pages. It draws every head as a
  searchlight.

sources:
  JRDG:
    title: JMRI signal definitions, Reading 1954
    where: GitHub JMRI/JMRI, xml/signals/Reading-1954
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited: unknown
  medium: unknown
  slow: unknown
  restricted: unknown
  permissive:
    mph: 15
    on_sight: true
    note: This is no named speed of the book. It stands for the limit in Rule 289.
    sources: [JRDG]

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - look: G/R/R
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - {look: G/R +number, basis: documented, sources: [JRDG]}
      - {look: dwarf G/G, basis: documented, sources: [JRDG]}
      - {look: G/R, basis: documented, sources: [JRDG]}
      - {look: G, basis: documented, sources: [JRDG]}
      - look: G/_/R
        basis: inferred
        sources: [JRDG]
        note: The source gives these lamps on one high and one low head. The spacing is assumed.

  - rule: 281B
    name: Approach Limited
    indication: Proceed, and reach the next signal at Limited Speed.
    meaning: {here: normal, next: limited}
    appearances:
      - look: Y/G/G
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.

  - rule: 281C
    name: Limited Clear
    indication: Hold to Limited Speed within the interlocking. Then proceed.
    meaning: {here: limited}
    appearances:
      - look: R/G/G
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.

  - rule: 282
    name: Approach Medium
    indication: Proceed, and reach the next signal or block marker at Medium Speed.
    meaning:
      here: normal
      next: medium
      provisos:
        - A block marker counts as the next signal
    appearances:
      - look: Y/G/R
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - {look: Y/G +number, basis: documented, sources: [JRDG]}
      - {look: dwarf Y/G, basis: documented, sources: [JRDG]}
      - {look: Y/G, basis: documented, sources: [JRDG]}

  - rule: 282A
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - look: Y/Y/R
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - {look: Y/Y +number, basis: documented, sources: [JRDG]}
      - {look: dwarf Y/Y, basis: documented, sources: [JRDG]}
      - {look: Y/Y, basis: documented, sources: [JRDG]}

  - rule: 283
    name: Medium Clear
    indication: Hold to Medium Speed within the interlocking. Then proceed.
    meaning: {here: medium}
    appearances:
      - look: R/G/R
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - look: dwarf G/R
        basis: documented
        sources: [JRDG]
        note: This dwarf is Slow Clear in the Standard Code and on the New York Central.

  - rule: 283B
    name: Medium Approach Slow
    indication: Hold to Medium Speed from this signal on, and reach the next signal at Slow Speed.
    meaning: {here: medium, then: medium, next: slow}
    appearances:
      - look: R/Y/G
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.

  - rule: 284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at Slow Speed. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: slow}
    appearances:
      - look: Y/R/G
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - look: Y/R/R
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - {look: Y/R +number, basis: documented, sources: [JRDG]}
      - {look: Y/R, basis: documented, sources: [JRDG]}
      - look: Y/_/R
        basis: inferred
        sources: [JRDG]
        note: The source gives these lamps on one high and one low head. The spacing is assumed.

  - rule: 286
    name: Medium Approach
    indication: Hold to Medium Speed from this signal on, and be ready to stop at the next signal.
    meaning: {here: medium, then: medium, next: stop}
    appearances:
      - look: R/Y/R
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.

  - rule: 287
    name: Slow Clear
    indication: Hold to Slow Speed within the interlocking. Then proceed.
    meaning: {here: slow}
    appearances:
      - look: R/R/G
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - look: dwarf R/G
        basis: documented
        sources: [JRDG]
        note: As the source was corrected in 2023.
      - {look: dwarf G, basis: documented, sources: [JRDG]}

  - rule: 288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed within the interlocking. Then proceed, and be ready to stop at the next
      signal.
    meaning: {here: slow, next: stop}
    appearances:
      - {look: dwarf Y/R, basis: documented, sources: [JRDG]}

  - rule: 289
    name: Permissive
    indication: >-
      The block is occupied. Go on at no more than 15 mph, ready to stop short of a train or an
      obstruction.
    meaning: {here: permissive, purpose: permissive-block}
    appearances:
      - look: Y
        basis: documented
        sources: [JRDG]
        doubt: >-
          The source names no plate here, though a lone yellow is Approach in the Standard Code.

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    appearances:
      - look: R/R/Y
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - {look: dwarf R/Y, basis: documented, sources: [JRDG]}
      - {look: dwarf Y, basis: documented, sources: [JRDG]}
      - look: R/_/Y
        basis: inferred
        sources: [JRDG]
        note: The source gives these lamps on one high and one low head. The spacing is assumed.

  - rule: 291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [number-plate]
    appearances:
      - look: R/R +number
        basis: documented
        sources: [JRDG]
        note: The source does not say whether the heads are staggered.

  - rule: 292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - look: R/R/R
        basis: documented
        sources: [JRDG]
        note: The source was adapted from a New York Central one with the same lamps.
      - {look: dwarf R/R, basis: documented, sources: [JRDG]}
      - {look: R/R, basis: documented, sources: [JRDG]}
      - {look: R, basis: documented, sources: [JRDG]}
      - {look: dwarf R, basis: documented, sources: [JRDG]}
      - look: R/_/R
        basis: inferred
        sources: [JRDG]
        note: The source gives these lamps on one high and one low head. The spacing is assumed.

  - name: Number Plate
    kind: plaque
    indication: >-
      Marks an automatic signal. Its two reds are Stop and Proceed (291) rather than Stop (292).
    plaque: number
    may_change: [292]
    see: [291]
    note: The figures drawn are only an example.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The plate's shape and colours are assumed.
