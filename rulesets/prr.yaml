format: 1
id: prr
name: Pennsylvania Railroad
short_name: PRR
railroad: Pennsylvania Railroad
other_names: [Pennsy, PRR, Pennsylvania]
edition: Rules for Conducting Transportation, October 28, 1956
year: 1956
region: Eastern US
status: historic
trust: >-
  From hobbyists' transcriptions, two for looks and three for meanings; the named speeds have no
  figures.
note: >-
  Position lights only: the semaphores and cab signals of this book were not found. Rule 294, an X
  of five lamps, is left out. The book was revised until 1964, Rules 280 and 283 among others, and
  the sources do not say which revision they follow.

sources:
  JPRR:
    title: JMRI signal definitions, PRR 1956
    where: GitHub JMRI/JMRI, xml/signals/PRR-1956
  RR-PRR:
    title: Rocrail theme, PRR (edition not stated)
    where: GitHub michaeloed/Rocrail_CommunityEdition
  SPIKE-P:
    title: PRR signal indications and their notes
    where: spikesys.com/Trains/Signals/prr.html
  KRUG-P:
    title: A. Krug, PRR signals (a later edition, text only)
    where: alkrugarchive.github.io/rrfacts/signals/PRR/sigrules_PRR.htm
    evidence: false
  PRR56:
    title: PRR book of 1956, its list of revisions
    where: redoveryellow.com/position-light/PRR_Diagrams/PRR-1956-Rulebook/rulebook1956.html
    evidence: false
  FC-N:
    title: Railroad Signal Flash Cards, NORAC set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  medium: unknown
  slow: unknown
  restricted: unknown
  permissive:
    mph: 15
    on_sight: true
    note: This is no named speed of the book. It stands for the limit in Rule 289.
    sources: [JPRR, SPIKE-P, KRUG-P]

