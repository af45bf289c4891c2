format: 1
id: ns-conrail
name: Norfolk Southern former Conrail signals
short_name: NS Conrail
railroad: Norfolk Southern
other_names: [NS, Conrail]
region: Eastern US
status: in-use
trust: >-
  The book was not seen. Most colour lights have three sources and the position lights one, and
  only Medium Speed has a known figure.
edition: Rules 305 to 325, edition not known; so numbered in 2018 and 2024
territory: Norfolk Southern lines that came from Conrail.
note: >-
  This is speed signalling, close to NORAC's, but with no Stop and Proceed and no lunar. Cab
  signals are in use, but their aspects and conformity table were not found.
heads: colour-light

sources:
  FC-CR:
    title: Railroad Signal Flash Cards, Norfolk Southern's Conrail set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
  SIGCTL:
    title: SignalController demonstrator, by A. Christmas and K. Dick, 2018
    where: GitHub, repository not identified
  JM-NS:
    title: JMRI signal definitions, NS 2008
    where: GitHub JMRI/JMRI, xml/signals/NS-2008
  RR-PRR:
    title: Rocrail theme notes, PRR
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes
    evidence: false
  CR92:
    title: Usenet post from a Conrail rulebook, 1992
    where: discmaster.textfiles.com/view/28245/NN_1992_27.iso/spool/rec/railroad/9057
    evidence: false
  TR-24:
    title: Trains forum, Pennsylvania NS Derailment, 2024
    where: cs.trains.com/trn/f/111/t/297383.aspx
    evidence: false
  SQ-CR:
    title: Test tips for Norfolk Southern's Conrail colour lights
    where: https://signalquiz.com/index.php/topic,1324.0.html
  BS:
    title: NS Signal Indications flash cards
    where: brainscape.com/flashcards/ns-signal-indications-939323
    evidence: false
  NWH-16:
    title: N&W mailing list, NW vs NS intermediate signals, 2016
    where: list.nwhs.org/pipermail/nw-mailing-list/Week-of-Mon-20160926
    evidence: false

