format: 1
id: csx-conrail
name: CSX former Conrail signals
short_name: CSX Conrail
railroad: CSX
other_names: [CSX Transportation, CSXT, Conrail]
year: 2004
region: Eastern US
status: in-use
trust: >-
  Meanings follow the book's text. One hobbyist's list gives the colour lights for CSX; the other
  looks are inferred from NORAC and Norfolk Southern, which share these signals.
edition: October 1, 2004, CR-1280a series
territory: Lines owned or operated by CSX that are signalled under Rules CR-1277 to CR-1294a.
note: >-
  The book gives no speed a figure. The figures here come from secondary sources. They are CSX's;
  NORAC's differ for Limited and Restricted Speed, and which applied here in 2004 is not
  confirmed. The inferred looks are those of NORAC and Conrail, so the Amtrak and B&O forms may
  not be in the CSX book.
include: [csx]

speeds:
  limited:
    mph: 45
    note: NORAC holds freight trains to 40 mph.
    sources: [MCI, MG]
  medium: {mph: 30, sources: [MCI, MG]}
  slow: {mph: 15, sources: [MCI, MG]}
  restricted: {mph: 15, sources: [CQ]}

rules:
  - rule: CR-1280a
    name: Clear to Next Interlocking
    indication: >-
      A train without working cab signals runs on the fixed signals at no more than 79 mph, and
      approaches the next home signal ready to stop.
    meaning:
      here: 79
      then: 79
      purpose: run-without-cab-signals-to-next-interlocking
      provisos:
        - Only for trains without working cab signals
        - Be ready to stop at the next home signal
    plaque: C-light
    may_change: all
    appearances:
      - look: FW +C-light
        basis: inferred
        sources: [FC-N, FC-CR]
        note: >-
          Only the C unit belongs to this rule. It is added to a home signal, whose own heads are
          drawn faintly.

  - rule: CR-1280b
    name: Approach Normal
    indication: A train without working cab signals runs on the fixed signal at no more than 79 mph.
    meaning:
      here: 79
      then: 79
      purpose: run-without-cab-signals
      provisos:
        - Only for trains without working cab signals
    plaque: N-light
    may_change: all
    appearances:
      - look: FW +N-light
        basis: inferred
        sources: [FC-N]
        note: >-
          Only the N unit belongs to this rule. It is added to a distant signal, whose own heads
          are drawn faintly.

  - rule: CR-1281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    cab: [cab-clear]
    appearances:
      - {look: G/R/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: G/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: G, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: G/D, basis: inferred, sources: [FC-N, FC-CR, RR-N]}
      - {look: dwarf G/G, basis: documented, sources: [SIGCTL, FC-N, FC-CR]}
      - {look: G/G, basis: inferred, sources: [RR-N, PL-GG]}
      - {look: position 90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 90/D, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 90:G, basis: inferred, sources: [JM-A, RR-A, TR-NEC]}
      - {look: cpl G+top:W, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+top:W, basis: inferred, sources: [FC-N]}
      - look: semaphore 90
        basis: inferred
        sources: [chart]
        doubt: The general rule allows semaphores, but no source shows one for this aspect.

  - rule: CR-1281a
    name: Cab Speed
    indication: >-
      Run as the cab signal indicates. Slow to no more than 60 mph if the cab shows Cab Speed
      without a figure, or if the cab signals are not working.
    meaning:
      purpose: obey-cab-signal
      provisos:
        - At most 60 mph if the cab shows no figure or is not working
    cab: [cab-clear, cab-cab-speed, cab-approach-limited, cab-approach-medium]
    appearances:
      - {look: FG/R/R, basis: documented, sources: [SIGCTL, FC-N, RR-N, BM]}
      - {look: FG/R, basis: documented, sources: [SIGCTL, FC-N, RR-N, BM]}
      - {look: FG, basis: documented, sources: [SIGCTL, RR-N]}
      - {look: position F90, basis: inferred, sources: [JM-A]}
      - {look: position F90:G, basis: inferred, sources: [JM-A, RR-A]}

  - rule: CR-1281b
    name: Approach Limited
    indication: Proceed, and reach the next signal at Limited Speed.
    meaning: {here: normal, next: limited}
    cab: [cab-approach-limited, cab-approach-medium]
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: Y/FG, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf Y/FG, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: position 45/F90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 45/90 +triangle, basis: inferred, sources: [FC-N]}
      - {look: position 45:Y/F90:G, basis: inferred, sources: [FC-N, JM-A, RR-A]}
      - {look: cpl G+top-left:FW, basis: inferred, sources: [RR-BO]}
      - {look: dwarf cpl G+top-left:FW, basis: inferred, sources: [RR-BO]}

  - rule: CR-1281c
    name: Limited Clear
    indication: >-
      Hold to Limited Speed until the whole train is clear of every switch, and then proceed. In
      cab signal (CSS) territory with fixed automatic block signals, a train without working cab
      signals must reach the next signal at Limited Speed.
    meaning:
      here: limited
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Limited Speed
    cab: [cab-approach-limited, cab-approach-medium]
    appearances:
      - {look: R/FG/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: R/FG, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf FG/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: dwarf FG, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: position 0/F90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/F90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0/90 +triangle, basis: inferred, sources: [FC-N]}
      - {look: position 0:R/F90:G, basis: inferred, sources: [FC-N, JM-A, RR-A]}
      - {look: cpl G+bottom:FW, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+bottom:FW, basis: inferred, sources: [FC-N]}

  - rule: CR-1282
    name: Approach Medium
    indication: Proceed, and reach the next signal at Medium Speed.
    meaning: {here: normal, next: medium}
    cab: [cab-approach-limited, cab-approach-medium]
    appearances:
      - {look: Y/G/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: Y/G, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf Y/G, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: position 45/90, basis: inferred, sources: [RR-PRR, JM-A, TR-NEC]}
      - {look: pedestal position 45/90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 45:Y/90:G, basis: inferred, sources: [JM-A, RR-A]}
      - {look: cpl G+top-left:W, basis: inferred, sources: [RR-BO]}
      - {look: dwarf cpl G+top-left:W, basis: inferred, sources: [RR-BO]}

  - rule: CR-1282a
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. If above Limited Speed, start slowing to
      it as soon as the engine passes this signal.
    meaning: {here: normal, reduce: limited, second: stop}
    cab: [cab-approach-limited, cab-approach-medium]
    appearances:
      - {look: FY/R/R, basis: inferred, sources: [FC-N, FC-CR, RR-N, BM]}
      - {look: FY/R, basis: inferred, sources: [FC-N, FC-CR, RR-N, BM]}
      - {look: FY, basis: inferred, sources: [FC-N, FC-CR, RR-N, BM]}
      - {look: position F45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position F45:Y, basis: inferred, sources: [FC-N, JM-A, RR-A, TR-NEC]}

  - rule: CR-1283
    name: Medium Clear
    indication: >-
      Hold to Medium Speed until the whole train is clear of every switch, and then proceed. In
      cab signal (CSS) territory with fixed automatic block signals, a train without working cab
      signals must reach the next signal at Medium Speed.
    meaning:
      here: medium
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Medium Speed
    cab: [cab-approach-medium]
    appearances:
      - {look: R/G/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: R/G, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf G/FR, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: position 0/90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0/90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0:R/90, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/90:G, basis: inferred, sources: [FC-N, JM-A, RR-A]}
      - {look: cpl G+bottom:W, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+bottom:W, basis: inferred, sources: [FC-N]}

  - rule: CR-1283a
    name: Medium Approach Medium
    indication: >-
      Hold to Medium Speed until the whole train is clear of every switch, and then reach the next
      signal at Medium Speed. If above Medium Speed, start slowing to it as soon as this signal is
      clearly in view.
    meaning:
      here: medium
      next: medium
      provisos:
        - Start slowing as soon as the signal is clearly in view
    appearances:
      - {look: R/Y/G, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N, BM, PL-NORAC]}
      - {look: cpl G+bottom-left:W, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+bottom-left:W, basis: inferred, sources: [FC-N]}

  - rule: CR-1284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at Slow Speed. If above Medium Speed, start slowing to it
      as soon as the engine passes this signal.
    meaning: {here: normal, reduce: medium, next: slow}
    cab: [cab-approach]
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N, BM]}
      - {look: Y/R/G, basis: inferred, sources: [FC-N, FC-CR, RR-N, BM]}
      - {look: Y/Y, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf Y/Y, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: position 45/45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 45/45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 45:Y/45:Y, basis: inferred, sources: [FC-N, JM-A, RR-A]}
      - {look: cpl G+top-right:Y, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+top-right:Y, basis: inferred, sources: [FC-N]}

  - rule: CR-1285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      as soon as the engine passes this signal.
    meaning: {here: normal, reduce: medium, next: stop}
    cab: [cab-approach]
    appearances:
      - {look: Y/R/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: Y/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: Y, basis: inferred, sources: [FC-N, FC-CR, RR-N]}
      - {look: Y/D, basis: inferred, sources: [FC-N, FC-CR, RR-N]}
      - {look: position 45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 45/D, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 45:Y, basis: inferred, sources: [FC-N, JM-A, RR-A, TR-NEC]}
      - {look: cpl Y+top:W, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl Y+top:W, basis: inferred, sources: [FC-N]}
      - look: semaphore 45
        basis: inferred
        sources: [chart]
        doubt: The general rule allows semaphores, but no source shows one for this aspect.

  - rule: CR-1286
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
    cab: [cab-approach]
    appearances:
      - {look: R/Y/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: R/FY, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf Y/FR, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: position 0/F45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/F45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0/F45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0:R/F45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/F45:Y, basis: inferred, sources: [JM-A, RR-A]}
      - {look: cpl Y+bottom:W, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl Y+bottom:W, basis: inferred, sources: [FC-N]}

  - rule: CR-1287
    name: Slow Clear
    indication: >-
      Hold to Slow Speed until the whole train is clear of every switch, and then proceed. In cab
      signal (CSS) territory with fixed automatic block signals, a train without working cab
      signals must reach the next signal at Medium Speed, once it has left the CP limits.
    meaning:
      here: slow
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Medium Speed
    cab: [cab-restricting]
    appearances:
      - {look: R/R/G, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf G/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR]}
      - {look: dwarf G, basis: documented, sources: [SIGCTL, FC-N, FC-CR]}
      - {look: dwarf position 90, basis: inferred, sources: [FC-N, FC-CR]}
      - look: dwarf cpl G
        basis: inferred
        sources: [FC-N]
        note: A source for the B&O's own rules flashes the green.

  - rule: CR-1288
    name: Slow Approach
    indication: >-
      Be ready to stop at the next signal. Hold to Slow Speed until the whole train is clear of
      every switch, and to Medium Speed after that.
    meaning: {here: slow, then: medium, next: stop}
    cab: [cab-restricting]
    appearances:
      - {look: R/R/FY, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N, BM]}
      - {look: dwarf Y/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR, PL-NORAC]}
      - {look: dwarf FY, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR, PL-NORAC]}
      - {look: position 0/45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0/45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0:R/45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: dwarf position 45, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/45:Y, basis: inferred, sources: [FC-N, JM-A, RR-A, BM]}
      - {look: dwarf cpl Y, basis: inferred, sources: [FC-N]}

  - rule: CR-1290
    name: Restricting
    indication: >-
      Move at Restricted Speed until the train is clear of every switch (at a CP signal), and the
      leading wheels have either passed a more favourable fixed signal or entered unsignalled DCS
      territory. In cab signal (CSS) territory, a train with working cab signals may speed up only
      after running its own length or 500 feet, whichever is more, past the place where it
      received a more favourable cab signal.
    meaning:
      here: restricted
      provisos:
        - >-
          Holds until the train is clear of any CP switches, and its leading wheels are past a
          better fixed signal or in unsignalled territory
        - >-
          After a better cab signal, run a train length or 500 feet, whichever is more, before
          speeding up
    cab: [cab-restricting]
    appearances:
      - {look: R/R/Y, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N, BM]}
      - {look: R/Y, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N, PL-NORAC]}
      - look: R/R/L
        basis: documented
        sources: [SIGCTL, FC-N, RR-N]
        note: Two sources treat lunar as foreign to this series.
      - look: R/L
        basis: documented
        sources: [SIGCTL, FC-N, RR-N]
        note: Two sources treat lunar as foreign to this series.
      - look: L
        basis: documented
        sources: [SIGCTL, FC-N, RR-N]
        note: Two sources treat lunar as foreign to this series.
      - {look: dwarf R/Y, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR, PL-NORAC]}
      - {look: dwarf Y, basis: documented, sources: [SIGCTL, FC-N, FC-CR, SQ-CR, PL-NORAC]}
      - look: dwarf L
        basis: documented
        sources: [SIGCTL, FC-N]
        note: Two sources treat lunar as foreign to this series.
      - {look: position 0/135, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/135, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0/135, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0:R/135, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: dwarf position 135, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R/135:L, basis: inferred, sources: [FC-N, JM-A, RR-A]}
      - {look: cpl L, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl L, basis: inferred, sources: [FC-N]}

  - rule: CR-1291
    name: Restricted Proceed
    indication: >-
      Move at Restricted Speed until the train is clear of every switch (at a CP signal), and the
      leading wheels have either passed a more favourable fixed signal or entered unsignalled DCS
      territory. In cab signal (CSS) territory, a train with working cab signals may speed up only
      after running its own length or 500 feet, whichever is more, past the place where it
      received a more favourable cab signal. A G (grade) or R (restricting) marker shown with the
      number plate makes no difference.
    meaning:
      here: restricted
      provisos:
        - >-
          Holds until the train is clear of any CP switches, and its leading wheels are past a
          better fixed signal or in unsignalled territory
        - >-
          After a better cab signal, run a train length or 500 feet, whichever is more, before
          speeding up
    cab: [cab-restricting]
    note: The cab signal table calls this aspect Stop & Proceed.
    appearances:
      - {look: R +number, basis: documented, sources: [SIGCTL, FC-N]}
      - {look: R/R +number, basis: documented, sources: [SIGCTL, FC-N]}
      - {look: dwarf R +number, basis: documented, sources: [SIGCTL, chart]}
      - {look: R/R/R +number, basis: documented, sources: [SIGCTL, FC-N]}
      - {look: dwarf R/R +number, basis: documented, sources: [SIGCTL, FC-N]}
      - {look: R/D +number, basis: inferred, sources: [FC-N]}
      - {look: R +number +G, basis: inferred, sources: [chart]}
      - {look: R +number +R, basis: inferred, sources: [chart]}
      - {look: position 0 +number +G, basis: inferred, sources: [chart]}
      - {look: position 0/dot, basis: inferred, sources: [FC-N]}
      - {look: position 0:R/dot, basis: inferred, sources: [FC-N, TR-NEC]}
      - {look: position 0 +number, basis: inferred, sources: [FC-N]}
      - {look: position 0:R +number, basis: inferred, sources: [FC-CR, chart]}
      - {look: pedestal position 0/dot, basis: inferred, sources: [FC-N]}
      - look: pedestal position 0:R/dot
        basis: inferred
        sources: [FC-N, FC-CR]
        doubt: Both sources put this look under Restricting, which demands the same on CSX.
      - {look: position 0:R/dot:W, basis: inferred, sources: [FC-N, RR-A]}
      - {look: cpl R+top:W, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl R+top:W, basis: inferred, sources: [FC-N]}
      - look: semaphore 0 +number
        basis: inferred
        sources: [chart]
        doubt: The general rule allows semaphores, but no source shows one for this aspect.

  - rule: CR-1292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    cab: [cab-restricting]
    appearances:
      - {look: R/R/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: R/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: R/D, basis: inferred, sources: [FC-N, FC-CR, RR-N]}
      - {look: R, basis: documented, sources: [SIGCTL, FC-N, FC-CR, RR-N]}
      - {look: dwarf R/R, basis: documented, sources: [SIGCTL, FC-N, FC-CR]}
      - {look: dwarf R, basis: documented, sources: [SIGCTL, FC-N, FC-CR]}
      - {look: position 0, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: position 0:R, basis: inferred, sources: [FC-N, FC-CR, JM-A, RR-A, TR-NEC]}
      - {look: pedestal position 0/D, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: pedestal position 0:R/D, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: dwarf position 0, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: cpl R, basis: inferred, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl R, basis: inferred, sources: [FC-N]}
      - look: semaphore 0
        basis: inferred
        sources: [chart]
        doubt: The general rule allows semaphores, but no source shows one for this aspect.

  - rule: CR-1293
    name: Switch Closed
    indication: Proceed.
    meaning: {here: normal, block: false, purpose: switch-closed}
    note: The book does not say whether this signal tells of the block. It is assumed not to.
    appearances:
      - {look: G +DS, basis: inferred, sources: [FC-N]}
      - {look: position 90 +DS, basis: inferred, sources: [FC-N]}

  - rule: CR-1293a
    name: Switch Open
    indication: Proceed, and be ready to stop short of any open switch.
    meaning: {block: false, purpose: switch-open}
    note: The book does not say whether this signal tells of the block. It is assumed not to.
    appearances:
      - {look: Y +DS, basis: inferred, sources: [FC-N]}
      - {look: position 135 +DS, basis: inferred, sources: [FC-N]}

  - rule: CR-1293b
    name: Approach Clear
    indication: Proceed. This signal says nothing of the block or the track.
    meaning: {here: normal, block: false}
    appearances:
      - {look: G +A, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: semaphore 90:fishtail +A, basis: inferred, sources: [FC-N, FC-CR]}

  - rule: CR-1293c
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      as soon as the engine passes this signal. This signal says nothing of the block or the
      track.
    meaning: {here: normal, reduce: medium, next: stop, block: false}
    appearances:
      - {look: Y +A, basis: inferred, sources: [FC-N, FC-CR]}
      - {look: semaphore 45:fishtail +A, basis: inferred, sources: [FC-N, FC-CR]}

  - rule: CR-1294
    name: Clear Slide Detector
    indication: The slide detector has not been tripped. Proceed.
    meaning: {here: normal, purpose: slide-clear}
    appearances:
      - {look: G +SP, basis: inferred, sources: [FC-N, FC-CR]}

  - rule: CR-1294a
    name: Slide Detector
    indication: >-
      The slide detector has been tripped. Approach it ready to stop short of an obstruction.
    meaning:
      purpose: slide-warning
      provisos:
        - Be ready to stop short of an obstruction
    appearances:
      - {look: Y +SP, basis: inferred, sources: [FC-N, FC-CR]}

  - rule: CR-1279
    id: cab-clear
    name: Clear
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Clear (CR-1281). A speed
      display unit shows its centre figures in green.
    meaning: {here: normal}
    appearances:
      - look: cab G
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - {look: cab position 90, basis: inferred, sources: [TR-CAB]}
      - {look: display green-numerals, basis: documented, sources: [described]}

  - rule: CR-1279
    id: cab-cab-speed
    name: Cab Speed
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Cab Speed (CR-1281a). A speed
      display unit shows a green band from 0 to 60 or 80 mph.
    meaning:
      purpose: obey-cab-signal
      provisos:
        - At most 60 mph if the cab shows no figure or is not working
    appearances:
      - look: cab FG +60
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - look: cab FG +80
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - {look: cab position F90, basis: inferred, sources: [memory]}
      - {look: display green-band "60", basis: documented, sources: [described]}
      - {look: display green-band "80", basis: documented, sources: [described]}

  - rule: CR-1279
    id: cab-approach-limited
    name: Approach Limited
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Approach Limited (CR-1281b).
      A speed display unit shows a green band from 0 to 45 mph.
    meaning: {here: normal, next: limited}
    appearances:
      - look: cab Y/FG
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - look: cab position 45/F90
        basis: inferred
        sources: [TR-CAB, memory]
        note: A four-window unit shows Approach Medium instead.
      - look: display green-band "45"
        basis: documented
        sources: [described]
        shared: A speed display unit shows the same band for Approach Limited and Approach Medium.

  - rule: CR-1279
    id: cab-approach-medium
    name: Approach Medium
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Approach Medium (CR-1282). A
      speed display unit shows a green band from 0 to 45 mph.
    meaning: {here: normal, next: medium}
    appearances:
      - look: cab Y/G
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - {look: cab position 45/90, basis: inferred, sources: [TR-CAB]}
      - look: display green-band "45"
        basis: documented
        sources: [described]
        shared: A speed display unit shows the same band for Approach Limited and Approach Medium.

  - rule: CR-1279
    id: cab-approach
    name: Approach
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Approach (CR-1285). A speed
      display unit shows a green band from 0 to 30 mph.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - look: cab Y
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - {look: cab position 45, basis: inferred, sources: [TR-CAB]}
      - {look: display green-band "30", basis: documented, sources: [described]}

  - rule: CR-1279
    id: cab-restricting
    name: Restricting
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Restricting (CR-1290). A
      speed display unit shows a green band from 0 to 20 mph, and a yellow band at 0.
    meaning: {here: restricted}
    appearances:
      - look: cab R/W
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - {look: cab position 135, basis: inferred, sources: [TR-CAB]}
      - {look: cab position 0/135, basis: inferred, sources: [memory]}
      - look: display green-and-yellow-band "20"
        basis: documented
        sources: [described]
        shared: A speed display unit shows the same bands for Restricting and Stop Signal.

  - rule: CR-1279
    id: cab-stop-signal
    name: Stop Signal
    kind: cab
    indication: >-
      The book pictures this cab aspect, but its conformity table gives Restricting for a fixed
      Stop signal. A speed display unit shows a green band from 0 to 20 mph, and a yellow band at
      0.
    see: [CR-1292]
    appearances:
      - look: cab R
        basis: inferred
        sources: [ONEC]
        note: As modelled for Amtrak. The figure in the CSX book was not seen.
      - look: cab position 0
        basis: inferred
        sources: [memory]
        note: A four-window unit stays at Restricting.
      - look: display green-and-yellow-band "20"
        basis: documented
        sources: [described]
        shared: A speed display unit shows the same bands for Restricting and Stop Signal.

  - rule: CR-1277
    name: Number Plate
    kind: plaque
    indication: >-
      On the mast or close by, it shows that the most restrictive indication of the signal is
      better than Stop. The rules picture it only where it qualifies the aspect.
    plaque: number
    may_change: [CR-1292]
    appearances:
      - {look: plaque black-number-plate "1234", basis: documented, sources: [PL-SIGN]}

  - rule: CR-1291
    name: Grade Marker
    kind: plaque
    indication: Shown with a number plate on Restricted Proceed (CR-1291), it makes no difference.
    plaque: G
    appearances:
      - {look: plaque yellow-disc "G", basis: inferred, sources: [chart, memory]}

  - rule: CR-1291
    name: Restricting Marker
    kind: plaque
    indication: Shown with a number plate on Restricted Proceed (CR-1291), it makes no difference.
    plaque: R
    appearances:
      - {look: plaque yellow-plate "R", basis: inferred, sources: [chart, memory]}

  - name: Yellow Triangle
    kind: plaque
    indication: >-
      On a position light, turns Approach Medium into Approach Limited, and Medium Clear into
      Limited Clear.
    plaque: triangle
    may_change: [CR-1282, CR-1283]
    appearances:
      - {look: plaque yellow-right-triangle, basis: inferred, sources: [FC-N]}

  - name: A Plate
    kind: plaque
    indication: >-
      Marks a signal that shows Approach Clear (CR-1293b) or Approach Restricting (CR-1293c), and
      says nothing of the block or the track.
    plaque: A
    may_change: all
    appearances:
      - {look: plaque black-disc "A", basis: inferred, sources: [FC-N, FC-CR]}

  - name: DS Plate
    kind: plaque
    indication: Marks a signal that shows Switch Closed (CR-1293) or Switch Open (CR-1293a).
    plaque: DS
    may_change: all
    appearances:
      - {look: plaque white-plate "DS", basis: inferred, sources: [FC-N]}

  - name: SP Plate
    kind: plaque
    indication: Marks a slide detector signal (CR-1294 and CR-1294a).
    plaque: SP
    may_change: all
    appearances:
      - {look: plaque white-plate "SP", basis: inferred, sources: [FC-N]}

  - rule: CR-1277
    name: Bracket Post
    kind: sign
    indication: >-
      Of two signals on a bracket post, the right one governs the right-hand track, and the left
      one the left-hand track.
    appearances:
      - {look: mounting bracket, basis: inferred, sources: [chart, memory]}

  - rule: CR-1277
    name: Dummy Mast
    kind: sign
    indication: >-
      Where a track lies between a signal and the track that it governs, a dummy mast with a blue
      light or reflector stands on the field side of the signal.
    appearances:
      - look: mounting doll-arm
        basis: documented
        sources: [described]
        note: The height of the mast is assumed.

  - rule: CR-1277
    id: general-rule
    name: General Requirements
    kind: note
    indication: >-
      The aspects and indications of Rules CR-1279 to CR-1294a govern trains. No other aspect may
      be used unless the timetable gives its location, indication and name. An aspect is shown by
      one or more of these: the colour, flashing or position of lights; the position of semaphore
      arms; the shape of the background on a position light dwarf or pedestal; and the shape,
      colour or lettering of signs. The book has symbols for a flashing light and a number plate.
    see: [number-plate, bracket-post, dummy-mast]

  - rule: CR-1279
    name: Cab Signal Aspects
    kind: note
    indication: >-
      Under CSX Rule 352, the cab signal must conform to the fixed signal. Some engines have a
      speed display unit, which shows an authorized speed instead of an aspect. When the cab
      signal alone governs, obey the fixed signal of the same name: Clear, Cab Speed, Approach
      Limited, Approach Medium, Approach or Restricting. It alone governs in cab signal territory
      that has no fixed automatic block signals (Rule 362), when it changes between fixed signals
      (Rule 353), and when it is more restrictive than the fixed signal as the train enters a
      block (Rule 352).
    see:
      - cab-clear
      - cab-cab-speed
      - cab-approach-limited
      - cab-approach-medium
      - cab-approach
      - cab-restricting
      - cab-stop-signal

  - name: Restricted Speed
    kind: note
    indication: Be able to stop within half your range of vision, and never exceed 15 mph.
    defines: restricted
    note: >-
      The book does not define this speed. This is CSX's figure. NORAC allows 20 mph outside
      interlockings, and which applied on these lines in 2004 is not confirmed.
