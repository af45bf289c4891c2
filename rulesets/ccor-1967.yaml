format: 1
id: ccor-1967
name: Consolidated Code of Operating Rules, 1967
short_name: CCOR 1967
railroad: Consolidated Code
other_names: [CCOR, Great Northern, GN, Milwaukee Road, Milwaukee, MILW]
year: 1967
region: Western US
status: historic
trust: Two separate copies agree throughout. Widely spaced heads are inferred.
edition: Rules 240A to 240P, 1967
territory: >-
  The Great Northern, and by recollection the Milwaukee Road. Not the Burlington, the Northern
  Pacific or the SP&S, which had their own sections of the book.
note: >-
  A. Krug's pictures of dwarfs and of widely spaced heads are lost, and their lamps are read from
  the pictures' file names. No semaphore was found.

sources:
  JCC:
    title: JMRI signal definitions, Consolidated Code 1967
    where: GitHub JMRI/JMRI, xml/signals/CCOR-1967
  KRUG-G:
    title: A. Krug, Great Northern signals of 1967
    where: alkrugarchive.github.io/rrfacts/signals/sigrules_GN1967.htm
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  restricted:
    mph: unknown
    note: No figure was found for this book.

rules:
  - rule: 240A
    name: Stop
    indication: Stop short of the signal, with no part of the train or engine past it.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [KRUG-G]}
      - {look: R/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: R/R/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf R/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf R, basis: documented, sources: [JCC, KRUG-G]}
      - look: R/_/R
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.

  - rule: 240B
    name: Stop and Proceed
    indication: >-
      Stop short of the signal, with no part of the train or engine past it. Then move at
      Restricted Speed through the whole block.
    meaning: {here: stop-then-proceed}
    appearances:
      - look: R +number
        basis: documented
        sources: [JCC, KRUG-G]
        note: Only A. Krug's copy shows the plate.
      - {look: R/R +number, basis: documented, sources: [KRUG-G]}
      - look: dwarf R +number
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.
      - look: R/_/R +number
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.

  - rule: 240C
    name: Flashing Stop and Proceed
    indication: The block is occupied. Stop first, and then move on at Restricted Speed.
    meaning:
      here: stop-then-proceed
      provisos:
        - Expect the track to be occupied
    note: Flashing red needs a stop here. On the Santa Fe, BNSF and UP it does not.
    appearances:
      - {look: R/FR, basis: documented, sources: [JCC, KRUG-G]}
      - {look: FR, basis: documented, sources: [KRUG-G]}
      - look: FR/R
        basis: documented
        sources: [JCC]
        note: Figure 7 of the rule. A. Krug's copy has only six.
      - {look: R/R/FR, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf R/FR, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf FR, basis: documented, sources: [JCC, KRUG-G]}
      - look: R/_/FR
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.

  - rule: 240D
    name: Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal, with no part of the train or engine
      past it. If above 40 mph, slow to 40 mph at once.
    meaning: {here: normal, reduce: 40, next: stop}
    appearances:
      - {look: Y, basis: documented, sources: [JCC, KRUG-G]}
      - {look: Y/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: Y/R/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf Y/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf Y, basis: documented, sources: [JCC, KRUG-G]}
      - look: Y/_/R
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.

  - rule: 240E
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [JCC, KRUG-G]}
      - {look: G/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: G/R/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf G/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf G, basis: documented, sources: [JCC, KRUG-G]}
      - look: G/_/R
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.

  - rule: 240F
    name: Advance Approach
    indication: Proceed, and reach the next signal at no more than 40 mph.
    meaning: {here: normal, next: 40}
    appearances:
      - {look: FY, basis: documented, sources: [JCC, KRUG-G]}
      - {look: FY/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: FY/R/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: Y/G, basis: documented, sources: [JCC, KRUG-G]}
      - {look: Y/G/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf FY/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf FY, basis: documented, sources: [JCC, KRUG-G]}
      - look: FY/_/R
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.

  - rule: 240G
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, at the prescribed speed
      through its turnout.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    appearances:
      - {look: Y/Y, basis: documented, sources: [JCC, KRUG-G]}
      - {look: Y/Y/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf Y/Y, basis: documented, sources: [JCC, KRUG-G]}
      - look: Y/_/Y
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.

  - rule: 240K
    name: Diverging Advance Approach
    indication: >-
      Take the diverging route at its prescribed speed, and reach the next signal at no more than
      40 mph.
    meaning: {here: prescribed, route: diverging, next: 40}
    appearances:
      - {look: R/FY, basis: documented, sources: [JCC, KRUG-G]}
      - {look: R/FY/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf R/FY, basis: documented, sources: [JCC, KRUG-G]}

  - rule: 240L
    name: Diverging Approach
    indication: >-
      Take the diverging route at its prescribed speed, and be ready to stop short of the next
      signal, with no part of the train or engine past it.
    meaning: {here: prescribed, route: diverging, next: stop}
    see: [240N]
    appearances:
      - look: R/Y
        basis: documented
        sources: [JCC, KRUG-G]
        note: The heads are close together. Widely spaced, these lamps seem to be Restricting.
      - {look: R/Y/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf R/Y, basis: documented, sources: [JCC, KRUG-G]}

  - rule: 240M
    name: Diverging Clear
    indication: Take the diverging route at its prescribed speed.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [JCC, KRUG-G]}
      - {look: R/G/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: R/R/G, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf R/G, basis: documented, sources: [JCC, KRUG-G]}

  - rule: 240N
    name: Restricting
    indication: Move at Restricted Speed. No stop is needed first.
    meaning: {here: restricted}
    see: [240L]
    appearances:
      - {look: R/L, basis: documented, sources: [JCC, KRUG-G]}
      - {look: L, basis: documented, sources: [KRUG-G]}
      - {look: L/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: R/R/L, basis: documented, sources: [JCC, KRUG-G]}
      - {look: R/R/Y, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf R/L, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf L/R, basis: documented, sources: [JCC, KRUG-G]}
      - {look: dwarf L, basis: documented, sources: [JCC, KRUG-G]}
      - look: R/_/L
        basis: inferred
        sources: [KRUG-G]
        note: Read from the file name of a lost picture.
      - look: R/_/Y
        basis: inferred
        sources: [KRUG-G]
        note: >-
          Read from the file name of a lost picture. With the heads close together, these lamps
          are Diverging Approach.

  - rule: 240P
    name: Permissive
    indication: >-
      Move at Restricted Speed. No stop is needed first. The signal must carry a permissive plate.
    meaning: {here: restricted}
    note: The book shows three such plates. Their pictures are lost.
    appearances:
      - look: R +number +G
        basis: inferred
        sources: [KRUG-G]
        doubt: The letter is guessed from the file name of a lost picture.

  - name: Number Plate
    kind: plaque
    indication: Makes a steady all-red signal Stop and Proceed (240B) rather than Stop (240A).
    plaque: number
    may_change: [240A]
    see: [240B]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: documented
        sources: [KRUG-G]
        note: The lettering is assumed.

  - name: Permissive Plate
    kind: plaque
    indication: >-
      Makes a signal that would be Stop and Proceed (240B) Permissive (240P), so that no stop is
      needed.
    plaque: G
    may_change: [240B]
    see: [240P]
    appearances:
      - look: plaque yellow-disc "G"
        basis: inferred
        sources: [KRUG-G, memory]
        doubt: The letter is guessed from a file name, and the shape and colours are assumed.
