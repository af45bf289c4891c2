format: 1
id: ns-nw
name: Norfolk Southern former N&W signals
short_name: NS N&W
railroad: Norfolk Southern
other_names: [NS, N&W, Norfolk & Western]
region: Eastern US
status: in-use
trust: >-
  The book was not seen. Most looks have two sources, and only Medium Speed has a known figure.
edition: Rules 326 to 339, edition not known; so numbered in 2018 and 2024
territory: >-
  Norfolk Southern lines that came from the Norfolk & Western, whose 1981 book also covered the
  Virginian, Nickel Plate, Wabash, P&WV and AC&Y.
note: >-
  This is route signalling. Red over yellow on two heads is Restricting here, but Diverging
  Approach on former Southern lines. The lower head of a position light shows only yellow rows or
  one red lamp. The lunar forms are thought to be the Wabash's.
heads: colour-light
blades: {fishtail: white}

sources:
  FC-NW:
    title: Railroad Signal Flash Cards, Norfolk Southern's N&W set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
  SIGCTL:
    title: SignalController demonstrator, by A. Christmas and K. Dick, 2018
    where: GitHub, repository not identified
  JM-NW:
    title: JMRI signal definitions, N&W 1981
    where: GitHub JMRI/JMRI, xml/signals/NW-1981
    evidence: false
  RR-NW:
    title: Rocrail theme notes, N&W
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes
    evidence: false
  PL-NWD:
    title: The Position Light, The Last N&W CPL Dwarfs?
    where: position-light.blogspot.com
    evidence: false
  TR-24:
    title: Trains forum, Pennsylvania NS Derailment, 2024
    where: cs.trains.com/trn/f/111/t/297383.aspx
    evidence: false
  NWH-13:
    title: N&W mailing list, September 17, 2013
    where: six.pairlist.net/pipermail/nw-mailing-list/Week-of-Mon-20130916/019618.html
  NWH-16:
    title: N&W mailing list, NW vs NS intermediate signals, 2016
    where: list.nwhs.org/pipermail/nw-mailing-list/Week-of-Mon-20160926
    evidence: false

speeds:
  medium:
    mph: 30
    note: From one mailing list post of 2016.
    sources: [NWH-16]
  slow:
    mph: unknown
    note: No Norfolk Southern source gives the figure.
  restricted:
    mph: unknown
    doubt: It was 15 mph in 2016, and has probably changed since.
    sources: [NWH-16, TR-24]

