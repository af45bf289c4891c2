format: 1
id: ns
name: Norfolk Southern signals
short_name: NS
railroad: Norfolk Southern
other_names: [NS, Southern]
region: Eastern US
status: in-use
trust: >-
  The book was not seen. The rules follow a set of flash cards of 2024, over half of the looks
  have a second source, and Restricted Speed has no known figure.
edition: Rules 340 to 353, edition not known; so numbered in 2018 and 2024
territory: Norfolk Southern lines that came from the Southern Railway.
note: >-
  This is route signalling with colour lights. Red over yellow is Diverging Approach with the
  heads close together, and Restricting with a gap between them. No Rule 352 and no cab signals
  were found.
heads: colour-light

sources:
  FC-NS:
    title: Railroad Signal Flash Cards, Norfolk Southern set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
  SIGCTL:
    title: SignalController demonstrator, by A. Christmas and K. Dick, 2018
    where: GitHub, repository not identified
  JM-SOU:
    title: JMRI signal definitions, Southern 1981
    where: GitHub JMRI/JMRI, xml/signals/SOU-1981
    evidence: false
  PL-SOU:
    title: The Position Light, Better Know a Signaling System, Southern
    where: position-light.blogspot.com
  TR-24:
    title: Trains forum, Pennsylvania NS Derailment, 2024
    where: cs.trains.com/trn/f/111/t/297383.aspx
    evidence: false
  NSCH:
    title: Norfolk Southern signal rules chart, undated (text only)
    where: online.documentine.com
    evidence: false
  NWH-16:
    title: N&W mailing list, NW vs NS intermediate signals, 2016
    where: list.nwhs.org/pipermail/nw-mailing-list/Week-of-Mon-20160926
    evidence: false

speeds:
  medium:
    mph: 30
    note: From one mailing list post of 2016.
    sources: [NWH-16]
  restricted:
    mph: unknown
    doubt: It was 15 mph in 2016, and has probably changed since.
    sources: [NWH-16, TR-24]