rules:
  - rule: 280
    name: Clear Block
    indication: The manual block is clear. Proceed.
    meaning: {here: normal, purpose: manual-block-clear}
    see: [289]
    note: >-
      In a later edition, this holds for trains other than passenger trains only outside yard
      limits.
    appearances:
      - {look: position 90/dot, basis: documented, sources: [RR-PRR]}

  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: position 90, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: position 90/D, basis: documented, sources: [JPRR]}
      - {look: pedestal position 90/D, basis: documented, sources: [RR-PRR, JPRR]}

  - rule: 282
    name: Approach Medium
    indication: Proceed, and reach the next signal at Medium Speed.
    meaning: {here: normal, next: medium}
    see: [282-note]
    appearances:
      - {look: position 45/90, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: pedestal position 45/90, basis: documented, sources: [RR-PRR, JPRR]}

  - rule: 282 Note
    name: Approach Medium with Triangle
    indication: >-
      Proceed, and reach the next signal at no more than 45 mph, in place of Medium Speed.
    meaning: {here: normal, next: 45}
    see: [282, yellow-triangle]
    note: >-
      The book gives this as a note to Rule 282, with no name of its own. A later edition makes it
      281B Approach Limited.
    appearances:
      - look: position 45/90 +triangle
        basis: documented
        sources: [SPIKE-P]
        note: The source gives the triangle. The rows are those of 282.

  - rule: 283
    name: Medium Clear
    indication: Hold to Medium Speed within the interlocking. Then proceed.
    meaning: {here: medium}
    see: [283-note]
    appearances:
      - {look: position 0/90, basis: documented, sources: [RR-PRR, JPRR]}
      - look: position 0:R/90
        basis: documented
        sources: [RR-PRR]
        note: The JMRI definitions keep the top row amber here.
      - {look: pedestal position 0/90, basis: documented, sources: [RR-PRR, JPRR]}

  - rule: 283 Note
    name: Medium Clear with Triangle
    indication: Hold to 45 mph within the interlocking, in place of Medium Speed. Then proceed.
    meaning: {here: 45}
    see: [283, yellow-triangle]
    note: >-
      The book gives this as a note to Rule 283, with no name of its own. A later edition makes it
      281C Limited Clear.
    appearances:
      - look: position 0/90 +triangle
        basis: documented
        sources: [SPIKE-P]
        note: The source gives the triangle. The rows are those of 283.

  - rule: 283A
    name: Medium Approach
    indication: >-
      Hold to Medium Speed from this signal on, and be ready to stop at the next signal. If above
      Medium Speed, slow to it at once.
    meaning: {here: medium, then: medium, next: stop}
    note: A later edition numbers this 286.
    appearances:
      - look: position 0/F45
        basis: documented
        sources: [RR-PRR, JPRR]
        note: A later edition confirms that the lower row flashes.
      - {look: position 0:R/F45, basis: documented, sources: [RR-PRR, JPRR]}
      - look: pedestal position 0/F45
        basis: inferred
        sources: [RR-PRR]
        note: From an undated drawing. The JMRI pedestal of 1956 lacks it.

  - rule: 284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at Slow Speed. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: slow}
    appearances:
      - {look: position 45/45, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: pedestal position 45/45, basis: documented, sources: [RR-PRR, JPRR]}

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: position 45, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: position 45/D, basis: documented, sources: [JPRR]}
      - {look: pedestal position 45/D, basis: documented, sources: [RR-PRR, JPRR]}

  - rule: 285A
    name: Caution
    indication: >-
      If above Medium Speed, slow to it at once. If a facing switch is connected with this signal,
      be ready to stop at that switch. Be ready to stop at the next signal too.
    meaning:
      here: normal
      reduce: medium
      next: stop
      provisos:
        - Be ready to stop at any facing switch that is connected with this signal
    appearances:
      - look: position 135/dot
        basis: documented
        sources: [RR-PRR, JPRR]
        note: The JMRI definitions give the row, and say only that the mast has a marker.

  - rule: 287
    name: Slow Clear
    indication: Hold to Slow Speed within the interlocking. Then proceed.
    meaning: {here: slow}
    note: Every source shows this on the dwarf alone.
    appearances:
      - {look: dwarf position 90, basis: documented, sources: [RR-PRR, JPRR]}

  - rule: 288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed within the interlocking. Then proceed, and be ready to stop at the next
      signal.
    meaning: {here: slow, next: stop}
    appearances:
      - {look: position 0/45, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: position 0:R/45, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: pedestal position 0/45, basis: documented, sources: [RR-PRR, JPRR]}
      - look: dwarf position 45
        basis: documented
        sources: [RR-PRR]
        note: The JMRI definitions repeat Slow Clear here. The drawing is followed.

  - rule: 289
    name: Permissive Block
    indication: >-
      The block is occupied. A passenger train must stop. Any other train may go on at no more
      than 15 mph, ready to stop short of a train or an obstruction.
    meaning: {here: {passenger: stop, freight: permissive}, purpose: permissive-block}
    see: [280]
    appearances:
      - {look: position 135, basis: documented, sources: [RR-PRR, JPRR]}

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    appearances:
      - {look: position 0/135, basis: documented, sources: [RR-PRR]}
      - {look: position 0:R/135, basis: documented, sources: [RR-PRR]}
      - {look: pedestal position 0/135, basis: documented, sources: [RR-PRR]}
      - {look: dwarf position 135, basis: documented, sources: [RR-PRR]}

  - rule: 291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [291-note]
    appearances:
      - look: position 0/dot
        basis: documented
        sources: [RR-PRR, JPRR]
        note: The JMRI definitions give the row, and say only that the mast has a marker.
      - {look: position 0:R/dot, basis: documented, sources: [RR-PRR]}
      - look: pedestal position 0/dot
        basis: inferred
        sources: [RR-PRR]
        note: From an undated drawing. The JMRI pedestal of 1956 lacks it.

  - rule: 291 Note
    name: Stop and Proceed with G
    indication: >-
      A freight train of 90 cars or more, or one with at least 80 per cent of its engine rating,
      may pass at Restricted Speed without stopping. Every other train stops, and then goes on at
      Restricted Speed.
    meaning:
      here: stop-then-proceed
      provisos:
        - >-
          A freight train of 90 cars or more, or with at least 80 per cent of its engine rating,
          may pass at Restricted Speed without stopping
    see: [291, g-plate]
    note: >-
      The book gives this as a note to Rule 291, with no name of its own. It also requires that
      the engineman be told, but the rest of that sentence was not seen.
    appearances:
      - look: position 0/dot +G
        basis: inferred
        sources: [SPIKE-P]
        note: The letter is documented. The plate's shape and colour are not.

  - rule: 292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    note: A later edition calls this Stop Signal.
    appearances:
      - {look: position 0, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: position 0/D, basis: documented, sources: [JPRR]}
      - {look: position 0:R, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: position 0:R/D, basis: documented, sources: [JPRR]}
      - {look: pedestal position 0/D, basis: documented, sources: [RR-PRR, JPRR]}
      - {look: dwarf position 0, basis: documented, sources: [RR-PRR, JPRR]}

  - name: Yellow Triangle
    kind: plaque
    indication: >-
      Allows 45 mph in place of Medium Speed on Approach Medium (282) and Medium Clear (283).
    plaque: triangle
    may_change: [282, 283]
    see: [282-note, 283-note]
    appearances:
      - look: plaque yellow-right-triangle
        basis: inferred
        sources: [SPIKE-P, FC-N]
        note: The yellow and the black edge are documented. The shape and place are NORAC's.

  - name: G Plate
    kind: plaque
    indication: >-
      On Stop and Proceed (291), lets a freight train of 90 cars or more, or one with at least 80
      per cent of its engine rating, pass at Restricted Speed without stopping.
    plaque: G
    may_change: [291]
    see: [291-note]
    appearances:
      - look: plaque yellow-disc "G"
        basis: inferred
        sources: [SPIKE-P, memory]
        note: The black letter is documented. The yellow disc is assumed.

  - name: Position Lights
    kind: note
    indication: >-
      Each row of amber lamps stands for a semaphore arm: upright, diagonal or level. Some signals
      have red lenses in the level row of the top head. One marker lamp under a level row makes it
      Stop and Proceed (291) rather than Stop (292).
    see: [291, 292]
    note: A summary of the aspects, and not a rule of the book.
