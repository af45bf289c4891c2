format: 1
id: nyc
name: New York Central
short_name: NYC
railroad: New York Central
other_names: [NYC, New York Central System]
edition: Rules of the Operating Department, October 28, 1956
year: 1956
region: Eastern US
status: historic
trust: >-
  From hobbyists' transcriptions: the meanings and over half of the looks rest on one source.
note: >-
  Colour lights only: the semaphores of this book were not found. Automatic signals have staggered
  heads and a number plate.

sources:
  JN56:
    title: JMRI signal definitions, NYC 1956
    where: GitHub JMRI/JMRI, xml/signals/NYC-1956
  KRUG-N:
    title: A. Krug, Railroad Signals (a lesson built on the NYC)
    where: alkrugarchive.github.io/rrfacts/signals/signals.htm
  JN37:
    title: JMRI signal definitions, NYC 1937
    where: GitHub JMRI/JMRI, xml/signals/NYCS-1937
    evidence: false
  TB-NYC:
    title: TrainBoard forum, New York Central Rules
    where: trainboard.com/highball/index.php?threads/new-york-central-rules.20369/
    evidence: false
  FILL:
    title: Fillmore Avenue Roundhouse, on the NYC's automatic train stop
    where: fillmoreavenueroundhouse.wordpress.com/2017/03/18/ats-pt1
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited:
    mph: 50
    doubt: One forum post gives 50 mph for 1956; two sources give 45 for other or unknown years.
    sources: [TB-NYC]
  medium:
    mph: 30
    sources: [TB-NYC, KRUG-N, FILL]
  slow:
    mph: 15
    sources: [KRUG-N]
  restricted:
    mph: unknown
    note: One article gives 15 mph for the 1937 book. No figure was found for 1956.
    sources: [FILL]

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: G/R, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: dwarf G/G, basis: documented, sources: [JN56, JN37]}
      - look: staggered G/R +number
        basis: inferred
        sources: [JN56, KRUG-N]
        note: >-
          An automatic signal. One source gives the lamps, and another the stagger and the plate.
      - look: G/G
        basis: inferred
        sources: [JN37]
        note: In the 1937 book, and not found for 1956.
      - look: G/G/R
        basis: inferred
        sources: [JN37]
        note: In the 1937 book, and not found for 1956.

  - rule: 281A
    name: Advance Approach Medium
    indication: Proceed, and reach the second signal at Medium Speed.
    meaning: {here: normal, second: medium}
    appearances:
      - {look: G/Y/R, basis: documented, sources: [JN56, JN37]}
      - {look: G/Y, basis: documented, sources: [JN56, JN37]}
      - {look: dwarf G/Y, basis: documented, sources: [JN56]}
      - look: staggered G/Y +number
        basis: inferred
        sources: [JN56, KRUG-N]
        note: >-
          An automatic signal. One source gives the lamps, and another the stagger and the plate.

  - rule: 281B
    name: Approach Limited
    indication: >-
      Proceed, and reach the next signal at Limited Speed. If above 60 mph, slow to that at once.
    meaning: {here: normal, reduce: 60, next: limited}
    note: >-
      A handwritten change to the 1937 book, made after 1941, shows this as yellow over green over
      green.
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [JN56, KRUG-N]}
      - {look: Y/FG, basis: documented, sources: [JN56, KRUG-N]}
      - {look: dwarf Y/FG, basis: documented, sources: [JN56]}
      - look: staggered Y/FG +number
        basis: inferred
        sources: [JN56, KRUG-N]
        note: >-
          An automatic signal. One source gives the lamps, and another the stagger and the plate.

  - rule: 281C
    name: Limited Clear
    indication: Hold to Limited Speed within the interlocking. Then proceed.
    meaning: {here: limited}
    note: >-
      A handwritten change to the 1937 book, made after 1941, shows this as red over green over
      green.
    appearances:
      - {look: R/FG/R, basis: documented, sources: [JN56, KRUG-N]}
      - {look: R/FG, basis: documented, sources: [JN56, KRUG-N]}
      - {look: dwarf FG/R, basis: documented, sources: [JN56]}
      - {look: dwarf FG, basis: documented, sources: [JN56]}

  - rule: 281D
    name: Limited Approach
    indication: Hold to Limited Speed from this signal on, and be ready to stop at the next signal.
    meaning: {here: limited, then: limited, next: stop}
    appearances:
      - {look: R/FY/R, basis: documented, sources: [JN56, KRUG-N]}
      - {look: R/FY, basis: documented, sources: [JN56, KRUG-N]}
      - {look: dwarf FY/R, basis: documented, sources: [JN56]}
      - {look: dwarf FY, basis: documented, sources: [JN56]}

  - rule: 282
    name: Approach Medium
    indication: >-
      Proceed, and reach the next signal at Medium Speed. If above Limited Speed, slow to it at
      once.
    meaning: {here: normal, reduce: limited, next: medium}
    appearances:
      - {look: Y/G/R, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: Y/G, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: dwarf Y/G, basis: documented, sources: [JN56, JN37]}
      - look: staggered Y/G +number
        basis: inferred
        sources: [JN56, KRUG-N]
        note: >-
          An automatic signal. One source gives the lamps, and another the stagger and the plate.

  - rule: 282A
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. If above Limited Speed, slow to it at
      once.
    meaning: {here: normal, reduce: limited, second: stop}
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: Y/Y, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: dwarf Y/Y, basis: documented, sources: [JN56, JN37]}
      - look: staggered Y/Y +number
        basis: inferred
        sources: [JN56, KRUG-N]
        note: >-
          An automatic signal. One source gives the lamps, and another the stagger and the plate.

  - rule: 283
    name: Medium Clear
    indication: Hold to Medium Speed within the interlocking. Then proceed.
    meaning: {here: medium}
    see: [287]
    note: It takes three heads. With two, red over green is Slow Clear (287).
    appearances:
      - {look: R/G/R, basis: documented, sources: [JN56, JN37, KRUG-N]}

  - rule: 283A
    name: Medium Advance Approach
    indication: >-
      Hold to Medium Speed within the interlocking. Then proceed, and be ready to stop at the
      second signal.
    meaning: {here: medium, second: stop}
    appearances:
      - {look: R/Y/Y, basis: documented, sources: [JN56, JN37]}

  - rule: 283B
    name: Medium Approach Slow
    indication: Hold to Medium Speed from this signal on, and reach the next signal at Slow Speed.
    meaning: {here: medium, then: medium, next: slow}
    appearances:
      - {look: R/Y/G, basis: documented, sources: [JN56, JN37]}

  - rule: 284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at Slow Speed. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: slow}
    appearances:
      - {look: Y/R/G, basis: documented, sources: [JN56, JN37, KRUG-N]}

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y/R/R, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: Y/R, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - look: staggered Y/R +number
        basis: inferred
        sources: [JN56, KRUG-N]
        note: >-
          An automatic signal. One source gives the lamps, and another the stagger and the plate.

  - rule: 286
    name: Medium Approach
    indication: Hold to Medium Speed from this signal on, and be ready to stop at the next signal.
    meaning: {here: medium, then: medium, next: stop}
    appearances:
      - {look: R/Y/R, basis: documented, sources: [JN56, JN37, KRUG-N]}

  - rule: 287
    name: Slow Clear
    indication: Hold to Slow Speed within the interlocking. Then proceed.
    meaning: {here: slow}
    see: [283]
    appearances:
      - {look: R/R/G, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - look: R/G
        basis: documented
        sources: [JN56, JN37]
        note: >-
          Medium Clear in the Standard Code. Krug's lesson also calls it that, unless the heads
          are far apart.
      - {look: dwarf G/R, basis: documented, sources: [JN56, JN37]}
      - {look: dwarf G, basis: documented, sources: [JN56, JN37]}

  - rule: 288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed within the interlocking. Then proceed, and be ready to stop at the next
      signal.
    meaning: {here: slow, next: stop}
    note: The transcriptions of both the 1937 and the 1956 book show this on the dwarf alone.
    appearances:
      - {look: dwarf Y/R, basis: documented, sources: [JN56, JN37]}

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    note: >-
      Krug's lesson, which blends several railroads, teaches red over red over yellow as Slow
      Approach, and red over yellow as Medium Approach. Both NYC books call them Restricting.
    appearances:
      - {look: R/R/Y, basis: documented, sources: [JN56, JN37]}
      - {look: R/Y, basis: documented, sources: [JN56, JN37]}
      - {look: dwarf R/Y, basis: documented, sources: [JN56, JN37]}
      - {look: dwarf Y, basis: documented, sources: [JN56, JN37]}

  - rule: 291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [number-plate]
    note: >-
      The transcription of the 1956 book names no speed. Restricted Speed is from Krug's lesson.
    appearances:
      - look: staggered R/R +number
        basis: documented
        sources: [KRUG-N, JN56, JN37]
        note: Only Krug shows the stagger. The other sources give the two reds.

  - rule: 292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: documented, sources: [JN56, JN37, KRUG-N]}
      - {look: R/R, basis: documented, sources: [JN56, JN37]}
      - {look: dwarf R/R, basis: documented, sources: [JN56, JN37]}
      - {look: dwarf R, basis: documented, sources: [JN56, JN37]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Marks an automatic signal, whose heads are also staggered. Its two reds are Stop and Proceed
      (291) rather than Stop (292).
    plaque: number
    may_change: [292]
    see: [291]
    note: The figures drawn are only an example.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The plate's shape and colours are assumed.
