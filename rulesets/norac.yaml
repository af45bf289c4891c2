format: 1
id: norac
name: NORAC signals
short_name: NORAC
railroad: Northeast Operating Rules Advisory Committee
other_names: [Amtrak, Northeast Corridor, NEC, NJ Transit, New Jersey Transit, NJT, SEPTA, MBTA,
  Conrail Shared Assets, Conrail]
year: 2018
region: Eastern US
status: in-use
trust: >-
  The book was not seen. Its rules come from study aids, and about half of the looks from one
  redrawn set of flash cards.
edition: 11th edition, February 1, 2018
territory: >-
  Amtrak's Northeast Corridor, NJ Transit, SEPTA, the MBTA, Conrail Shared Assets and many short
  lines.
note: >-
  There may be a later edition. CSX and Norfolk Southern are members, but print their own signal
  rules. Some of Amtrak's forms may be missing. Its cab signals for 100 mph and more are left out.

sources:
  FC-N:
    title: Railroad Signal Flash Cards, NORAC set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
  FC-CR:
    title: Railroad Signal Flash Cards, Norfolk Southern's Conrail set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
    evidence: false
  SIGCTL:
    title: SignalController demonstrator, by A. Christmas and K. Dick, 2018
    where: GitHub, repository not identified
  JM-A:
    title: JMRI signal definitions, Amtrak 2010
    where: GitHub JMRI/JMRI, xml/signals/Amtrak-2010
    origin: rocrail
  RR-N:
    title: Rocrail theme notes, NORAC
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes
    origin: rocrail
  RR-A:
    title: Rocrail theme notes, Amtrak
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes
    origin: rocrail
  RR-PRR:
    title: Rocrail theme notes, PRR
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes
    evidence: false
  RR-BO:
    title: Rocrail theme notes, B&O
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes
    evidence: false
  CR92:
    title: Usenet post from a Conrail rulebook, 1992
    where: discmaster.textfiles.com/view/28245/NN_1992_27.iso/spool/rec/railroad/9057
    evidence: false
  CSX04:
    title: CSX Signal Aspects and Indications Rules, October 1, 2004 (text only)
    evidence: false
  N8:
    title: NORAC signals, 8th edition, 2003
    where: conrail1285.com/norac-signals
    evidence: false
  NSK:
    title: A digest of signal rules that cites NORAC's 11th edition
    where: GitHub, repository not identified
    evidence: false
  NSG:
    title: NORAC study guide, 2026
    where: stuvia.com, document 10747096
    evidence: false
  STV:
    title: NORAC rules questions
    where: stuvia.com, document 9193082
    evidence: false
  GQ:
    title: NORAC Signals flash cards
    where: goconqr.com/en/flashcard/14329907
    evidence: false
  PP:
    title: Signal aspects and indications quiz
    where: proprofs.com/quiz-school/story.php?title=signal-aspects-indications
    evidence: false
  MG:
    title: Definitions of speeds (they read as NORAC)
    where: http://www.metaglossary.com/define/speeds
    evidence: false
  BLE:
    title: Cab signal rules 552 and 553 explained
    where: ble272.org/CSS_552.htm and CSS_553.htm
    evidence: false
  BM:
    title: A simulator driver's NORAC notes
    where: https://bradmac.sdf.org/vimwiki/NORAC.html
  ONEC:
    title: Open NEC simulator, Amtrak cab display
    where: GitHub YoRyan/open-nec
  PL-2018:
    title: The Position Light, New NORAC Signal Rules!
    where: position-light.blogspot.com
    origin: position-light
  PL-280:
    title: The Position Light, Clear to Next Interlocking
    where: position-light.blogspot.com
    origin: position-light
  PL-GG:
    title: The Position Light, Double Green Clear
    where: position-light.blogspot.com
    origin: position-light
  PL-NORAC:
    title: The Position Light, NORAC's Missing Signal Aspect
    where: position-light.blogspot.com
    origin: position-light
  TR-NEC:
    title: Trains forum, signals along the NJ Northeast Corridor
    where: forum.trains.com/t/signals-along-the-nj-northeast-corridor/144710
  TR-CAB:
    title: Trains forum, cab signal display question
    where: cs.trains.com/trn/f/111/p/12396/140171.aspx
    evidence: false
  TR-SIGN:
    title: Trains forum, Signals, interlockings, etc
    where: cs.trains.com/trn/f/111/p/58527
  TW-NEC:
    title: Photo captions of Amtrak signals in Maryland
    where: trainweb.org/oldmainline/prr9.htm
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited: {passenger: 45, freight: 40, sources: [NSG, MG]}
  medium: {mph: 30, sources: [NSG, MG, NSK]}
  slow: {mph: 15, sources: [NSG, MG, NSK]}
  restricted:
    mph: 20
    note: 15 mph within interlocking limits.
    sources: [NSK, MG]

