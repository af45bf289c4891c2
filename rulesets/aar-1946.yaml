format: 1
id: aar-1946
name: AAR Standard Code
short_name: AAR 1946
railroad: Association of American Railroads
other_names: [AAR, Standard Code]
edition: American Railway Signaling Principles and Practices, chapter II, August 1946
year: 1946
region: North America
status: historic
territory: >-
  No railroad of its own: a model that railroads adapted for their books.
trust: From one hobbyist's transcription; every semaphore is inferred, and no speed has a figure.
note: >-
  No semaphore of this book was seen. The arms are worked out from the colour lights, and their
  ends and paint follow general practice. Five forms in the source are left out, because each
  would give one look two meanings.
blades: {square: red, pointed: yellow}

sources:
  JAAR:
    title: JMRI signal definitions, AAR 1946
    where: GitHub JMRI/JMRI, xml/signals/AAR-1946
  KRUG-N:
    title: A. Krug, Railroad Signals (a lesson built on the NYC)
    where: alkrugarchive.github.io/rrfacts/signals/signals.htm
    evidence: false
  RR-PRR:
    title: Rocrail theme, PRR (edition not stated)
    where: GitHub michaeloed/Rocrail_CommunityEdition
    evidence: false
  TR-SEM:
    title: Trains forum, Semaphore Queries
    where: cs.trains.com/trn/f/111/t/139061.aspx
    evidence: false
  NWHS:
    title: N&W mailing list, on the origin of Medium Speed
    where: list.nwhs.org/pipermail/nw-mailing-list/Week-of-Mon-20131028/019902.html
    evidence: false
  EXTRA:
    title: Extra East, a rules quiz game that cites the Standard Code
    where: GitHub
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited: unknown
  medium:
    mph: unknown
    note: >-
      The N&W's 1945 book makes it half of track speed and at most 30 mph, which may have come
      from the association.
    sources: [NWHS]
  slow: unknown
  restricted: unknown
  permissive:
    mph: unknown
    on_sight: true
    note: >-
      This is no named speed of the book. It stands for the limit in Rule 289. That rule gives no
      figure.
    sources: [JAAR]

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [JAAR]}
      - {look: G/R, basis: documented, sources: [JAAR]}
      - {look: G, basis: documented, sources: [JAAR]}
      - look: G/G/R
        basis: documented
        sources: [JAAR]
        note: An optional form.
      - look: G/G
        basis: documented
        sources: [JAAR]
        note: An optional form.
      - {look: dwarf G/G, basis: documented, sources: [JAAR]}
      - look: position 90
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl G+top:W
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 90/0/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 90/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 281A
    name: Advance Approach Medium
    indication: Proceed, and reach the second signal at Medium Speed.
    meaning: {here: normal, second: medium}
    appearances:
      - {look: G/Y/R, basis: documented, sources: [JAAR]}
      - {look: G/Y, basis: documented, sources: [JAAR]}
      - look: semaphore 90/45/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 281B
    name: Approach Limited
    indication: Proceed, and reach the next signal at Limited Speed.
    meaning: {here: normal, next: limited}
    appearances:
      - {look: Y/G/G, basis: documented, sources: [JAAR]}
      - look: semaphore 45/90/90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 281C
    name: Limited Clear
    indication: Hold to Limited Speed within the interlocking. Then proceed.
    meaning: {here: limited}
    appearances:
      - {look: R/G/G, basis: documented, sources: [JAAR]}
      - look: semaphore 0/90/90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 282
    name: Approach Medium
    indication: Proceed, and reach the next signal at Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G/R, basis: documented, sources: [JAAR]}
      - {look: Y/G, basis: documented, sources: [JAAR]}
      - {look: dwarf Y/G, basis: documented, sources: [JAAR]}
      - look: position 45/90
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl G+top-left:W
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 45/90/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 45/90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 282A
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    note: >-
      The source's position light, two rising diagonals, is left out. It is Approach Slow on the
      PRR.
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [JAAR]}
      - {look: Y/Y, basis: documented, sources: [JAAR]}
      - {look: dwarf Y/Y, basis: documented, sources: [JAAR]}
      - look: semaphore 45/45/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 45/45
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 283
    name: Medium Clear
    indication: Hold to Medium Speed within the interlocking. Then proceed.
    meaning: {here: medium}
    appearances:
      - {look: R/G/R, basis: documented, sources: [JAAR]}
      - look: R/G
        basis: documented
        sources: [JAAR]
        note: These lamps are Slow Clear on the New York Central.
      - look: position 0/90
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl G+bottom:W
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 0/90/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 0/90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 283A
    name: Medium Advance Approach
    indication: >-
      Hold to Medium Speed within the interlocking. Then proceed, and be ready to stop at the
      second signal.
    meaning: {here: medium, second: stop}
    appearances:
      - {look: R/Y/Y, basis: documented, sources: [JAAR]}
      - look: semaphore 0/45/45
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 283B
    name: Medium Approach Slow
    indication: Hold to Medium Speed from this signal on, and reach the next signal at Slow Speed.
    meaning: {here: medium, then: medium, next: slow}
    appearances:
      - {look: R/Y/G, basis: documented, sources: [JAAR]}
      - look: cpl G+bottom-right:Y
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 0/45/90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at Slow Speed. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: slow}
    appearances:
      - {look: Y/R/G, basis: documented, sources: [JAAR]}
      - look: cpl G+top-right:Y
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 45/0/90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y/R/R, basis: documented, sources: [JAAR]}
      - {look: Y/R, basis: documented, sources: [JAAR]}
      - {look: Y, basis: documented, sources: [JAAR]}
      - look: position 45
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl Y+top:W
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 45/0/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 45/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 45
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 286
    name: Medium Approach
    indication: Hold to Medium Speed from this signal on, and be ready to stop at the next signal.
    meaning: {here: medium, then: medium, next: stop}
    note: The source's two-head form, yellow over red, is left out. It is Approach (285).
    appearances:
      - {look: R/Y/R, basis: documented, sources: [JAAR]}
      - look: cpl Y+bottom:W
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 0/45/0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 287
    name: Slow Clear
    indication: Hold to Slow Speed within the interlocking. Then proceed.
    meaning: {here: slow}
    appearances:
      - {look: R/R/G, basis: documented, sources: [JAAR]}
      - {look: dwarf G/R, basis: documented, sources: [JAAR]}
      - {look: dwarf G, basis: documented, sources: [JAAR]}
      - look: dwarf position 90
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl G
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 0/0/90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: dwarf semaphore 90
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed within the interlocking. Then proceed, and be ready to stop at the next
      signal.
    meaning: {here: slow, next: stop}
    note: >-
      The source also gives red over red over yellow, which is Restricting (290). Whatever tells
      them apart was not seen, so it is left out here.
    appearances:
      - {look: dwarf Y/R, basis: documented, sources: [JAAR]}
      - look: position 0/45
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl Y
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: dwarf position 45
        basis: inferred
        sources: [RR-PRR]
        note: The PRR's form. The source for this book repeats Slow Clear here.

  - rule: 289
    name: Permissive
    indication: The block is occupied. Go on, ready to stop short of the train in it.
    meaning: {here: permissive, purpose: permissive-block}
    note: >-
      The source also gives a lone yellow, which is Approach (285). Some plate must tell them
      apart, but it was not seen, so that form is left out.
    appearances:
      - look: position 135
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl L+top:W
        basis: documented
        sources: [JAAR]
        note: >-
          For the normal route. Decoded from a model's wiring. The markers are coloured as on the
          B&O.
      - look: cpl L+bottom:W
        basis: documented
        sources: [JAAR]
        note: >-
          For a medium-speed route. Decoded from a model's wiring. The markers are coloured as on
          the B&O.

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    note: The source's lone red is left out. It cites the figure for Stop (292).
    appearances:
      - {look: R/R/Y, basis: documented, sources: [JAAR]}
      - {look: R/Y, basis: documented, sources: [JAAR]}
      - {look: dwarf R/Y, basis: documented, sources: [JAAR]}
      - {look: dwarf Y, basis: documented, sources: [JAAR]}
      - look: position 0/135
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl L
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: dwarf position 135
        basis: inferred
        sources: [RR-PRR]
        note: The PRR's form. The source for this book would give the other diagonal.
      - look: semaphore 0/0/45
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: semaphore 0/45
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.
      - look: dwarf semaphore 45
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - rule: 291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [number-plate]
    appearances:
      - look: R +number
        basis: documented
        sources: [JAAR]
        note: The plate may bear a number or a letter.
      - {look: R/R +number, basis: documented, sources: [JAAR]}
      - look: cpl R+top:W
        basis: documented
        sources: [JAAR]
        note: >-
          For the normal route. Decoded from a model's wiring. The markers are coloured as on the
          B&O.
      - look: cpl R+bottom:W
        basis: documented
        sources: [JAAR]
        note: >-
          For a medium-speed route. Decoded from a model's wiring. The markers are coloured as on
          the B&O.
      - look: position 0/dot
        basis: inferred
        sources: [JAAR, RR-PRR]
        note: The source lights something on the lower head, taken to be the PRR's marker lamp.
      - look: semaphore 0:pointed +number
        basis: inferred
        sources: [JAAR, TR-SEM]
        note: Worked out from the colour light. The pointed blade is general practice.

  - rule: 292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: documented, sources: [JAAR]}
      - {look: R/R, basis: documented, sources: [JAAR]}
      - {look: R, basis: documented, sources: [JAAR]}
      - {look: dwarf R/R, basis: documented, sources: [JAAR]}
      - {look: dwarf R, basis: documented, sources: [JAAR]}
      - look: position 0
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: dwarf position 0
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring.
      - look: cpl R
        basis: documented
        sources: [JAAR]
        note: Decoded from a model's wiring. The markers are coloured as on the B&O.
      - look: semaphore 0:square/0:square/0:square
        basis: inferred
        sources: [JAAR, TR-SEM]
        note: Worked out from the colour light. The square blade is general practice.
      - look: semaphore 0:square/0:square
        basis: inferred
        sources: [JAAR, TR-SEM]
        note: Worked out from the colour light. The square blade is general practice.
      - look: semaphore 0:square
        basis: inferred
        sources: [JAAR, TR-SEM]
        note: Worked out from the colour light. The square blade is general practice.
      - look: dwarf semaphore 0
        basis: inferred
        sources: [JAAR, KRUG-N]
        note: Worked out from the colour light.

  - name: Number Plate
    kind: plaque
    indication: Makes an all-red signal Stop and Proceed (291) rather than Stop (292).
    plaque: number
    may_change: [292]
    see: [291]
    note: The figures drawn are only an example. A letter plate may stand in its place.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The plate's shape and colours are assumed.

  - name: Restricted Speed
    kind: note
    indication: >-
      Be ready to stop short of a train, an obstruction or a switch that is set wrongly, and watch
      for a broken rail.
    defines: restricted
    doubt: From a game set in 1949 that cites the Standard Code, and not from the 1946 text.
    note: The definition has no figure.