speeds:
  limited:
    mph: unknown
    note: No Norfolk Southern source gives the figure.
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
  - rule: 305
    name: Clear to Next Interlocking or Controlled Point
    indication: >-
      A train whose cab signals or speed control have failed runs on the fixed signals, and on the
      cab signal if that works, at no more than 79 mph. If its cab signals have failed, it
      approaches the next home signal ready to stop.
    meaning:
      here: 79
      then: 79
      purpose: run-without-cab-signals-to-next-interlocking
      provisos:
        - Only for trains whose cab signals or speed control have failed
        - With failed cab signals, be ready to stop at the next home signal
    plaque: C-light
    may_change: all
    note: This series has no Approach Normal.
    appearances:
      - look: FW +C-light
        basis: documented
        sources: [FC-CR]
        note: >-
          Only the C unit belongs to this rule. It is added to a home signal, whose own heads are
          drawn faintly.

  - rule: 306
    name: Clear
    indication: Proceed, at no more than the authorized speed.
    meaning: {here: normal}
    note: It was Rule N281 in 2008.
    appearances:
      - {look: G/R/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: G/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: G/D, basis: documented, sources: [FC-CR]}
      - {look: dwarf G/G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: position 90, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 90/D, basis: documented, sources: [FC-CR, RR-PRR]}

  - rule: 307
    name: Approach Limited
    indication: Proceed, and reach the next signal at no more than Limited Speed.
    meaning: {here: normal, next: limited}
    note: It was Rule N281-B in 2008.
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: Y/FG, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR, CR92]}
      - {look: dwarf Y/FG, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR, CR92]}
      - {look: position 45/F90, basis: documented, sources: [FC-CR]}

  - rule: 308
    name: Limited Clear
    indication: >-
      Hold to Limited Speed until the whole train is clear of every interlocking, controlled point
      or spring switch, and then go on at the authorized speed. In cab signal territory with fixed
      automatic block signals, a train without working cab signals must reach the next signal at
      Limited Speed.
    meaning:
      here: limited
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Limited Speed
    note: Only one source has the clause on cab signals. It was Rule N281-C in 2008.
    appearances:
      - {look: R/FG/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: R/FG, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: dwarf FG/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: dwarf FG, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR, CR92]}
      - {look: position 0/F90, basis: documented, sources: [FC-CR]}
      - {look: position 0:R/F90, basis: documented, sources: [FC-CR]}

  - rule: 309
    name: Approach Medium
    indication: Proceed, and reach the next signal at no more than Medium Speed.
    meaning: {here: normal, next: medium}
    note: It was Rule N282 in 2008.
    appearances:
      - {look: Y/G/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: Y/G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: dwarf Y/G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - look: position 45/90
        basis: inferred
        sources: [RR-PRR]
        note: >-
          As on the PRR, and like the pedestal. A flash card draws Limited Clear here by mistake.
      - {look: pedestal position 45/90, basis: documented, sources: [FC-CR, RR-PRR]}

  - rule: 310
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. If above Limited Speed, start slowing to
      it as soon as the engine passes this signal.
    meaning: {here: normal, reduce: limited, second: stop}
    note: It was Rule N282-A in 2008.
    appearances:
      - {look: FY/R/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: FY/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: FY, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: position F45, basis: documented, sources: [FC-CR]}

  - rule: 311
    name: Medium Clear
    indication: >-
      Hold to Medium Speed until the whole train is clear of every interlocking, controlled point
      or spring switch, and then go on at the authorized speed. In cab signal territory with fixed
      automatic block signals, a train without working cab signals must reach the next signal at
      Medium Speed.
    meaning:
      here: medium
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Medium Speed
    note: Only one source has the clause on cab signals. It was Rule N283 in 2008.
    appearances:
      - {look: R/G/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: R/G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: dwarf G/FR, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR, CR92]}
      - {look: position 0/90, basis: documented, sources: [FC-CR]}
      - {look: position 0:R/90, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0/90, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0:R/90, basis: documented, sources: [FC-CR]}

  - rule: 312
    name: Medium Approach Medium
    indication: >-
      Hold to Medium Speed until the whole train is clear of every interlocking, controlled point
      or spring switch, and then reach the next signal at no more than Medium Speed. If above
      Medium Speed, start slowing to it as soon as this signal is clearly in view.
    meaning:
      here: medium
      next: medium
      provisos:
        - Start slowing as soon as the signal is clearly in view
    note: It was Rule N283-A in 2008.
    appearances:
      - {look: R/Y/G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}

  - rule: 313
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at no more than Slow Speed. If above Medium Speed, slow
      to it at once.
    meaning: {here: normal, reduce: medium, next: slow}
    note: It was Rule N284 in 2008.
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [FC-CR, JM-NS]}
      - {look: Y/R/G, basis: documented, sources: [FC-CR, SIGCTL]}
      - {look: Y/Y, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: dwarf Y/Y, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: position 45/45, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 45/45, basis: documented, sources: [FC-CR, RR-PRR]}

  - rule: 314
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    note: It has no dwarf form. It was Rule N285 in 2008.
    appearances:
      - {look: Y/R/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: Y/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: Y, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: Y/D, basis: documented, sources: [FC-CR]}
      - {look: position 45, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 45/D, basis: documented, sources: [FC-CR, RR-PRR]}

  - rule: 315
    name: Medium Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      as soon as this signal is clearly in view.
    meaning:
      here: medium
      then: medium
      next: stop
      provisos:
        - Start slowing as soon as the signal is clearly in view
    note: It was Rule N286 in 2008.
    appearances:
      - {look: R/Y/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: R/FY, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: dwarf Y/FR, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR, CR92]}
      - {look: position 0/F45, basis: documented, sources: [FC-CR]}
      - {look: position 0:R/F45, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0/F45, basis: documented, sources: [FC-CR]}
      - {look: pedestal position 0:R/F45, basis: documented, sources: [FC-CR]}

  - rule: 316
    name: Slow Clear
    indication: >-
      Hold to Slow Speed until the whole train is clear of every interlocking, controlled point or
      spring switch, and then go on at the authorized speed. In cab signal territory with fixed
      signals, a train without working cab signals must reach the next signal at Medium Speed,
      once it has left the interlocking or controlled point limits.
    meaning:
      here: slow
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Medium Speed
    note: Only one source has the clause on cab signals. It was Rule N287 in 2008.
    appearances:
      - {look: R/R/G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: dwarf G/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: dwarf G, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - look: dwarf position 90
        basis: documented
        sources: [FC-CR, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.

  - rule: 317
    name: Slow Approach
    indication: >-
      Be ready to stop at the next signal. Hold to Slow Speed until the whole train is clear of
      every interlocking, controlled point or spring switch, and to Medium Speed after that.
    meaning: {here: slow, then: medium, next: stop}
    note: It was Rule N288 in 2008.
    appearances:
      - {look: R/R/FY, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, CR92]}
      - {look: dwarf Y/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: dwarf FY, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: position 0/45, basis: documented, sources: [FC-CR]}
      - {look: position 0:R/45, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0/45, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0:R/45, basis: documented, sources: [FC-CR]}
      - look: dwarf position 45
        basis: documented
        sources: [FC-CR, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.

  - rule: 318
    name: Restricting
    indication: >-
      Move at Restricted Speed until the whole train is clear of every interlocking, controlled
      point and spring switch (at an interlocking or controlled point signal), and the leading end
      has either passed a more favourable fixed signal or entered unsignalled (Rule 171)
      territory. In cab signal territory, a train with working cab signals may speed up only after
      running its own length past the place where it received a more favourable cab signal.
    meaning:
      here: restricted
      provisos:
        - >-
          Holds until the train is clear of any CP switches, and its leading wheels are past a
          better fixed signal or in unsignalled territory
        - After a better cab signal, run a train length before speeding up
    note: >-
      Red with a number plate belongs here, as this series has no Stop and Proceed. No source
      shows a lunar form. Only one source has the clause on cab signals. It was Rule N290 in 2008.
    appearances:
      - {look: R/R/Y, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: R/Y, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: R +number, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: R/R +number, basis: documented, sources: [FC-CR]}
      - {look: R/D +number, basis: documented, sources: [FC-CR]}
      - {look: dwarf R/Y, basis: documented, sources: [FC-CR, JM-NS, SQ-CR]}
      - {look: dwarf Y, basis: documented, sources: [FC-CR, SIGCTL, JM-NS, SQ-CR]}
      - {look: position 0/135, basis: documented, sources: [FC-CR]}
      - {look: position 0:R/135, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: position 0 +number, basis: documented, sources: [FC-CR]}
      - {look: position 0:R +number, basis: documented, sources: [FC-CR]}
      - {look: pedestal position 0/135, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0:R/135, basis: documented, sources: [FC-CR]}
      - {look: pedestal position 0:R/dot, basis: documented, sources: [FC-CR]}
      - look: dwarf position 135
        basis: documented
        sources: [FC-CR, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.

  - rule: 319
    name: Stop Signal
    indication: Stop.
    meaning: {here: stop}
    note: It was Rule N292 in 2008.
    appearances:
      - {look: R/R/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: R/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: R/D, basis: documented, sources: [FC-CR]}
      - {look: R, basis: documented, sources: [FC-CR, SIGCTL]}
      - {look: dwarf R/R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: dwarf R, basis: documented, sources: [FC-CR, SIGCTL, JM-NS]}
      - {look: position 0, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: position 0:R, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0/D, basis: documented, sources: [FC-CR, RR-PRR]}
      - {look: pedestal position 0:R/D, basis: documented, sources: [FC-CR]}
      - look: dwarf position 0
        basis: documented
        sources: [FC-CR, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.

  - rule: 320
    name: Approach Clear
    indication: Proceed. This signal says nothing of the block or the track.
    meaning: {here: normal, block: false}
    appearances:
      - {look: G +A, basis: documented, sources: [FC-CR]}
      - {look: semaphore 90:fishtail +A, basis: documented, sources: [FC-CR]}

  - rule: 321
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
      This signal says nothing of the block or the track.
    meaning: {here: normal, reduce: medium, next: stop, block: false}
    note: One source also draws a position light. It is left out, as its form is in doubt.
    appearances:
      - {look: Y +A, basis: documented, sources: [FC-CR]}
      - {look: semaphore 45:fishtail +A, basis: documented, sources: [FC-CR]}

  - rule: 322
    name: Clear Slide Detector Signal
    indication: The slide detector has not been tripped. Proceed.
    meaning: {here: normal, purpose: slide-clear}
    appearances:
      - {look: G +SP, basis: documented, sources: [FC-CR]}

  - rule: 323
    name: Slide Detector Warning Signal
    indication: >-
      The slide detector has been tripped. Approach it ready to stop short of an obstruction.
    meaning:
      purpose: slide-warning
      provisos:
        - Be ready to stop short of an obstruction
    appearances:
      - {look: Y +SP, basis: documented, sources: [FC-CR]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes an all-red signal Restricting (318) rather than Stop Signal (319). The figures drawn
      are only an example.
    plaque: number
    may_change: [319]
    appearances:
      - {look: plaque white-number-plate "1234", basis: documented, sources: [FC-CR]}

  - name: A Plate
    kind: plaque
    indication: >-
      Marks a signal that shows Approach Clear (320) or Approach Restricting (321), and says
      nothing of the block or the track.
    plaque: A
    may_change: all
    appearances:
      - {look: plaque black-disc "A", basis: documented, sources: [FC-CR]}

  - name: SP Plate
    kind: plaque
    indication: Marks a slide detector signal (322 and 323).
    plaque: SP
    may_change: all
    appearances:
      - {look: plaque white-plate "SP", basis: documented, sources: [FC-CR]}

  - rule: 324
    name: Distant Signal Marker
    kind: sign
    indication: >-
      Reminds push-pull trains that NS Rule 281 applies in this signal's block. It is on or near a
      distant signal, in territory where push-pull trains run, cab signals are not in service, and
      trains may exceed 30 mph.
    appearances:
      - {look: sign yellow-board "D", basis: documented, sources: [FC-CR]}
      - {look: sign yellow-round-board "D", basis: documented, sources: [FC-CR]}

  - rule: 325
    name: Delayed in Block Sign
    kind: sign
    indication: >-
      Reminds push-pull trains that NS Rule 281 applies when they stop at this station. It is at
      or near the end of a station that lies between a distant signal and a home signal, in
      territory where push-pull trains run, cab signals are not in service, and trains may exceed
      30 mph.
    appearances:
      - {look: sign yellow-oblong "D.I.B.", basis: documented, sources: [FC-CR]}
      - {look: sign yellow-upright-board "D.I.B.", basis: documented, sources: [FC-CR]}

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision. Today's top speed was not found, so look
      it up in the railroad's own book.
    defines: restricted
    note: >-
      The definition was not seen. Two posts of 2016 give 15 mph, and a forum thread of 2024
      speaks of 20 mph without quoting the book.
