format: 1
id: cror
name: Canadian Rail Operating Rules
short_name: CROR
railroad: Canadian railways
other_names:
  [Canada, Canadian, CN, Canadian National, CP, CPR, CP Rail, Canadian Pacific, CPKC, VIA, VIA Rail]
region: Canada
status: in-use
trust: >-
  Meanings follow an undated chart. The official drawings were not seen, but hobbyists' copies of
  them agree on nearly every look.
edition: Rules 405 to 440, undated chart
territory: Railways in Canada that work under the CROR.
note: >-
  "Diverging" is a speed here, not a route. A number plate only says where a signal stands:
  stagger and plaques tell Stop from Stop and Proceed.

sources:
  chart:
    title: CROR signal rules chart (text only)
    evidence: false
  JMRI:
    title: JMRI signal definitions, CROR 2008
    where: GitHub JMRI/JMRI, xml/signals/CROR-2008
  DECK:
    title: Flashcard table of the 2025 drawings
    where: GitHub rheophile10/cror-sim
  TRAINER:
    title: CN conductor trainer (draft)
    where: GitHub Jordan-Doerksen/cn-conductor-trainer
  CROR25:
    title: Text of the 2025 rulebook
    where: GitHub rheophile10/ballast, documents/cror-2025.json
    evidence: false
  RCP:
    title: CROR Signals & Interpretations
    where: https://rcp.ca/cror/tips.htm
  WIKI:
    title: Wikipedia, Canadian Rail Operating Rules
  GEEK:
    title: Traingeek blog, Makwa
    where: http://blog.traingeek.ca/2012/02/makwa.html
  CPEXAM:
    title: CP conductor study answers on switches
    where: stuvia.com, document 10624288
  QC:
    title: Quebec rail safety regulation S-3.3, r. 2, section 33
    where: legisquebec.gouv.qc.ca
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited: {mph: 45, sources: [CROR25]}
  medium: {mph: 30, sources: [CROR25]}
  diverging: {mph: 25, sources: [CROR25]}
  slow: {mph: 15, sources: [CROR25]}
  reduced: {mph: unknown, on_sight: true, sources: [CROR25]}
  restricted: {mph: 15, sources: [CROR25]}

