format: 1
id: bo
name: Baltimore & Ohio
short_name: B&O
railroad: Baltimore & Ohio
other_names: [B&O, BO, Chessie System]
edition: B series of the 1969 and 1980 books, with the numbers of 1980
year: 1980
region: Eastern US
status: historic
trust: From several hobbyists' transcriptions that agree; the speed figures are those of 1953.
note: >-
  Flashing aspects came after 1980, and are in the CSX rules. The 1941 book differs: it has
  Permissive aspects. A Grade Signal rule follows B-291, but its text was not seen. No source
  gives the blades' paint.

sources:
  JBO80:
    title: JMRI signal definitions, B&O 1980
    where: GitHub JMRI/JMRI, xml/signals/B&O-1980
  JBO69:
    title: JMRI signal definitions, B&O semaphores 1969
    where: GitHub JMRI/JMRI, xml/signals/B&O-Semaphore
  BO69:
    title: B&O and C&O rules of 1969
    where: trainweb.org/central-md/or69ruleb285.html
  RR-BO:
    title: Rocrail theme, B&O signals under CSX's later rules
    where: GitHub michaeloed/Rocrail_CommunityEdition
    evidence: false
  KRUG-B:
    title: A. Krug, B&O signals (a later edition)
    where: alkrugarchive.github.io/rrfacts/signals/ColorPosition/sigrules_BO.htm
    evidence: false
  CSX87:
    title: Text sketches of CSX's 1987 Chessie rules
    where: yakko.cs.wmich.edu/~ochs/stuff.rr/txt/signals.chessie
    evidence: false
  SPIKE-B:
    title: B&O signal indications (text only)
    where: spikesys.com/Trains/Signals/bo.html
    evidence: false
  TR-BO:
    title: Trains forum, B&O lunar white (appears to quote the 1953 book)
    where: forum.trains.com/t/confused-about-b-o-lunar-white-and-signalling/164030
    evidence: false
  TR-BO53:
    title: Trains forum, a former employee quotes the B&O's 1953 book
    where: cs.trains.com/trn/f/111/t/297383.aspx
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited:
    mph: unknown
    note: The 1953 book has no Limited Speed, and no later figure was found.
  medium:
    mph: 30
    doubt: The figure is from the 1953 book; those of 1969 and 1980 were not seen.
    note: CSX had the same figure in 2004, so a change in between is unlikely.
    sources: [TR-BO53]
  slow:
    mph: 15
    doubt: The figure is from the 1953 book; those of 1969 and 1980 were not seen.
    note: CSX had the same figure in 2004, so a change in between is unlikely.
    sources: [TR-BO53]
  restricted:
    mph: unknown
    note: It had no figure in 1953. When it gained one is not known.
    sources: [TR-BO53]

