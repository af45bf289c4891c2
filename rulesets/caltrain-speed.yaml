format: 1
id: caltrain-speed
name: Caltrain speed signals (CTX)
short_name: Caltrain speed
railroad: Caltrain
other_names: [Peninsula Corridor, PCJPB]
region: Western US
status: in-use
trust: The rules are from a hobbyist's chart, and the lamps from one reader's notes on that chart.
edition: Rules 9.1.20 to 9.1.39, undated chart, made by 2010
territory: >-
  From the south limit of CP 4th Street to northward block signals 431-1 and 431-2, where Rules
  9.1.20 to 9.1.39 apply.
note: >-
  Documented looks come from one simulator driver's notes on the same chart. No independent source
  was found. The speed signals date from the rebuilding of 2002 to 2004.
heads: colour-light
include: [caltrain]

speeds:
  limited: {passenger: 50, freight: 40, sources: [chart]}
  medium: {passenger: 35, freight: 25, sources: [chart]}
  slow: {passenger: 20, freight: 15, sources: [chart]}
  reduced-slow: {passenger: 15, freight: 5, sources: [chart]}
  restricted: {mph: 20, sources: [chart]}

rules:
  - rule: 9.1.20
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [bradmac]}
      - {look: G/R, basis: inferred, sources: [bradmac]}
      - {look: G, basis: inferred, sources: [bradmac]}

  - rule: 9.1.21
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. If above Limited Speed, start slowing to
      it as soon as the head end passes this signal.
    meaning: {here: normal, reduce: limited, second: stop}
    appearances:
      - {look: FY/R/R, basis: documented, sources: [bradmac]}
      - {look: FY/R, basis: inferred, sources: [bradmac]}
      - {look: FY, basis: inferred, sources: [bradmac]}

  - rule: 9.1.22
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      as soon as the head end passes this signal.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y/R/R, basis: documented, sources: [bradmac]}
      - {look: Y/R, basis: inferred, sources: [bradmac]}
      - {look: Y, basis: inferred, sources: [bradmac]}

  - rule: 9.1.23
    name: Approach Limited
    indication: Proceed, and be ready to go by the next signal at Limited Speed.
    meaning: {here: normal, next: limited}
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [bradmac]}
      - {look: Y/FG, basis: inferred, sources: [bradmac]}

  - rule: 9.1.24
    name: Approach Medium
    indication: Proceed, and be ready to go by the next signal at Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G/R, basis: documented, sources: [bradmac]}
      - {look: Y/G, basis: inferred, sources: [bradmac]}

  - rule: 9.1.25
    name: Approach Slow
    indication: >-
      Proceed, and be ready to go by the next signal at Slow Speed. If above Medium Speed, start
      slowing to it as soon as the head end passes this signal.
    meaning: {here: normal, reduce: medium, next: slow}
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [bradmac]}
      - {look: Y/Y, basis: inferred, sources: [bradmac]}

  - rule: 9.1.26
    name: Limited Clear
    indication: >-
      Hold to Limited Speed until the whole train is clear of every switch at the control point,
      and then proceed.
    meaning: {here: limited}
    appearances:
      - {look: R/FG/R, basis: documented, sources: [bradmac]}
      - {look: R/FG, basis: inferred, sources: [bradmac]}

  - rule: 9.1.27
    name: Medium Clear
    indication: >-
      Hold to Medium Speed until the whole train is clear of every switch at the control point,
      and then proceed.
    meaning: {here: medium}
    appearances:
      - {look: R/G/R, basis: documented, sources: [bradmac]}
      - {look: R/G, basis: inferred, sources: [bradmac]}

  - rule: 9.1.28
    name: Slow Clear
    indication: >-
      Hold to Slow Speed until the whole train is clear of every switch at the control point, and
      then proceed.
    meaning: {here: slow}
    appearances:
      - {look: R/R/G, basis: documented, sources: [bradmac]}
      - {look: dwarf G, basis: documented, sources: [bradmac]}

  - rule: 9.1.29
    name: Limited Advance Approach
    indication: Run at Limited Speed, and be ready to stop at the second signal.
    meaning: {here: limited, then: limited, second: stop}
    appearances:
      - look: R/FY/R
        basis: inferred
        sources: [bradmac]
        note: Deduced from the pattern of the other aspects.
        doubt: The source could be read as giving these lamps to 9.1.30.
      - {look: R/FY, basis: inferred, sources: [bradmac]}

  - rule: 9.1.30
    name: Medium Approach
    indication: >-
      Run at Medium Speed, and be ready to stop at the next signal. If above Medium Speed, slow to
      it at once.
    meaning:
      here: medium
      then: medium
      next: stop
      provisos:
        - If above Medium Speed, slow to it at once
    appearances:
      - {look: R/Y/R, basis: inferred, sources: [aar46, bradmac]}
      - {look: R/Y, basis: inferred, sources: [aar46]}

  - rule: 9.1.31
    name: Medium Approach Medium
    indication: >-
      Hold to Medium Speed until the whole train is clear of every switch at the control point.
      Then proceed, ready to go by the next signal at Medium Speed. If above Medium Speed, slow to
      it at once.
    meaning:
      here: medium
      next: medium
      provisos:
        - If above Medium Speed, slow to it at once
    appearances:
      - {look: R/Y/G, basis: inferred, sources: [bradmac, norac]}

  - rule: 9.1.32
    name: Medium Approach Slow
    indication: >-
      Run at Medium Speed, and be ready to go by the next signal at Slow Speed. If above Medium
      Speed, slow to it at once.
    meaning:
      here: medium
      then: medium
      next: slow
      provisos:
        - If above Medium Speed, slow to it at once
    appearances:
      - look: R/Y/Y
        basis: documented
        sources: [bradmac]
        note: The source describes these lamps by their meaning, and does not name this rule.

  - rule: 9.1.33
    name: Slow Advance Approach
    indication: >-
      Be ready to stop at the second signal. Hold to Slow Speed until the whole train is clear of
      every switch at the control point, and to Limited Speed after that.
    meaning: {here: slow, then: limited, second: stop}
    appearances:
      - look: R/R/FY
        basis: inferred
        sources: [bradmac]
        note: >-
          Deduced from the pattern of the other aspects. The source could be read as giving these
          lamps to 9.1.34.
      - {look: dwarf FY, basis: inferred, sources: [bradmac]}

  - rule: 9.1.34
    name: Slow Approach
    indication: >-
      Be ready to stop at the next signal. Hold to Slow Speed until the whole train is clear of
      every switch at the control point, and to Medium Speed after that.
    meaning: {here: slow, then: medium, next: stop}
    appearances:
      - {look: R/R/Y, basis: inferred, sources: [aar46, bradmac]}
      - {look: dwarf Y, basis: documented, sources: [bradmac]}

  - rule: 9.1.35
    name: Restricting
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    appearances:
      - {look: FR/R/R, basis: documented, sources: [bradmac]}
      - {look: R/FR/R, basis: documented, sources: [bradmac]}
      - {look: R/R/FR, basis: documented, sources: [bradmac]}
      - {look: FR/R, basis: inferred, sources: [bradmac, bnsf96]}
      - {look: R/FR, basis: inferred, sources: [bradmac, bnsf96]}
      - {look: FR, basis: inferred, sources: [bradmac, bnsf96]}
      - {look: dwarf FR, basis: inferred, sources: [bradmac, bnsf96]}

  - rule: 9.1.36
    name: Stop and Proceed
    indication: >-
      Stop first, and then move on at Restricted Speed. The signal must carry a number plate.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: R +number, basis: inferred, sources: [chart, bradmac]}
      - {look: R/R +number, basis: inferred, sources: [chart, bradmac]}
      - {look: R/R/R +number, basis: inferred, sources: [chart, bradmac]}
      - {look: dwarf R +number, basis: documented, sources: [bradmac]}

  - rule: 9.1.37
    name: Stop
    indication: >-
      Stop short of the signal, with no part of the train or engine past it. This signal has no
      number plate.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: documented, sources: [bradmac]}
      - {look: R/R, basis: inferred, sources: [chart, bradmac]}
      - {look: R, basis: inferred, sources: [chart, bradmac]}
      - {look: dwarf R, basis: inferred, sources: [chart, bradmac]}

  - rule: 9.1.38
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to go by the next signal at Restricted Speed. If above Medium Speed,
      start slowing to it as soon as the head end passes this signal.
    meaning: {here: normal, reduce: medium, next: restricted}
    appearances:
      - look: Y/FR/R
        basis: inferred
        sources: [bradmac, bnsf96]
        note: The source has a yellow third head, which is taken as a slip.
      - {look: Y/FR, basis: inferred, sources: [bradmac, bnsf96]}

  - rule: 9.1.39
    name: Medium Approach Restricting
    indication: >-
      Run at Medium Speed, and be ready to go by the next signal at Restricted Speed. If above
      Medium Speed, slow to it at once.
    meaning:
      here: medium
      then: medium
      next: restricted
      provisos:
        - If above Medium Speed, slow to it at once
    note: The chart prints this rule twice.
    appearances:
      - look: R/Y/FR
        basis: documented
        sources: [bradmac]
        note: The source describes these lamps by their meaning, and does not name this rule.

  - name: Number Plate
    kind: plaque
    indication: Makes an all-red signal Stop and Proceed (9.1.36) rather than Stop (9.1.37).
    plaque: number
    may_change: [9.1.37]
    note: The chart has no entry of its own for this plate. It follows from 9.1.36.
    appearances:
      - {look: plaque white-number-plate "1234", basis: inferred, sources: [memory]}