rules:
  - rule: 280a
    name: Clear to Next Interlocking
    indication: >-
      A train whose cab signals, automatic train stop or speed control have failed runs on the
      fixed signals, and on the cab signal if that works, at no more than 79 mph. If its cab
      signals have failed, it approaches the next home signal ready to stop, unless the distant
      signal before that shows Approach Normal (280b).
    meaning:
      here: 79
      then: 79
      purpose: run-without-cab-signals-to-next-interlocking
      provisos:
        - Only for trains whose cab signals, automatic train stop or speed control have failed
        - >-
          With failed cab signals, be ready to stop at the next home signal, unless its distant
          signal shows Approach Normal
    plaque: C-light
    may_change: all
    see: [280b]
    note: Four sources give 79 mph. One undated study sheet gives 59 mph for passenger trains.
    appearances:
      - look: FW +C-light
        basis: documented
        sources: [FC-N, PL-280]
        note: >-
          Only the C unit belongs to this rule. It is added to a home signal, whose own heads are
          drawn faintly. One source calls the lamp lunar white.

  - rule: 280b
    name: Approach Normal
    indication: >-
      A train without working cab signals runs on the fixed signal at no more than 79 mph.
    meaning:
      here: 79
      then: 79
      purpose: run-without-cab-signals
      provisos:
        - Only for trains without working cab signals
    plaque: N-light
    may_change: all
    see: [280a]
    appearances:
      - look: FW +N-light
        basis: documented
        sources: [FC-N]
        note: >-
          Only the N unit belongs to this rule. It is added to a distant signal, whose own heads
          are drawn faintly.

  - rule: 281
    name: Clear
    indication: Proceed, at no more than Normal Speed.
    meaning: {here: normal}
    cab: [cab-clear]
    appearances:
      - {look: G/R/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: G/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: G, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: G/D, basis: documented, sources: [FC-N, RR-N]}
      - look: G/G
        basis: documented
        sources: [RR-N, PL-GG]
        note: Reported on a high mast in Maine in 2025.
      - {look: dwarf G/G, basis: documented, sources: [FC-N, SIGCTL]}
      - {look: position 90, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 90/D, basis: documented, sources: [FC-N, RR-PRR]}
      - look: position 90:G
        basis: documented
        sources: [RR-A, JM-A, TR-NEC, TW-NEC]
        note: Amtrak's colour position light, with two lamps to a row. Any lower head stays dark.
      - {look: cpl G+top:W, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+top:W, basis: documented, sources: [FC-N]}

  - rule: 281a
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
      - {look: FG/R/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: FG/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: FG, basis: documented, sources: [SIGCTL, RR-N]}
      - look: dwarf FG/FG
        basis: documented
        sources: [PL-2018]
        note: The 11th edition took this form from SEPTA.
      - look: position F90:G
        basis: documented
        sources: [RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - look: position F90
        basis: inferred
        sources: [RR-A, JM-A]
        note: Amtrak's form, with amber lamps.
      - look: pedestal position F90/D
        basis: inferred
        sources: [PL-2018]
        note: The 11th edition added a pedestal form, whose lamps were not found.

  - rule: 281b
    name: Approach Limited
    indication: Proceed, and reach the next signal at no more than Limited Speed.
    meaning: {here: normal, next: limited}
    cab: [cab-approach-limited, cab-approach-medium]
    note: The conforming cab signals are taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [FC-N, SIGCTL, RR-N, CR92]}
      - {look: Y/FG, basis: documented, sources: [FC-N, SIGCTL, RR-N, CR92]}
      - {look: dwarf Y/FG, basis: documented, sources: [FC-N, SIGCTL, CR92]}
      - {look: position 45/F90, basis: documented, sources: [FC-N]}
      - look: position 45/90 +triangle
        basis: documented
        sources: [FC-N]
        note: The triangle takes the place of flashing. It stands left of the lower head.
      - look: position 45:Y/F90:G
        basis: documented
        sources: [FC-N, RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - look: cpl G+top-left:FW
        basis: inferred
        sources: [RR-BO]
        note: >-
          As on the B&O. A flash card draws the marker right of the mast, which is taken as a
          slip.
      - look: dwarf cpl G+top-left:FW
        basis: inferred
        sources: [RR-BO]
        note: >-
          As on the B&O. A flash card draws the marker in the centre, which is taken as a slip.

  - rule: 281c
    name: Limited Clear
    indication: >-
      Hold to Limited Speed until the whole train is clear of every interlocking or spring switch,
      and then go on at Normal Speed. In cab signal territory with fixed automatic block signals,
      a train without working cab signals must reach the next signal at Limited Speed.
    meaning:
      here: limited
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Limited Speed
    cab: [cab-approach-limited, cab-approach-medium]
    note: >-
      The 2003 edition has no clause on cab signals. The conforming cab signals are taken from
      CSX's 2004 copy of Rule 279.
    appearances:
      - {look: R/FG/R, basis: documented, sources: [FC-N, SIGCTL, RR-N, CR92]}
      - {look: R/FG, basis: documented, sources: [FC-N, SIGCTL, RR-N, CR92]}
      - look: dwarf FG/R
        basis: documented
        sources: [FC-N, SIGCTL]
        note: >-
          A flash card also lists it under Cab Speed, and a sketch of 1992 seems to put the red on
          top.
      - {look: dwarf FG, basis: documented, sources: [FC-N, SIGCTL, CR92]}
      - {look: position 0/F90, basis: documented, sources: [FC-N]}
      - {look: position 0:R/F90, basis: documented, sources: [FC-N]}
      - look: position 0/90 +triangle
        basis: documented
        sources: [FC-N]
        note: The triangle takes the place of flashing. It stands left of the lower head.
      - look: position 0:R/F90:G
        basis: documented
        sources: [FC-N, RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - {look: cpl G+bottom:FW, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+bottom:FW, basis: documented, sources: [FC-N]}

  - rule: 282
    name: Approach Medium
    indication: Proceed, and reach the next signal at no more than Medium Speed.
    meaning: {here: normal, next: medium}
    cab: [cab-approach-limited, cab-approach-medium]
    note: The conforming cab signals are taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: Y/G/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: Y/G, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: dwarf Y/G, basis: documented, sources: [FC-N, SIGCTL]}
      - look: position 45/90
        basis: inferred
        sources: [RR-PRR]
        note: >-
          As on the PRR, and like the pedestal. A flash card draws Limited Clear here by mistake.
      - {look: pedestal position 45/90, basis: documented, sources: [FC-N, RR-PRR]}
      - look: position 45:Y/90:G
        basis: documented
        sources: [RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - look: cpl G+top-left:W
        basis: inferred
        sources: [RR-BO]
        note: As on the B&O. A flash card draws Clear here by mistake.
      - look: dwarf cpl G+top-left:W
        basis: inferred
        sources: [RR-BO]
        note: As on the B&O. A flash card draws Clear here by mistake.

  - rule: 282a
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. If above Limited Speed, start slowing to
      it as soon as the engine passes this signal.
    meaning: {here: normal, reduce: limited, second: stop}
    cab: [cab-approach-limited, cab-approach-medium]
    note: The conforming cab signals are taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: FY/R/R, basis: documented, sources: [FC-N, SIGCTL, RR-N, CR92]}
      - look: FY/R
        basis: documented
        sources: [FC-N, SIGCTL, RR-N, CR92]
        note: On a dwarf these lamps are Approach (285).
      - look: FY
        basis: documented
        sources: [FC-N, SIGCTL, RR-N, CR92]
        note: On a dwarf this lamp is Slow Approach (288).
      - {look: position F45, basis: documented, sources: [FC-N]}
      - look: position F45:Y
        basis: documented
        sources: [FC-N, RR-A, JM-A, TR-NEC]
        note: Amtrak's colour position light, with two lamps to a row.

  - rule: 283
    name: Medium Clear
    indication: >-
      Hold to Medium Speed until the whole train is clear of every interlocking or spring switch,
      and then go on at Normal Speed. In cab signal territory with fixed automatic block signals,
      a train without working cab signals must reach the next signal at Medium Speed.
    meaning:
      here: medium
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Medium Speed
    cab: [cab-approach-medium]
    appearances:
      - {look: R/G/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: R/G, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: dwarf G/FR, basis: documented, sources: [FC-N, SIGCTL, CR92]}
      - {look: position 0/90, basis: documented, sources: [FC-N]}
      - {look: position 0:R/90, basis: documented, sources: [FC-N, TR-NEC, RR-PRR]}
      - {look: pedestal position 0/90, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 0:R/90, basis: documented, sources: [FC-N]}
      - look: position 0:R/90:G
        basis: documented
        sources: [FC-N, RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - {look: cpl G+bottom:W, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+bottom:W, basis: documented, sources: [FC-N]}

  - rule: 283a
    name: Medium Approach Medium
    indication: >-
      Hold to Medium Speed until the whole train is clear of every interlocking or spring switch,
      and then reach the next signal at no more than Medium Speed. If above Medium Speed, start
      slowing to it as soon as this signal is clearly in view.
    meaning:
      here: medium
      next: medium
      provisos:
        - Start slowing as soon as the signal is clearly in view
    note: No conforming cab signal was found.
    appearances:
      - {look: R/Y/G, basis: documented, sources: [FC-N, SIGCTL, RR-N, BM, PL-NORAC]}
      - {look: cpl G+bottom-left:W, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+bottom-left:W, basis: documented, sources: [FC-N]}

  - rule: 283b
    name: Medium Approach Slow
    indication: Run at Medium Speed, and reach the next signal at no more than Slow Speed.
    meaning: {here: medium, then: medium, next: slow}
    note: New in the 11th edition. No conforming cab signal was found.
    doubt: >-
      The only wording seen sets no end to Medium Speed. It is taken to hold to the next signal.
    appearances:
      - {look: R/Y/Y, basis: documented, sources: [FC-N, PL-2018]}

  - rule: 284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at no more than Slow Speed. If above Medium Speed, start
      slowing to it as soon as the engine passes this signal.
    meaning: {here: normal, reduce: medium, next: slow}
    cab: [cab-approach]
    note: The conforming cab signal is taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [FC-N, SIGCTL, RR-N, BM]}
      - {look: Y/R/G, basis: documented, sources: [FC-N, RR-N, BM]}
      - {look: Y/Y, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: dwarf Y/Y, basis: documented, sources: [FC-N, SIGCTL]}
      - {look: position 45/45, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 45/45, basis: documented, sources: [FC-N, RR-PRR]}
      - look: position 45:Y/45:Y
        basis: documented
        sources: [FC-N, RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - {look: cpl G+top-right:Y, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl G+top-right:Y, basis: documented, sources: [FC-N]}

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      as soon as the engine passes this signal.
    meaning: {here: normal, reduce: medium, next: stop}
    cab: [cab-approach]
    appearances:
      - {look: Y/R/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: Y/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: Y, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: Y/D, basis: documented, sources: [FC-N, RR-N]}
      - look: dwarf FY/R
        basis: documented
        sources: [PL-2018]
        note: The 11th edition took this form from Conrail Shared Assets.
      - {look: position 45, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 45/D, basis: documented, sources: [FC-N, RR-PRR]}
      - look: position 45:Y
        basis: documented
        sources: [FC-N, RR-A, JM-A, TR-NEC]
        note: Amtrak's colour position light, with two lamps to a row.
      - {look: cpl Y+top:W, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl Y+top:W, basis: documented, sources: [FC-N]}

  - rule: 286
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
    note: The conforming cab signal is taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: R/Y/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - look: R/FY
        basis: documented
        sources: [FC-N, SIGCTL, RR-N, CR92]
        note: With a third, red head below, it is Limited Approach (286a).
      - {look: dwarf Y/FR, basis: documented, sources: [FC-N, SIGCTL, PL-2018, CR92]}
      - {look: position 0/F45, basis: documented, sources: [FC-N]}
      - {look: position 0:R/F45, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 0/F45, basis: documented, sources: [FC-N]}
      - {look: pedestal position 0:R/F45, basis: documented, sources: [FC-N]}
      - look: position 0:R/F45:Y
        basis: documented
        sources: [RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - {look: cpl Y+bottom:W, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl Y+bottom:W, basis: documented, sources: [FC-N]}

  - rule: 286a
    name: Limited Approach
    indication: >-
      Be ready to stop at the next signal. Hold to Limited Speed through interlocking or spring
      switches, and to Medium Speed after that. If above Limited Speed, start slowing to it as
      soon as this signal is clearly in view.
    meaning:
      here: limited
      then: medium
      next: stop
      provisos:
        - Start slowing as soon as the signal is clearly in view
    note: No conforming cab signal was found.
    appearances:
      - {look: R/FY/R, basis: documented, sources: [FC-N]}

  - rule: 287
    name: Slow Clear
    indication: >-
      Hold to Slow Speed until the whole train is clear of every interlocking or spring switch,
      and then go on at Normal Speed. In cab signal territory with fixed automatic block signals,
      a train without working cab signals must reach the next signal at Medium Speed, once it has
      left the interlocking limits.
    meaning:
      here: slow
      provisos:
        - >-
          In cab signal territory with fixed automatic block signals, a train without working cab
          signals reaches the next signal at Medium Speed
    cab: [cab-restricting]
    note: The conforming cab signal is taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: R/R/G, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: dwarf G/R, basis: documented, sources: [FC-N, SIGCTL]}
      - {look: dwarf G, basis: documented, sources: [FC-N, SIGCTL]}
      - look: dwarf position 90
        basis: documented
        sources: [FC-N, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.
      - look: dwarf cpl G
        basis: documented
        sources: [FC-N]
        note: The green is steady. A source for the B&O's own rules flashes it.

  - rule: 288
    name: Slow Approach
    indication: >-
      Be ready to stop at the next signal. Hold to Slow Speed until the whole train is clear of
      every interlocking or spring switch, and to Medium Speed after that.
    meaning: {here: slow, then: medium, next: stop}
    cab: [cab-restricting]
    note: The conforming cab signal is taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: R/R/FY, basis: documented, sources: [FC-N, SIGCTL, RR-N, BM, CR92]}
      - {look: dwarf Y/R, basis: documented, sources: [FC-N, SIGCTL, PL-NORAC]}
      - {look: dwarf FY, basis: documented, sources: [FC-N, SIGCTL, PL-NORAC]}
      - {look: position 0/45, basis: documented, sources: [FC-N]}
      - {look: position 0:R/45, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 0/45, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 0:R/45, basis: documented, sources: [FC-N]}
      - look: dwarf position 45
        basis: documented
        sources: [FC-N, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.
      - look: position 0:R/45:Y
        basis: documented
        sources: [FC-N, RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - {look: dwarf cpl Y, basis: documented, sources: [FC-N]}

  - rule: 290
    name: Restricting
    indication: >-
      Move at Restricted Speed until the whole train is clear of every interlocking and spring
      switch (at an interlocking or CP signal), and the leading wheels have either passed a more
      favourable fixed signal or entered unsignalled DCS territory. In cab signal territory, a
      train with working cab signals may speed up only after running its own length or 500 feet,
      whichever is more, past the place where it received a more favourable cab signal.
    meaning:
      here: restricted
      provisos:
        - >-
          Holds until the train is clear of any CP switches, and its leading wheels are past a
          better fixed signal or in unsignalled territory
        - >-
          After a better cab signal, run a train length or 500 feet, whichever is more, before
          speeding up
        - At most 15 mph within interlocking limits
    cab: [cab-restricting]
    appearances:
      - {look: R/R/Y, basis: documented, sources: [FC-N, SIGCTL, RR-N, BM]}
      - {look: R/Y, basis: documented, sources: [FC-N, SIGCTL, RR-N, PL-NORAC]}
      - {look: R/R/L, basis: documented, sources: [FC-N, RR-N]}
      - {look: R/L, basis: documented, sources: [FC-N, RR-N]}
      - {look: L, basis: documented, sources: [FC-N, RR-N]}
      - {look: dwarf R/Y, basis: documented, sources: [FC-N, SIGCTL, PL-NORAC]}
      - {look: dwarf Y, basis: documented, sources: [FC-N, SIGCTL, PL-NORAC]}
      - {look: dwarf L, basis: documented, sources: [FC-N]}
      - {look: position 0/135, basis: documented, sources: [FC-N]}
      - {look: position 0:R/135, basis: documented, sources: [FC-N, BM, RR-PRR]}
      - {look: pedestal position 0/135, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 0:R/135, basis: documented, sources: [FC-N]}
      - look: dwarf position 135
        basis: documented
        sources: [FC-N, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.
      - look: position 0:R/135:L
        basis: documented
        sources: [FC-N, RR-A, JM-A]
        note: Amtrak's colour position light, with two lamps to a row.
      - {look: cpl L, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl L, basis: documented, sources: [FC-N]}

  - rule: 291
    name: Stop and Proceed
    indication: >-
      Stop. Then move at Restricted Speed until the whole train is clear of every interlocking and
      spring switch (at an interlocking or CP signal), and the leading wheels have either passed a
      more favourable fixed signal or entered unsignalled DCS territory. In cab signal territory,
      a train with working cab signals may speed up only after running its own length or 500 feet,
      whichever is more, past the place where it received a more favourable cab signal. A freight
      train may treat the signal as Restricting (290), and not stop, where a special instruction
      says so or where a G or R marker is shown with the number plate.
    meaning:
      here: stop-then-proceed
      provisos:
        - >-
          Holds until the train is clear of any CP switches, and its leading wheels are past a
          better fixed signal or in unsignalled territory
        - >-
          After a better cab signal, run a train length or 500 feet, whichever is more, before
          speeding up
        - At most 15 mph within interlocking limits
        - A freight train need not stop where a G or R marker or a special instruction allows it
    cab: [cab-restricting]
    see: [290]
    appearances:
      - {look: R +number, basis: documented, sources: [FC-N]}
      - {look: R/R +number, basis: documented, sources: [FC-N]}
      - {look: R/D +number, basis: documented, sources: [FC-N]}
      - {look: R/R/R +number, basis: documented, sources: [FC-N]}
      - look: dwarf R/R +number
        basis: documented
        sources: [FC-N]
        note: The source puts the plate above the lamps.
      - {look: position 0/dot, basis: documented, sources: [FC-N]}
      - {look: position 0:R/dot, basis: documented, sources: [FC-N, TR-NEC, RR-PRR]}
      - look: position 0:R/dot:W
        basis: documented
        sources: [FC-N, RR-A]
        note: Amtrak's form. One source makes the lower lamp red.
      - {look: position 0 +number, basis: documented, sources: [FC-N]}
      - look: position 0:R +number
        basis: inferred
        sources: [FC-N, FC-CR]
        note: >-
          The amber form, with red lenses. It was seen only for Norfolk Southern, where it needs
          no stop.
      - {look: pedestal position 0/dot, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: cpl R+top:W, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl R+top:W, basis: documented, sources: [FC-N]}
      - look: R +number +G
        basis: inferred
        sources: [FC-N]
        note: Freight trains need not stop. The rule names the marker, but no picture was seen.
      - look: R +number +R
        basis: inferred
        sources: [FC-N]
        note: Freight trains need not stop. The rule names the marker, but no picture was seen.

  - rule: 292
    name: Stop Signal
    indication: Stop.
    meaning: {here: stop}
    cab: [cab-restricting]
    note: The conforming cab signal is taken from CSX's 2004 copy of Rule 279.
    appearances:
      - {look: R/R/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: R/R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: R/D, basis: documented, sources: [FC-N, RR-N]}
      - {look: R, basis: documented, sources: [FC-N, SIGCTL, RR-N]}
      - {look: dwarf R/R, basis: documented, sources: [FC-N, SIGCTL]}
      - {look: dwarf R, basis: documented, sources: [FC-N, SIGCTL]}
      - {look: position 0, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: position 0:R, basis: documented, sources: [FC-N, RR-A, JM-A, TR-NEC, TW-NEC]}
      - {look: pedestal position 0/D, basis: documented, sources: [FC-N, RR-PRR]}
      - {look: pedestal position 0:R/D, basis: documented, sources: [FC-N]}
      - look: dwarf position 0
        basis: documented
        sources: [FC-N, RR-PRR]
        note: The curved side may be on the left or the right. The same lamps light.
      - {look: cpl R, basis: documented, sources: [FC-N, RR-BO]}
      - {look: dwarf cpl R, basis: documented, sources: [FC-N]}

  - rule: 293
    name: Switch Closed Signal
    indication: Proceed.
    meaning: {here: normal, block: false, purpose: switch-closed}
    note: The rule does not say whether this signal tells of the block. It is assumed not to.
    appearances:
      - {look: G +DS, basis: documented, sources: [FC-N]}
      - {look: position 90 +DS, basis: documented, sources: [FC-N]}

  - rule: 293a
    name: Switch Open Signal
    indication: Proceed, and be ready to stop short of any open switch.
    meaning: {block: false, purpose: switch-open}
    note: The rule does not say whether this signal tells of the block. It is assumed not to.
    appearances:
      - {look: Y +DS, basis: documented, sources: [FC-N]}
      - {look: position 135 +DS, basis: documented, sources: [FC-N]}

  - rule: 293b
    name: Approach Clear
    indication: Proceed. This signal says nothing of the block or the track.
    meaning: {here: normal, block: false}
    appearances:
      - {look: G +A, basis: documented, sources: [FC-N]}
      - {look: semaphore 90:fishtail +A, basis: documented, sources: [FC-N]}

  - rule: 293c
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      as soon as the engine passes this signal. This signal says nothing of the block or the
      track.
    meaning: {here: normal, reduce: medium, next: stop, block: false}
    note: >-
      One source also draws a position light. It is left out, as it could not be told from Stop
      and Proceed.
    appearances:
      - {look: Y +A, basis: documented, sources: [FC-N]}
      - {look: semaphore 45:fishtail +A, basis: documented, sources: [FC-N]}

  - rule: 294
    name: Clear Slide Detector Signal
    indication: The slide detector has not been tripped. Proceed.
    meaning: {here: normal, purpose: slide-clear}
    appearances:
      - {look: G +SP, basis: documented, sources: [FC-N]}

  - rule: 294a
    name: Slide Detector Signal
    indication: >-
      The slide detector has been tripped. Approach it ready to stop short of an obstruction.
    meaning:
      purpose: slide-warning
      provisos:
        - Be ready to stop short of an obstruction
    appearances:
      - {look: Y +SP, basis: documented, sources: [FC-N]}

  - rule: 279
    id: cab-clear
    name: Clear
    kind: cab
    indication: When the cab signal alone governs, obey it as the fixed signal Clear (281).
    meaning: {here: normal}
    appearances:
      - look: cab G
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: cab position 90
        basis: inferred
        sources: [TR-CAB]
        note: A window of a PRR or Conrail unit, which the source does not name.
      - look: display green-numerals
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.

  - rule: 279
    id: cab-cab-speed
    name: Cab Speed
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Cab Speed (281a). The display
      shows 60 or 80 mph. With no figure, 60 mph is the most allowed.
    meaning:
      purpose: obey-cab-signal
      provisos:
        - At most 60 mph if the cab shows no figure or is not working
    appearances:
      - look: cab FG +60
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: cab FG +80
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: display green-band "60"
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.
      - look: display green-band "80"
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.

  - rule: 279
    id: cab-approach-limited
    name: Approach Limited
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Approach Limited (281b).
    meaning: {here: normal, next: limited}
    appearances:
      - look: cab Y/FG
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: display green-band "45"
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.
        shared: A speed display unit shows the same band for Approach Limited and Approach Medium.

  - rule: 279
    id: cab-approach-medium
    name: Approach Medium
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Approach Medium (282). If it
      drops from Clear between signals, start slowing to Limited Speed at once, and to Medium
      Speed if you see that the next signal needs it (Rule 553).
    meaning: {here: normal, next: medium}
    note: The terms of Rule 553 are those of an older, undated edition.
    appearances:
      - look: cab Y/G
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: cab position 45/90
        basis: inferred
        sources: [TR-CAB]
        note: A window of a PRR or Conrail unit, which the source does not name.
      - look: display green-band "45"
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.
        shared: A speed display unit shows the same band for Approach Limited and Approach Medium.

  - rule: 279
    id: cab-approach
    name: Approach
    kind: cab
    indication: When the cab signal alone governs, obey it as the fixed signal Approach (285).
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - look: cab Y
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: cab position 45
        basis: inferred
        sources: [TR-CAB]
        note: A window of a PRR or Conrail unit, which the source does not name.
      - look: display green-band "30"
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.

  - rule: 279
    id: cab-restricting
    name: Restricting
    kind: cab
    indication: >-
      When the cab signal alone governs, obey it as the fixed signal Restricting (290). If it
      drops to this between signals, act at once to get down to Restricted Speed (Rule 553).
    meaning:
      here: restricted
      provisos:
        - At most 15 mph within interlocking limits
    note: The terms of Rule 553 are those of an older, undated edition.
    appearances:
      - look: cab R/W
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: cab position 135
        basis: inferred
        sources: [TR-CAB]
        note: >-
          A window of a PRR or Conrail unit, which the source does not name. It lights two lamps.
      - look: display green-and-yellow-band "20"
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.
        shared: A speed display unit shows the same bands for Restricting and Stop Signal.

  - rule: 279
    id: cab-stop-signal
    name: Stop Signal
    kind: cab
    indication: >-
      This is listed as a cab aspect, but the conformity table gives Restricting for a fixed Stop
      Signal.
    see: [292]
    note: No indication was found for it, so it is not compared.
    appearances:
      - look: cab R
        basis: documented
        sources: [ONEC]
        note: As a simulator models Amtrak's display. The figure in the book was not seen.
      - look: display green-and-yellow-band "20"
        basis: inferred
        sources: [CSX04]
        note: A speed display unit, as CSX's 2004 copy of this rule describes it.
        shared: A speed display unit shows the same bands for Restricting and Stop Signal.

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes an all-red signal Stop and Proceed (291) rather than Stop Signal (292). The figures
      drawn are only an example.
    plaque: number
    may_change: [292]
    appearances:
      - {look: plaque white-number-plate "1234", basis: documented, sources: [FC-N]}

  - rule: 291
    name: Grade Marker
    kind: plaque
    indication: >-
      Shown with a number plate on Stop and Proceed (291), it lets a freight train treat the
      signal as Restricting (290).
    plaque: G
    may_change: [291]
    appearances:
      - look: plaque yellow-disc "G"
        basis: inferred
        sources: [FC-N, memory]
        note: The rule names the letter. The shape and colours are a guess.

  - rule: 291
    name: Restricting Marker
    kind: plaque
    indication: >-
      Shown with a number plate on Stop and Proceed (291), it lets a freight train treat the
      signal as Restricting (290).
    plaque: R
    may_change: [291]
    appearances:
      - look: plaque yellow-plate "R"
        basis: inferred
        sources: [FC-N, memory]
        note: The rule names the letter. The shape and colours are a guess.

  - name: Yellow Triangle
    kind: plaque
    indication: >-
      On a position light, turns Approach Medium into Approach Limited, and Medium Clear into
      Limited Clear.
    plaque: triangle
    may_change: [282, 283]
    appearances:
      - {look: plaque yellow-right-triangle, basis: documented, sources: [FC-N]}

  - name: A Plate
    kind: plaque
    indication: >-
      Marks a signal that shows Approach Clear (293b) or Approach Restricting (293c), and says
      nothing of the block or the track.
    plaque: A
    may_change: all
    appearances:
      - {look: plaque black-disc "A", basis: documented, sources: [FC-N]}

  - name: DS Plate
    kind: plaque
    indication: Marks a signal that shows Switch Closed (293) or Switch Open (293a).
    plaque: DS
    may_change: all
    appearances:
      - {look: plaque white-plate "DS", basis: documented, sources: [FC-N]}

  - name: SP Plate
    kind: plaque
    indication: Marks a slide detector signal (294 and 294a).
    plaque: SP
    may_change: all
    appearances:
      - {look: plaque white-plate "SP", basis: documented, sources: [FC-N]}

  - rule: 296
    name: Approach Permanent Speed Limit Sign
    kind: sign
    indication: >-
      Be ready to run through a permanent restriction at the speed shown. The sign hangs in the
      catenary, or elsewhere from an overhead bridge or on a pole about 12 feet above the rail.
    appearances:
      - look: sign yellow-board "30"
        basis: documented
        sources: [FC-N]
        note: The figure is only an example.
        shared: >-
          Signs 296 and 296a have the same face. The permanent one hangs overhead or high on a
          pole.

  - rule: 296a
    name: Approach Speed Limit Sign
    kind: sign
    indication: >-
      Reach the Speed Limit Sign at no more than the speed shown here. With two figures, the
      higher is for passenger trains and the lower for freight trains.
    see: [speed-limit-sign]
    appearances:
      - look: sign yellow-board "30"
        basis: documented
        sources: [FC-N]
        note: The figure is only an example.
        shared: >-
          Signs 296 and 296a have the same face. The permanent one hangs overhead or high on a
          pole.

  - rule: 296b
    name: Speed Limit Sign
    kind: sign
    indication: >-
      Keep to the speed that the Approach Speed Limit Sign showed, until the whole train is past
      the Resume Speed Sign.
    see: [resume-speed-sign]
    appearances:
      - {look: sign yellow-diamond "S", basis: documented, sources: [FC-N]}

  - rule: 296c
    name: Resume Speed Sign
    kind: sign
    indication: The limit set at the Speed Limit Sign ends once the whole train is past this sign.
    appearances:
      - {look: sign green-board-black-letters "R", basis: documented, sources: [FC-N]}

  - rule: 296d
    name: Diverging Approach Speed Limit Sign
    kind: sign
    indication: >-
      If you are routed to the track affected, reach the Speed Limit Sign at no more than the
      speed shown here.
    see: [speed-limit-sign]
    appearances:
      - look: sign white-oblong "30"
        basis: documented
        sources: [FC-N]
        note: The figure is only an example.

  - rule: 297
    name: Approach Sign
    kind: sign
    indication: >-
      Be ready to stop at the Stop Sign. If above Medium Speed, start slowing to it as soon as the
      engine passes this sign.
    see: [stop-sign]
    appearances:
      - {look: sign yellow-board "A", basis: documented, sources: [FC-N]}

  - rule: 297a
    name: Stop Sign
    kind: sign
    indication: Stop, unless you have permission under Rule 135.
    appearances:
      - {look: sign red-diamond "STOP", basis: documented, sources: [FC-N]}

  - rule: 297b
    name: Working Limits Speed Limit Sign
    kind: sign
    indication: >-
      Keep to 40 mph with a passenger train, or 25 mph with a freight train, until past the
      Working Limits Resume Speed Sign, unless the employee in charge says otherwise.
    see: [working-limits-resume-speed-sign]
    doubt: The figures have one source, and an undated forum post recalls 30 mph.
    appearances:
      - {look: sign white-diamond-red-border "S", basis: documented, sources: [FC-N, TR-SIGN]}

  - rule: 297c
    name: Working Limits Resume Speed Sign
    kind: sign
    indication: The speed limit of the working limits ends once the whole train is past this sign.
    appearances:
      - {look: sign white-board-green-border "R", basis: documented, sources: [FC-N, TR-SIGN]}

  - rule: 297d
    name: Diverging Approach Sign
    kind: sign
    indication: >-
      If you are routed to the track affected, be ready to stop at the Stop Sign. If above Medium
      Speed, start slowing to it as soon as the engine passes this sign.
    see: [stop-sign]
    appearances:
      - {look: sign white-oblong "A", basis: documented, sources: [FC-N]}

  - rule: 298
    name: Distant Signal Marker
    kind: sign
    indication: >-
      Reminds push-pull trains of the rule on delay in a block. It is on or near a distant signal,
      in territory where push-pull trains run, cab signals are not in service, and trains may
      exceed 30 mph.
    doubt: The number is recalled, and the terms are Norfolk Southern's and CSX's.
    appearances:
      - look: sign yellow-board "D"
        basis: inferred
        sources: [FC-CR]
        note: As drawn for Norfolk Southern.
      - look: sign yellow-round-board "D"
        basis: inferred
        sources: [FC-CR]
        note: As drawn for Norfolk Southern.

  - rule: 298a
    name: Delay in Block Sign
    kind: sign
    indication: >-
      Reminds push-pull trains that Rule 504(B) applies when they stop at this station. It is at
      or near the end of a station that lies between a distant signal and a home signal, in
      territory where push-pull trains run, cab signals are not in service, and trains may exceed
      30 mph.
    appearances:
      - {look: sign yellow-oblong "D.I.B.", basis: documented, sources: [FC-N]}
      - {look: sign yellow-upright-board "D.I.B.", basis: documented, sources: [FC-N]}

  - rule: 279
    name: Cab Signal Aspects
    kind: note
    indication: >-
      The cab signal must conform to the fixed signal. It alone governs where there are no fixed
      automatic block signals (Rule 562), when it changes between fixed signals (Rule 553), and
      when it is more restrictive than the fixed signal as the train enters a block (Rule 552).
      Then obey the fixed signal of the same name.
    see:
      - cab-clear
      - cab-cab-speed
      - cab-approach-limited
      - cab-approach-medium
      - cab-approach
      - cab-restricting
      - cab-stop-signal
    note: >-
      Six rows of the conformity table were found for the 11th edition. The others come from CSX's
      2004 copy of the rule, which agrees on those six.

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision. Never exceed 20 mph, or 15 mph within
      interlocking limits.
    defines: restricted
    note: The full definition was not seen, and the 15 mph has one source.