rules:
  - rule: B-281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: cpl G+top:W, basis: documented, sources: [JBO80, RR-BO, KRUG-B, CSX87]}
      - {look: dwarf cpl G+top:W, basis: documented, sources: [JBO80]}
      - look: semaphore 90/0/0
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: semaphore 90/0
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: semaphore 90
        basis: documented
        sources: [JBO80, JBO69]
        note: >-
          An automatic signal, which would carry a number plate. The angles follow from the lamp
          colours.
      - look: semaphore 90/R
        basis: documented
        sources: [JBO80]
        note: The fixed red lamp makes the signal absolute. The angle follows from the lamp colour.

  - rule: B-282
    name: Approach Limited
    indication: Proceed, and reach the next signal at no more than Limited Speed.
    meaning: {here: normal, next: limited}
    see: [yellow-triangle]
    note: The form with a flashing marker came later.
    appearances:
      - {look: cpl G+top-left:W +triangle, basis: documented, sources: [JBO80, CSX87]}

  - rule: B-282-A
    name: Approach Medium
    indication: Proceed, and reach the next signal at no more than Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: cpl G+top-left:W, basis: documented, sources: [JBO80, RR-BO, KRUG-B, CSX87]}
      - {look: dwarf cpl G+top-left:W, basis: documented, sources: [JBO80, CSX87]}
      - look: semaphore 45/90/0
        basis: documented
        sources: [JBO69]
        note: Found for 1969, but not for 1980. The angles follow from the lamp colours.
      - look: semaphore 45/90
        basis: documented
        sources: [JBO69]
        note: Found for 1969, but not for 1980. The angles follow from the lamp colours.

  - rule: B-283
    name: Limited Clear
    indication: >-
      Hold to Limited Speed through crossovers, turnouts, sidings and interlockings, and over
      power switches. Then you may run at track speed.
    meaning:
      here: limited
      provisos:
        - The speed holds through sidings too
    see: [yellow-triangle]
    note: The form with a flashing marker came later.
    appearances:
      - {look: cpl G+bottom:W +triangle, basis: documented, sources: [JBO80, CSX87]}

  - rule: B-283-A
    name: Medium Clear
    indication: >-
      Hold to Medium Speed through crossovers, turnouts, sidings and interlockings, and over power
      switches. Then you may run at track speed.
    meaning:
      here: medium
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: cpl G+bottom:W, basis: documented, sources: [JBO80, RR-BO, KRUG-B, CSX87]}
      - {look: dwarf cpl G+bottom:W, basis: documented, sources: [JBO80, CSX87]}
      - look: semaphore 0/90/0
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.

  - rule: B-283-B
    name: Medium Approach Medium
    indication: >-
      Hold to Medium Speed from this signal on, and reach the next signal at no more than Medium
      Speed.
    meaning: {here: medium, then: medium, next: medium}
    appearances:
      - {look: cpl G+bottom-left:W, basis: documented, sources: [JBO80, RR-BO, KRUG-B, CSX87]}
      - {look: dwarf cpl G+bottom-left:W, basis: documented, sources: [JBO80, CSX87]}

  - rule: B-283-C
    name: Medium Approach Slow
    indication: >-
      Hold to Medium Speed from this signal on, and reach the next signal at no more than Slow
      Speed.
    meaning: {here: medium, then: medium, next: slow}
    appearances:
      - look: cpl G+bottom-right:Y
        basis: documented
        sources: [JBO80, RR-BO, KRUG-B]
        note: The marker's colour comes from one later drawing.
      - look: dwarf cpl G+bottom-right:Y
        basis: documented
        sources: [JBO80]
        note: The marker is coloured as on the high signal.

  - rule: B-284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at Slow Speed. If above Medium Speed, start slowing as
      soon as you see this indication, to Medium Speed or less as needed.
    meaning:
      here: normal
      reduce: medium
      next: slow
      provisos:
        - Start slowing as soon as the signal is clearly in view
    appearances:
      - look: cpl G+top-right:Y
        basis: documented
        sources: [JBO80, RR-BO, KRUG-B]
        note: The marker's colour comes from one later drawing.
      - look: dwarf cpl G+top-right:Y
        basis: documented
        sources: [JBO80]
        note: The marker is coloured as on the high signal.

  - rule: B-285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing as
      soon as you see this indication, to Medium Speed or less as needed.
    meaning:
      here: normal
      reduce: medium
      next: stop
      provisos:
        - Start slowing as soon as the signal is clearly in view
    appearances:
      - {look: cpl Y+top:W, basis: documented, sources: [BO69, JBO80, RR-BO, KRUG-B]}
      - {look: dwarf cpl Y+top:W, basis: documented, sources: [BO69, JBO80]}
      - look: semaphore 45/0/0
        basis: documented
        sources: [BO69, JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: semaphore 45/0
        basis: documented
        sources: [BO69, JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: semaphore 45 +number
        basis: documented
        sources: [BO69, JBO80, JBO69]
        note: The plate is from the 1969 book. The angles follow from the lamp colours.
      - look: semaphore 45/R
        basis: documented
        sources: [BO69, JBO80]
        note: The fixed red lamp makes the signal absolute. The angle follows from the lamp colour.

  - rule: B-285-A
    id: b-285-a
    name: Distant Signal
    kind: note
    indication: Be ready to stop at the next signal.
    doubt: The number is borrowed from the C&O's rule of the same name.
    note: >-
      This is an aspect, but its look was not found, so it is not drawn or compared. It follows
      B-285 in the 1969 book. The later CSX rule adds that it says nothing of the block.

  - rule: B-286
    name: Medium Approach
    indication: Hold to Medium Speed from this signal on, and be ready to stop at the next signal.
    meaning: {here: medium, then: medium, next: stop}
    appearances:
      - {look: cpl Y+bottom:W, basis: documented, sources: [JBO80, RR-BO, KRUG-B]}
      - {look: dwarf cpl Y+bottom:W, basis: documented, sources: [JBO80]}
      - look: semaphore 0/45/0
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.

  - rule: B-287
    name: Slow Approach Slow
    indication: >-
      Hold to Slow Speed through crossovers, turnouts, sidings and interlockings, and over power
      switches. Then you may run at track speed if conditions allow, but reach the next signal at
      no more than Slow Speed.
    meaning:
      here: slow
      next: slow
      provisos:
        - The speed holds through sidings too
    note: The 1941 book calls this Slow Clear, and holds Slow Speed throughout.
    appearances:
      - {look: cpl G, basis: documented, sources: [JBO80, RR-BO, KRUG-B]}
      - {look: dwarf cpl G, basis: documented, sources: [JBO80]}
      - look: semaphore 0/0/90
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: semaphore 0/90
        basis: documented
        sources: [JBO80, JBO69]
        note: >-
          Slow Speed, though red over green is Medium Clear in the Standard Code. The angles
          follow from the lamp colours.

  - rule: B-288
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
    note: The 1969 book pictures no semaphore for this aspect.
    appearances:
      - {look: cpl Y, basis: documented, sources: [BO69, JBO80, RR-BO, KRUG-B]}
      - {look: dwarf cpl Y, basis: documented, sources: [BO69, JBO80]}

  - rule: B-290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    appearances:
      - {look: cpl L, basis: documented, sources: [JBO80, RR-BO, KRUG-B]}
      - {look: dwarf cpl L, basis: documented, sources: [JBO80]}
      - look: semaphore 0/0/45:L
        basis: inferred
        sources: [JBO80, JBO69, TR-BO]
        note: The lamps are documented. The lunar arm's angle is a guess.
      - look: semaphore 0/45:L
        basis: inferred
        sources: [JBO80, JBO69]
        note: The lamps are documented. The lunar arm's angle is a guess.
      - look: dwarf semaphore 45:L
        basis: inferred
        sources: [JBO80, JBO69]
        note: The lamp is documented. The angle is a guess.

  - rule: B-291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: cpl R+top:W, basis: documented, sources: [BO69, RR-BO, KRUG-B]}
      - look: cpl R+bottom:W
        basis: documented
        sources: [BO69]
        note: For a medium-speed route.
      - {look: dwarf cpl R+top:W, basis: documented, sources: [BO69]}
      - {look: dwarf cpl R+bottom:W, basis: documented, sources: [BO69]}
      - look: semaphore 0:pointed +number
        basis: documented
        sources: [BO69, JBO80, JBO69]
        note: The blade and the plate are from the 1969 book.

  - rule: B-292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    note: No source gives a lone high arm as Stop.
    appearances:
      - {look: cpl R, basis: documented, sources: [JBO80, RR-BO, KRUG-B]}
      - {look: dwarf cpl R, basis: documented, sources: [JBO80]}
      - look: semaphore 0/0/0
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: semaphore 0/0
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: dwarf semaphore 0
        basis: documented
        sources: [JBO80, JBO69]
        note: The angles follow from the lamp colours.
      - look: semaphore 0/R
        basis: documented
        sources: [JBO80]
        note: The fixed red lamp makes the signal absolute. The angle follows from the lamp colour.

  - name: Yellow Triangle
    kind: plaque
    indication: >-
      On a high colour position light, turns Approach Medium (B-282-A) into Approach Limited
      (B-282), and Medium Clear (B-283-A) into Limited Clear (B-283).
    plaque: triangle
    may_change: [B-282-A, B-283-A]
    see: [B-282, B-283]
    appearances:
      - look: plaque yellow-triangle
        basis: inferred
        sources: [JBO80, CSX87]
        note: The triangle is documented for 1980. Its colour is that of CSX's later rules.

  - name: Number Plate
    kind: plaque
    indication: >-
      Marks an automatic semaphore. Its one pointed arm, when level, is Stop and Proceed (B-291).
    plaque: number
    may_change: [B-292]
    see: [B-291]
    note: The figures drawn are only an example.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The plate's shape and colours are assumed.

  - name: Colour Position Lights
    kind: note
    indication: >-
      The disc gives the state of the track: green upright, yellow or lunar on a diagonal, red
      level. With green or yellow, a marker above means a full-speed route, one below a
      medium-speed route, and none a slow one. With green, a marker to the left calls for Medium
      Speed at the next signal, and one to the right for Slow Speed. Red with a marker is Stop and
      Proceed (B-291).
    see: [B-291]
    note: A summary of the aspects, and not a rule of the book.

  - name: Restricted Speed
    kind: note
    indication: >-
      Be ready to stop short of a train, an obstruction, a switch that is set wrongly or a broken
      rail.
    defines: restricted
    doubt: This is the definition of 1953; those of 1969 and 1980 were not seen.
    note: It has no figure, and no test of half the range of vision.