rules:
  - rule: 326
    name: Clear
    indication: Proceed, at no more than the authorized speed.
    meaning: {here: normal}
    note: This was Rule 281 in the N&W's book of 1981.
    appearances:
      - {look: G/R/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: G/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: G, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf G/R, basis: documented, sources: [FC-NW, SIGCTL, JM-NW, RR-NW]}
      - look: dwarf G +number
        basis: documented
        sources: [FC-NW, SIGCTL, JM-NW]
        note: Without the plate it is Slow Clear.
      - look: position 90:G
        basis: documented
        sources: [FC-NW, JM-NW, RR-NW]
        note: The N&W's colour position light, with two lamps to a row.

  - rule: 327
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route beyond the next signal at the speed
      authorized for it.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    note: This was Rule 282 in the N&W's book of 1981.
    appearances:
      - {look: Y/G/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: Y/G, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf Y/G, basis: documented, sources: [FC-NW, SIGCTL, JM-NW, RR-NW]}
      - look: position 45:Y/90:Y
        basis: documented
        sources: [FC-NW, RR-NW]
        note: >-
          The N&W's colour position light, with two lamps to a row. The upright row below is
          yellow, where Amtrak's is green.

  - rule: 328
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    note: This was Rule 282A in the N&W's book of 1981.
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: Y/Y, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf Y/Y, basis: documented, sources: [FC-NW, SIGCTL, JM-NW, RR-NW]}
      - look: position 45:Y/45:Y
        basis: documented
        sources: [FC-NW, JM-NW, RR-NW]
        note: The N&W's colour position light, with two lamps to a row.

  - rule: 329
    name: Diverging Clear
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers.
    meaning: {here: prescribed, route: diverging}
    note: This was Rule 283 in the N&W's book of 1981.
    appearances:
      - {look: R/G/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: R/G, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: L/G, basis: documented, sources: [FC-NW, RR-NW]}
      - {look: dwarf R/G, basis: documented, sources: [FC-NW, SIGCTL, JM-NW]}
      - look: dwarf L/G
        basis: inferred
        sources: [JM-NW, RR-NW]
        note: As on the N&W. A flash card draws white over red, which is taken as a slip.
      - look: position 0:R/90:Y
        basis: documented
        sources: [FC-NW, NWH-13, RR-NW]
        note: >-
          The N&W's colour position light, with two lamps to a row. The upright row below is
          yellow, where Amtrak's is green. One source gives it three lamps.

  - rule: 330
    name: Diverging Approach Diverging
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers. Be ready to diverge again beyond the next signal, at the speed authorized there.
    meaning: {here: prescribed, route: diverging, next: prescribed, next_route: diverging}
    note: This was Rule 283B in the N&W's book of 1981.
    appearances:
      - {look: R/FY/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: L/FY, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf L/FY, basis: documented, sources: [FC-NW, SIGCTL, JM-NW, RR-NW]}
      - look: position 0:R/F45:Y
        basis: documented
        sources: [FC-NW, NWH-13, JM-NW, RR-NW]
        note: The N&W's colour position light, with two lamps to a row.

  - rule: 331
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    note: This was Rule 285 in the N&W's book of 1981.
    appearances:
      - {look: Y/R/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: Y/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: Y, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - look: dwarf Y +number
        basis: documented
        sources: [FC-NW, JM-NW]
        note: Without the plate it is Restricting.
      - look: position 45:Y
        basis: documented
        sources: [FC-NW, JM-NW, RR-NW]
        note: The N&W's colour position light, with two lamps to a row.

  - rule: 332
    name: Approach Distant
    indication: >-
      Proceed, and be ready to stop at the next home signal. If above Medium Speed, slow to it at
      once. This signal gives no automatic block protection.
    meaning:
      here: normal
      reduce: medium
      next: stop
      block: false
      provisos:
        - Be ready to stop at the next home signal
    note: >-
      The source also draws a yellow colour light and a yellow position light, each over a plain
      white circle. They are left out, as the circle may be a lamp or a plate.
    appearances:
      - {look: semaphore 45:fishtail, basis: documented, sources: [FC-NW]}

  - rule: 333
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the authorized speed through its turnouts or
      crossovers. Be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: prescribed, route: diverging, reduce: medium, next: stop}
    see: [336]
    note: >-
      Red over yellow on two heads is Restricting (336) in this series. This was Rule 286 in the
      N&W's book of 1981.
    appearances:
      - {look: R/Y/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: L/Y, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf L/Y, basis: documented, sources: [FC-NW, SIGCTL, JM-NW, RR-NW]}
      - look: position 0:R/45:Y
        basis: documented
        sources: [FC-NW, NWH-13, JM-NW, RR-NW]
        note: The N&W's colour position light, with two lamps to a row.

  - rule: 334
    name: Slow Clear
    indication: >-
      Proceed. Hold to Slow Speed within controlled point or interlocking limits, or through
      turnouts or crossovers. On a straight route the limit ends when the leading end reaches the
      opposing home signal. Through turnouts or crossovers it holds for the whole train.
    meaning:
      here: slow
      provisos:
        - >-
          On a straight route, Slow Speed holds until the leading end reaches the opposing home
          signal
    note: This was Rule 287 in the N&W's book of 1981.
    appearances:
      - {look: R/R/G, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf G, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - look: dwarf position 90:G:R
        basis: documented
        sources: [FC-NW, JM-NW, RR-NW]
        note: Only four N&W position dwarfs were reported left in 2023.

  - rule: 335
    name: Slow Approach
    indication: >-
      Be ready to stop at the next signal. Hold to Slow Speed within controlled point or
      interlocking limits, or through turnouts or crossovers. On a straight route the limit ends
      when the leading end reaches the opposing home signal. Through turnouts or crossovers it
      holds for the whole train.
    meaning:
      here: slow
      next: stop
      provisos:
        - >-
          On a straight route, Slow Speed holds until the leading end reaches the opposing home
          signal
    note: This was Rule 288 in the N&W's book of 1981.
    appearances:
      - {look: dwarf FY, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - look: dwarf Y/R
        basis: documented
        sources: [SIGCTL, JM-NW]
        doubt: >-
          One source draws these lamps on a tall mast, and another files the dwarf under Approach.
      - look: dwarf position 45:Y:R
        basis: documented
        sources: [FC-NW, RR-NW]
        note: Only four N&W position dwarfs were reported left in 2023.

  - rule: 336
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
    note: >-
      Red with a number plate, which belongs here, was Stop and Proceed on the N&W. This was Rule
      290 in the N&W's book of 1981.
      A source of 2018 holds Restricted Speed until a more favourable signal or unsignalled track.
      The later wording is given here.
    appearances:
      - {look: R/R/Y, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: R/Y, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: R/R +number, basis: documented, sources: [FC-NW]}
      - {look: R +number, basis: documented, sources: [FC-NW]}
      - {look: dwarf R/Y, basis: documented, sources: [FC-NW, SIGCTL, JM-NW, RR-NW]}
      - {look: dwarf Y, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf R +number, basis: documented, sources: [FC-NW]}
      - look: position 0:R/135:Y
        basis: documented
        sources: [FC-NW, NWH-13, RR-NW]
        note: The N&W's colour position light, with two lamps to a row.
      - look: position 0:R +number
        basis: documented
        sources: [FC-NW, RR-NW]
        note: The N&W's colour position light, with two lamps to a row.
      - {look: dwarf position 0:R +number, basis: documented, sources: [FC-NW]}
      - look: dwarf position 135:Y:R
        basis: documented
        sources: [FC-NW, RR-NW]
        note: Only four N&W position dwarfs were reported left in 2023.

  - rule: 337
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    note: >-
      At a controlled point, crews also take two level reds with nothing lit below as Stop. This
      was Rule 292 in the N&W's book of 1981.
    appearances:
      - {look: R/R/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: R/R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - {look: dwarf R/R, basis: documented, sources: [FC-NW, SIGCTL, JM-NW, RR-NW]}
      - {look: dwarf R, basis: documented, sources: [FC-NW, SIGCTL, RR-NW]}
      - look: position 0:R/dot:R
        basis: documented
        sources: [FC-NW, NWH-13, JM-NW, RR-NW]
        note: >-
          The N&W's colour position light, with two lamps to a row. One red lamp is lit below it.
      - look: dwarf position 0:R
        basis: inferred
        sources: [RR-NW]
        note: As on the N&W. A flash card slants the two reds, which is taken as a slip.

  - rule: 338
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
      - {look: G +NAB, basis: documented, sources: [FC-NW]}

  - rule: 339
    name: Non-Automatic Block, Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
      This signal tells only of the next signal, and nothing of the track ahead.
    meaning: {here: normal, reduce: medium, next: stop, block: false}
    appearances:
      - {look: Y +NAB, basis: documented, sources: [FC-NW]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes an all-red signal Restricting (336) rather than Stop (337). It turns a green dwarf
      from Slow Clear into Clear, and a yellow dwarf from Restricting into Approach. The figures
      drawn are only an example.
    plaque: number
    may_change: [334, 336, 337]
    appearances:
      - {look: plaque white-number-plate "1234", basis: documented, sources: [FC-NW]}

  - name: Non-Automatic Block Plate
    kind: plaque
    indication: >-
      A yellow board, notched at both ends and without lettering. It marks a signal that tells
      only of the next signal, and nothing of the track ahead (338 and 339).
    plaque: NAB
    may_change: all
    appearances:
      - {look: plaque yellow-notched-board, basis: documented, sources: [FC-NW]}

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision. Today's top speed was not found, so look
      it up in the railroad's own book.
    defines: restricted
    note: >-
      The definition was not seen. Two posts of 2016 give 15 mph, and a forum thread of 2024
      speaks of 20 mph without quoting the book.