rules:
  - rule: 340
    name: Clear
    indication: Proceed, at no more than the authorized speed.
    meaning: {here: normal}
    note: On the Southern this was Rule 301.
    appearances:
      - {look: G/R/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: G/R, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: G, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: G/R +number, basis: documented, sources: [FC-NS]}
      - look: staggered G/R +number
        basis: documented
        sources: [FC-NS]
        note: The source puts the top head right of the mast, and the lower one left.
      - {look: G +number, basis: documented, sources: [FC-NS]}
      - look: G/_/R
        basis: documented
        sources: [FC-NS, JM-SOU]
        note: A three-head mast without its middle head.
      - {look: dwarf G/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: dwarf G +number, basis: documented, sources: [FC-NS, SIGCTL]}

  - rule: 341
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route beyond the next signal at the speed
      authorized for it.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    note: On the Southern this was Rule 302.
    appearances:
      - {look: Y/G/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: Y/G, basis: documented, sources: [FC-NS, SIGCTL, PL-SOU]}
      - {look: Y/G +number, basis: documented, sources: [FC-NS]}
      - look: staggered Y/G +number
        basis: documented
        sources: [FC-NS]
        note: The source puts the top head right of the mast, and the lower one left.
      - look: Y/_/G
        basis: documented
        sources: [FC-NS, JM-SOU]
        note: A three-head mast without its middle head.
      - {look: dwarf Y/G, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}

  - rule: 342
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    note: On the Southern this was Rule 303.
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: Y/Y, basis: documented, sources: [FC-NS, SIGCTL, PL-SOU]}
      - {look: Y/Y +number, basis: documented, sources: [FC-NS]}
      - look: staggered Y/Y +number
        basis: documented
        sources: [FC-NS]
        note: The source puts the top head right of the mast, and the lower one left.
      - look: Y/_/Y
        basis: documented
        sources: [FC-NS, JM-SOU]
        note: A three-head mast without its middle head.
      - {look: dwarf Y/Y, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}

  - rule: 343
    name: Diverging Clear
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers. Be ready to diverge again at the next controlled signal, unless another signal
      comes first.
    meaning:
      here: prescribed
      route: diverging
      provisos:
        - >-
          Be ready to diverge again at the next controlled signal, unless another signal comes
          first
    note: On the Southern this was Rule 304.
    appearances:
      - {look: R/G/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: R/R/G, basis: documented, sources: [FC-NS, JM-SOU]}
      - {look: R/G, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: dwarf R/G, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}

  - rule: 344
    name: Approach Restricted
    indication: >-
      Proceed, and reach the next signal at Restricted Speed. If above Medium Speed, slow to it at
      once.
    meaning: {here: normal, reduce: medium, next: restricted}
    note: >-
      Sources of 2016 and 2018 add a limit of 15 mph at the next signal, which a source of 2024
      does not have. On the Southern this was Rule 306, Approach Slow.
    appearances:
      - {look: FY/R/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: FY/R, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: FY, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: FY/R +number, basis: documented, sources: [FC-NS]}
      - look: staggered FY/R +number
        basis: documented
        sources: [FC-NS]
        note: The source puts the top head right of the mast, and the lower one left.
      - {look: dwarf FY/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: dwarf FY +number, basis: documented, sources: [FC-NS]}

  - rule: 345
    name: Diverging Approach Restricted
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers. Reach the next signal at Restricted Speed. If above Medium Speed, slow to it at
      once.
    meaning: {here: prescribed, route: diverging, reduce: medium, next: restricted}
    note: >-
      A source of 2018 adds a limit of 15 mph at the next signal, which one of 2024 does not have.
      On the Southern this was Rule 306.1, Diverging Route Approach Slow.
    appearances:
      - {look: R/FY/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: R/FY, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: R/R/FY, basis: documented, sources: [FC-NS, JM-SOU]}
      - {look: dwarf R/FY, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}

  - rule: 346
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    note: On the Southern this was Rule 307.
    appearances:
      - {look: Y/R/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: Y/R, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: Y, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: Y/R +number, basis: documented, sources: [FC-NS]}
      - look: staggered Y/R +number
        basis: documented
        sources: [FC-NS]
        note: The source puts the top head right of the mast, and the lower one left.
      - {look: Y +number, basis: documented, sources: [FC-NS]}
      - look: Y/_/R
        basis: documented
        sources: [FC-NS, JM-SOU]
        note: A three-head mast without its middle head.
      - {look: dwarf Y/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - look: dwarf Y +number
        basis: documented
        sources: [FC-NS]
        note: Without the plate it is Restricting.

  - rule: 347
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers. Be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: prescribed, route: diverging, reduce: medium, next: stop}
    see: [348]
    note: On the Southern this was Rule 308.
    appearances:
      - {look: R/Y/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - look: R/Y
        basis: documented
        sources: [FC-NS, SIGCTL]
        note: The heads are close together. With a gap between them it is Restricting (348).
      - {look: dwarf R/Y, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}

  - rule: 348
    name: Restricting
    indication: >-
      Move at Restricted Speed until the leading end reaches the next signal. If this signal leads
      into unsignalled territory, or onto a track signalled only for the other direction, the
      limit ends once the leading end is through the crossovers, turnouts, or controlled point or
      interlocking limits that the signal governs.
    meaning:
      here: restricted
      provisos:
        - >-
          Holds until the leading end reaches the next signal or, into unsignalled track, is
          through the turnouts or limits that this signal governs
    see: [347]
    note: >-
      On the Southern this was Rule 309, Restricted Proceed.
      A source of 2018 holds Restricted Speed until a more favourable signal or unsignalled track.
      The later wording is given here.
    appearances:
      - {look: R/R/Y, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - look: R/_/Y
        basis: documented
        sources: [FC-NS, JM-SOU]
        note: Only the gap between the heads tells it from Diverging Approach (347).
      - {look: R +number, basis: documented, sources: [FC-NS]}
      - {look: R/R +number, basis: documented, sources: [FC-NS]}
      - look: staggered R/R +number
        basis: documented
        sources: [FC-NS]
        note: The source puts the top head right of the mast, and the lower one left.
      - {look: dwarf Y, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: dwarf R +number, basis: documented, sources: [FC-NS]}

  - rule: 349
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    note: On the Southern this was Rule 310.
    appearances:
      - {look: R/R/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: R/R, basis: documented, sources: [FC-NS, SIGCTL]}
      - {look: R, basis: documented, sources: [FC-NS, SIGCTL]}
      - look: R/_/R
        basis: documented
        sources: [FC-NS, JM-SOU]
        note: A three-head mast without its middle head.
      - {look: dwarf R/R, basis: documented, sources: [FC-NS, SIGCTL, JM-SOU]}
      - {look: dwarf R, basis: documented, sources: [FC-NS, SIGCTL]}

  - rule: 350
    name: Non-Automatic Block, Clear
    indication: >-
      Proceed. If delayed after passing this signal, be ready to stop at the next one. This signal
      tells only of the next signal, and nothing of the track ahead.
    meaning:
      here: normal
      block: false
      provisos:
        - If delayed, be ready to stop at the next block signal
    appearances:
      - {look: G +NAB, basis: documented, sources: [FC-NS]}

  - rule: 351
    name: Non-Automatic Block, Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
      This signal tells only of the next signal, and nothing of the track ahead.
    meaning: {here: normal, reduce: medium, next: stop, block: false}
    appearances:
      - {look: Y +NAB, basis: documented, sources: [FC-NS]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes an all-red signal Restricting (348) rather than Stop (349), and turns a yellow dwarf
      from Restricting into Approach (346). The figures drawn are only an example.
    plaque: number
    may_change: [348, 349]
    appearances:
      - {look: plaque upright-number-plate "1234", basis: documented, sources: [FC-NS]}

  - name: Non-Automatic Block Plate
    kind: plaque
    indication: >-
      A yellow board, notched at both ends and without lettering. It marks a signal that tells
      only of the next signal, and nothing of the track ahead (350 and 351).
    plaque: NAB
    may_change: all
    appearances:
      - {look: plaque yellow-notched-board, basis: documented, sources: [FC-NS]}

  - rule: 353
    name: Taking Siding Indicator
    kind: plaque
    indication: When the S is lit, take the siding.
    plaque: S
    may_change: all
    appearances:
      - look: plaque white-disc "S"
        basis: documented
        sources: [FC-NS]
        note: A round lit unit on the mast, with a black S on a white lens.

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision. Today's top speed was not found, so look
      it up in the railroad's own book.
    defines: restricted
    note: >-
      The definition was not seen. Two posts of 2016 give 15 mph, and a forum thread of 2024
      speaks of 20 mph without quoting the book.