rules:
  - rule: 405
    name: Clear Signal
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: G/R, basis: documented, sources: [JMRI, DECK]}
      - {look: staggered G/R, basis: documented, sources: [JMRI, DECK]}
      - {look: G, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - look: dwarf G/G
        basis: documented
        sources: [JMRI, DECK, RCP]
        note: One source gives a single green dwarf instead, which the others read as 431.

  - rule: 406
    name: Clear to Limited
    indication: Proceed, and be down to Limited Speed on reaching the next signal.
    meaning: {here: normal, next: limited}
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: G/R/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: Y/G/R +L, basis: documented, sources: [JMRI, DECK]}
      - {look: Y/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - look: Y/G +L
        basis: documented
        sources: [DECK, TRAINER]
        note: One source flashes the green.
      - {look: staggered Y/FG, basis: documented, sources: [JMRI, DECK]}
      - {look: staggered Y/G +L, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y/G +L, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 407
    name: Clear to Medium
    indication: Proceed, and be down to Medium Speed on reaching the next signal.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G/R, basis: documented, sources: [JMRI, DECK]}
      - {look: G/R/G, basis: documented, sources: [JMRI, DECK]}
      - {look: Y/G, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered Y/G, basis: documented, sources: [JMRI, DECK]}
      - {look: dwarf Y/G, basis: documented, sources: [JMRI, DECK]}

  - rule: 408
    name: Clear to Diverging
    indication: >-
      Proceed, and be down to Diverging Speed on reaching the next signal. The signal must carry a
      DV plaque.
    meaning: {here: normal, next: diverging}
    appearances:
      - {look: Y/Y/R +DV, basis: documented, sources: [JMRI, DECK]}
      - {look: G/R/FY +DV, basis: documented, sources: [DECK, TRAINER]}
      - {look: Y/Y +DV, basis: documented, sources: [JMRI, DECK]}
      - {look: staggered Y/Y +DV, basis: documented, sources: [JMRI, DECK]}
      - {look: staggered Y/FY +DV, basis: documented, sources: [DECK, TRAINER]}
      - {look: dwarf Y/Y +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 409
    name: Clear to Slow
    indication: Proceed, and be down to Slow Speed on reaching the next signal.
    meaning: {here: normal, next: slow}
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: G/R/FY, basis: documented, sources: [JMRI, DECK]}
      - {look: Y/Y, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered Y/Y, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered Y/FY, basis: documented, sources: [DECK]}
      - {look: dwarf Y/Y, basis: documented, sources: [JMRI, DECK, TRAINER, RCP]}

  - rule: 410
    name: Clear to Restricting
    indication: Proceed. The next signal shows Restricting.
    meaning: {here: normal, next: restricted}
    appearances:
      - {look: Y/R/FR, basis: documented, sources: [JMRI, DECK]}
      - look: Y/FR
        basis: documented
        sources: [DECK]
        doubt: One source has these lamps in line, another only staggered.
      - {look: staggered Y/FR, basis: documented, sources: [JMRI, DECK]}

  - rule: 411
    name: Clear to Stop
    indication: Proceed, and be ready to stop at the next signal.
    meaning: {here: normal, next: stop}
    appearances:
      - {look: Y/R/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: Y/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered Y/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: Y, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 412
    name: Advance Clear to Limited
    indication: Proceed, and be down to Limited Speed on reaching the second signal.
    meaning: {here: normal, second: limited}
    appearances:
      - {look: FY/FG/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: FY/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered FY/FG, basis: documented, sources: [JMRI, DECK]}

  - rule: 413
    name: Advance Clear to Medium
    indication: Proceed, and be down to Medium Speed on reaching the second signal.
    meaning: {here: normal, second: medium}
    appearances:
      - {look: FY/G/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: FY/G, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered FY/G, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 414
    name: Advance Clear to Slow
    indication: Proceed, and be down to Slow Speed on reaching the second signal.
    meaning: {here: normal, second: slow}
    appearances:
      - {look: FY/Y/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: FY/Y, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered FY/Y, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 414A
    name: Advance Clear to Diverging
    indication: >-
      Proceed, and be down to Diverging Speed on reaching the second signal. The signal must carry
      a DV plaque.
    meaning: {here: normal, second: diverging}
    appearances:
      - {look: FY/Y/R +DV, basis: documented, sources: [DECK, TRAINER]}
      - {look: FY/Y +DV, basis: documented, sources: [DECK, TRAINER]}
      - {look: staggered FY/Y +DV, basis: documented, sources: [DECK, TRAINER]}

  - rule: 415
    name: Advance Clear to Stop
    indication: >-
      Proceed. The next signal shows Clear to Stop, so be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - {look: FY/R/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: FY/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered FY/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: FY, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 416
    name: Limited to Clear
    indication: Hold to Limited Speed past this signal and through the turnouts.
    meaning: {here: limited}
    appearances:
      - {look: R/FG/R, basis: documented, sources: [JMRI, DECK]}
      - {look: R/G/R +L, basis: documented, sources: [JMRI, DECK, TRAINER, GEEK]}
      - {look: dwarf FG/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf G/R +L, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 417
    name: Limited to Limited
    indication: >-
      Hold to Limited Speed past this signal and through the turnouts, and be down to Limited
      Speed on reaching the next signal.
    meaning: {here: limited, next: limited}
    note: The chart has lost this name. It is taken from the 2025 rulebook.
    appearances:
      - {look: R/FG/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 418
    name: Limited to Medium
    indication: >-
      Hold to Limited Speed past this signal and through the turnouts, and be down to Medium Speed
      on reaching the next signal.
    meaning: {here: limited, next: medium}
    appearances:
      - {look: R/FG/G, basis: documented, sources: [JMRI, DECK]}

  - rule: 419
    name: Limited to Slow
    indication: >-
      Hold to Limited Speed past this signal and through the turnouts, and be down to Slow Speed
      on reaching the next signal.
    meaning: {here: limited, next: slow}
    appearances:
      - {look: R/FG/FY, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf FG/FY, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 419A
    name: Limited to Diverging
    indication: >-
      Hold to Limited Speed past this signal and through the turnouts, and be down to Diverging
      Speed on reaching the next signal. The signal must carry a DV plaque.
    meaning: {here: limited, next: diverging}
    note: The chart has lost this name. It is taken from the 2025 rulebook.
    appearances:
      - {look: R/FG/FY +DV, basis: documented, sources: [DECK, TRAINER]}
      - {look: dwarf FG/FY +DV, basis: documented, sources: [DECK, TRAINER]}

  - rule: 420
    name: Limited to Restricting
    indication: >-
      Hold to Limited Speed past this signal and through the turnouts. The next signal shows
      Restricting.
    meaning: {here: limited, next: restricted}
    appearances:
      - {look: R/FY/FR, basis: documented, sources: [JMRI]}
      - {look: R/Y/FR +L, basis: documented, sources: [JMRI, TRAINER]}
      - {look: staggered FG/FR, basis: documented, sources: [JMRI, TRAINER]}
      - {look: dwarf FY/FR, basis: documented, sources: [JMRI]}
      - {look: dwarf Y/FR +L, basis: documented, sources: [JMRI, TRAINER]}

  - rule: 421
    name: Limited to Stop
    indication: >-
      Hold to Limited Speed past this signal and through the turnouts, and be ready to stop at the
      next signal.
    meaning: {here: limited, next: stop}
    appearances:
      - {look: R/FY/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: R/Y/R +L, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf FY/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y/R +L, basis: documented, sources: [JMRI, DECK]}

  - rule: 422
    name: Medium to Clear
    indication: Hold to Medium Speed past this signal and through the turnouts.
    meaning: {here: medium}
    appearances:
      - {look: R/G/R, basis: documented, sources: [JMRI, DECK, TRAINER, GEEK]}
      - {look: dwarf G/R, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 423
    name: Medium to Limited
    indication: >-
      Hold to Medium Speed past this signal and through the turnouts, and be down to Limited Speed
      on reaching the next signal.
    meaning: {here: medium, next: limited}
    appearances:
      - {look: R/G/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf G/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 424
    name: Medium to Medium
    indication: >-
      Hold to Medium Speed past this signal and through the turnouts, and be down to Medium Speed
      on reaching the next signal.
    meaning: {here: medium, next: medium}
    appearances:
      - {look: R/G/G, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 425
    name: Medium to Slow
    indication: >-
      Hold to Medium Speed past this signal and through the turnouts, and be down to Slow Speed on
      reaching the next signal.
    meaning: {here: medium, next: slow}
    appearances:
      - {look: R/G/FY, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf G/FY, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 425A
    name: Medium to Diverging
    indication: >-
      Hold to Medium Speed past this signal and through the turnouts, and be down to Diverging
      Speed on reaching the next signal. The signal must carry a DV plaque.
    meaning: {here: medium, next: diverging}
    appearances:
      - {look: R/G/FY +DV, basis: documented, sources: [DECK]}
      - {look: dwarf G/FY +DV, basis: documented, sources: [DECK, TRAINER]}

  - rule: 426
    name: Medium to Restricting
    indication: >-
      Hold to Medium Speed past this signal and through the turnouts. The next signal shows
      Restricting.
    meaning: {here: medium, next: restricted}
    appearances:
      - {look: R/Y/FR, basis: documented, sources: [JMRI, TRAINER]}
      - {look: staggered G/FR, basis: documented, sources: [JMRI, TRAINER]}
      - {look: dwarf Y/FR, basis: documented, sources: [JMRI, TRAINER]}

  - rule: 427
    name: Medium to Stop
    indication: >-
      Hold to Medium Speed past this signal and through the turnouts, and be ready to stop at the
      next signal.
    meaning: {here: medium, next: stop}
    appearances:
      - {look: R/Y/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y/R, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 428
    name: Diverging to Clear
    indication: >-
      Hold to Diverging Speed past this signal and through the turnouts. The signal must carry a
      DV plaque.
    meaning: {here: diverging}
    note: The chart has lost this name. It is taken from the 2025 rulebook.
    appearances:
      - {look: R/R/G +DV, basis: documented, sources: [JMRI, DECK]}
      - {look: R/G +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered R/G +DV, basis: documented, sources: [JMRI]}
      - {look: dwarf R/G +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf G +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 429
    name: Diverging to Stop
    indication: >-
      Hold to Diverging Speed past this signal and through the turnouts, and be ready to stop at
      the next signal. The signal must carry a DV plaque.
    meaning: {here: diverging, next: stop}
    appearances:
      - {look: R/R/FY +DV, basis: documented, sources: [JMRI, DECK]}
      - {look: R/FY +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered R/FY +DV, basis: documented, sources: [JMRI, DECK]}
      - {look: dwarf R/FY +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y +A +DV, basis: documented, sources: [DECK]}
      - {look: dwarf FY +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 430
    name: Diverging
    indication: >-
      Move at Reduced Speed, and no faster than Diverging Speed past this signal and through the
      turnouts. The signal must carry a DV plaque.
    meaning: {here: diverging, reduce: reduced}
    appearances:
      - {look: R/R/Y +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: R/Y +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf R/Y +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y +DV, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 431
    name: Slow to Clear
    indication: Hold to Slow Speed past this signal and through the turnouts.
    meaning: {here: slow}
    appearances:
      - {look: R/R/G, basis: documented, sources: [JMRI, DECK]}
      - {look: R/G, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered R/G, basis: documented, sources: [JMRI, TRAINER]}
      - {look: dwarf R/G, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf G, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 432
    name: Slow to Limited
    indication: >-
      Hold to Slow Speed past this signal and through the turnouts, and be down to Limited Speed
      on reaching the next signal.
    meaning: {here: slow, next: limited}
    appearances:
      - {look: R/FY/FG, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 432A
    name: Diverging to Limited
    indication: >-
      Hold to Diverging Speed past this signal and through the turnouts, and be down to Limited
      Speed on reaching the next signal. The signal must carry a DV plaque.
    meaning: {here: diverging, next: limited}
    appearances:
      - {look: R/FY/FG +DV, basis: documented, sources: [TRAINER]}

  - rule: 433
    name: Slow to Medium
    indication: >-
      Hold to Slow Speed past this signal and through the turnouts, and be down to Medium Speed on
      reaching the next signal.
    meaning: {here: slow, next: medium}
    appearances:
      - {look: R/FY/G, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 433A
    name: Diverging to Medium
    indication: >-
      Hold to Diverging Speed past this signal and through the turnouts, and be down to Medium
      Speed on reaching the next signal. The signal must carry a DV plaque.
    meaning: {here: diverging, next: medium}
    appearances:
      - look: R/FY/G +DV
        basis: inferred
        sources: [JMRI, WIKI]
        note: Taken as 433 with the plaque, like 432A and 434A.
        doubt: One source has a steady yellow, so check this look against the rulebook.

  - rule: 434
    name: Slow to Slow
    indication: >-
      Hold to Slow Speed past this signal and through the turnouts, and be down to Slow Speed on
      reaching the next signal.
    meaning: {here: slow, next: slow}
    appearances:
      - {look: R/FY/FY, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 434A
    name: Diverging to Diverging
    indication: >-
      Hold to Diverging Speed past this signal and through the turnouts, and be down to Diverging
      Speed on reaching the next signal. The signal must carry a DV plaque.
    meaning: {here: diverging, next: diverging}
    appearances:
      - {look: R/FY/FY +DV, basis: documented, sources: [DECK, TRAINER]}

  - rule: 435
    name: Slow to Stop
    indication: >-
      Hold to Slow Speed past this signal and through the turnouts, and be ready to stop at the
      next signal.
    meaning: {here: slow, next: stop}
    appearances:
      - {look: R/R/FY, basis: documented, sources: [JMRI, DECK]}
      - {look: R/FY, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered R/FY, basis: documented, sources: [JMRI, DECK]}
      - {look: dwarf R/FY, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf FY, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y +A, basis: documented, sources: [JMRI, DECK]}

  - rule: 436
    name: Restricting Signal
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    appearances:
      - {look: R/R/Y, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: R/Y, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: staggered R/Y, basis: documented, sources: [JMRI, DECK]}
      - {look: staggered R/R +R, basis: documented, sources: [DECK, TRAINER]}
      - {look: R +R, basis: documented, sources: [JMRI, DECK]}
      - {look: dwarf R/Y, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf Y, basis: documented, sources: [JMRI, DECK, TRAINER]}

  - rule: 437
    name: Stop and Proceed Signal
    indication: Stop first, and then move on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    appearances:
      - look: staggered R/R
        basis: documented
        sources: [JMRI, DECK, TRAINER]
        note: With the heads in line it is 439.
      - look: R
        basis: documented
        sources: [JMRI, DECK, TRAINER]
        note: One source also lists this under 439. The others need an A plaque for Stop.

  - rule: 438
    name: Take/Leave Siding Signal
    indication: The special instructions say what this signal means at each place where it is used.
    meaning: {purpose: take-or-leave-siding}
    appearances:
      - {look: R/R/FR, basis: documented, sources: [JMRI, TRAINER]}
      - {look: R/FR, basis: documented, sources: [JMRI, TRAINER]}
      - {look: dwarf R/FR, basis: documented, sources: [JMRI, TRAINER]}
      - {look: dwarf FR, basis: documented, sources: [JMRI, TRAINER]}

  - rule: 439
    name: Stop Signal
    indication: >-
      Stop. Where a form is drawn with an A plaque, it needs that plaque. A railroad may add this:
      a train or engine without Rule 564 authority stops at least 300 feet short of the signal,
      unless it has to draw closer to clear a switch, a crossing or a controlled location, or to
      spot passenger equipment at a station platform.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - look: R/R
        basis: documented
        sources: [JMRI, DECK, TRAINER]
        note: With the heads staggered it is 437.
      - {look: R +A, basis: documented, sources: [JMRI, DECK]}
      - look: staggered R/R +A
        basis: inferred
        sources: [chart]
        note: The chart says that a signal with the A plaque cannot convey 437.
      - {look: dwarf R/R, basis: documented, sources: [JMRI, DECK, TRAINER]}
      - {look: dwarf R, basis: documented, sources: [JMRI, DECK]}

  - name: Absolute Plaque
    kind: plaque
    indication: >-
      Marks an absolute signal. A signal that carries it can never mean Stop and Proceed (437).
    plaque: A
    may_change: [436, 437]
    appearances:
      - look: plaque white-disc "A"
        basis: documented
        sources: [JMRI]
        note: The black lettering is assumed.

  - rule: 428 / 429 / 430
    name: Diverging Plaque
    kind: plaque
    indication: >-
      Marks a signal whose aspects call for Diverging Speed, in place of the standard speed
      aspects.
    plaque: DV
    may_change: [409, 414, 419, 425, 431, 432, 433, 434, 435, 436]
    note: The chart prints the number of this entry only in part.
    appearances:
      - look: plaque yellow-plate "DV"
        basis: documented
        sources: [JMRI]
        note: The black lettering is assumed.

  - name: Limited Plaque
    kind: plaque
    indication: Raises an aspect that calls for Medium Speed to Limited Speed.
    plaque: L
    may_change: [407, 413, 418, 422, 423, 424, 425, 425A, 426, 427, 433, 433A]
    note: Sources show it only on the forms listed under 406, 416, 420 and 421.
    appearances:
      - look: plaque yellow-triangle "L"
        basis: documented
        sources: [JMRI, TRAINER]
        note: Which way the triangle points is not known.

  - rule: 436
    name: Restricting Plaque
    kind: plaque
    indication: Turns Stop and Proceed (437) into Restricting (436).
    plaque: R
    may_change: [437]
    appearances:
      - look: plaque yellow-plate "R"
        basis: documented
        sources: [JMRI]
        note: The black lettering is assumed.

  - rule: 440
    name: Direction Indicator
    kind: plaque
    indication: >-
      Some block signals carry an arrow. While it flashes, the next controlled location is showing
      a permissive signal, and its route is lined and secured the way that the arrow points.
    plaque: [arrow-left, arrow-right]
    may_change: all
    note: The chart has lost this name. It is taken from the 2025 rulebook.
    appearances:
      - look: G +arrow-left
        basis: inferred
        sources: [CROR25, memory]
        note: No source gives the colour or the place of the arrow.
      - look: G +arrow-right
        basis: inferred
        sources: [CROR25, memory]
        note: No source gives the colour or the place of the arrow.

  - name: Main Track Hand Operated Switch, Normal
    kind: sign
    indication: >-
      The switch is lined normal. A hand operated switch has a target of any shape but a diamond.
      The coloured part on top may be a metal panel or a light.
    appearances:
      - look: sign green-round-target
        basis: inferred
        sources: [CPEXAM, CROR25]
        note: The colour is documented. The round outline is assumed.
        shared: Green means normal at every hand operated switch.

  - name: Main Track Hand Operated Switch, Reverse
    kind: sign
    indication: >-
      The switch is lined reverse. A hand operated switch has a target of any shape but a diamond.
      The coloured part on top may be a metal panel or a light.
    appearances:
      - look: sign red-round-target
        basis: inferred
        sources: [CPEXAM, CROR25]
        note: The colour is documented. The round outline is assumed.

  - name: Non-Main Track Hand Operated Switch, Normal
    kind: sign
    indication: >-
      The switch is lined normal. A hand operated switch has a target of any shape but a diamond.
      The coloured part on top may be a metal panel or a light.
    appearances:
      - look: sign green-round-target
        basis: inferred
        sources: [CPEXAM, QC, CROR25]
        note: The colour is documented. The round outline is assumed.
        shared: Green means normal at every hand operated switch.

  - name: Non-Main Track Hand Operated Switch, Reverse
    kind: sign
    indication: >-
      The switch is lined reverse. A hand operated switch has a target of any shape but a diamond.
      The coloured part on top may be a metal panel or a light.
    appearances:
      - look: sign yellow-round-target
        basis: inferred
        sources: [CPEXAM, QC, CROR25]
        note: The colour is documented. The round outline is assumed.

  - name: Non-Main Track Semi-Automatic Switch, Normal
    kind: sign
    indication: >-
      The switch is lined normal. A semi-automatic (spring) switch has a diamond target. The
      coloured part on top may be a metal panel or a light.
    note: The 2025 rulebook treats semi-automatic and spring switches as two different things.
    appearances:
      - look: sign green-diamond-target
        basis: inferred
        sources: [chart, CROR25]
        note: The colour is assumed from other non-main switches.

  - name: Non-Main Track Semi-Automatic Switch, Reverse
    kind: sign
    indication: >-
      The switch is lined reverse. A semi-automatic (spring) switch has a diamond target. The
      coloured part on top may be a metal panel or a light.
    note: The 2025 rulebook treats semi-automatic and spring switches as two different things.
    appearances:
      - look: sign yellow-diamond-target
        basis: inferred
        sources: [chart, CROR25]
        note: The colour is assumed from other non-main switches.

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half the distance at which you can see equipment, and short of a
      switch that is lined wrongly. Watch for broken rails. Never exceed 15 mph.
    defines: restricted
    note: The chart has lost its speed definitions. This follows the 2025 rulebook.

  - name: Reduced Speed
    kind: note
    indication: >-
      Be able to stop within half the distance at which you can see equipment. The book sets no
      figure.
    defines: reduced
    note: The chart has lost its speed definitions. This follows the 2025 rulebook.
