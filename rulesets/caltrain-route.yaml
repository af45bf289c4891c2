format: 1
id: caltrain-route
name: Caltrain route signals
short_name: Caltrain route
railroad: Caltrain
other_names: [Peninsula Corridor, PCJPB]
region: Western US
status: in-use
trust: >-
  The rules are from a hobbyist's chart. Only two looks have a source, and the rest are inferred.
edition: Rules 9.1.3 to 9.1.16, undated chart, made by 2010
territory: >-
  From southward block signals 433-1 and 433-2 to the north limit of CP Lick, where Rules 9.1.1 to
  9.1.16 apply.
note: Most looks follow Union Pacific practice, which these rules resemble.
heads: colour-light
include: [caltrain]

speeds:
  restricted:
    mph: 20
    note: The route signal chart has no speed table. This is the figure on Caltrain's other charts.
    sources: [chart]

rules:
  - rule: 9.1.3
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [bradmac]}
      - {look: G/R, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: G, basis: inferred, sources: [bradmac, up08, bnsf96]}

  - rule: 9.1.6
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, at the prescribed speed
      through its turnout.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    appearances:
      - {look: Y/Y/R, basis: inferred, sources: [up08, dialects]}
      - {look: Y/Y, basis: inferred, sources: [up08, dialects]}

  - rule: 9.1.7
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. Freight trains above 40 mph slow to 40
      mph at once. Passenger trains go on, but must be ready to pass the next signal at no more
      than 40 mph.
    meaning: {here: normal, reduce: {freight: 40}, next: 40, second: stop}
    appearances:
      - {look: FY/R/R, basis: documented, sources: [bradmac]}
      - {look: FY/R, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: FY, basis: inferred, sources: [bradmac, up08, bnsf96]}

  - rule: 9.1.8
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to go by the next signal at Restricted Speed, and at no more than 15
      mph.
    meaning:
      here: normal
      next: restricted
      cap: 15
    appearances:
      - {look: Y/FR/R, basis: inferred, sources: [bradmac, bnsf96]}
      - {look: Y/FR, basis: inferred, sources: [bradmac, bnsf96]}
      - look: Y/L
        basis: inferred
        sources: [up08]
        doubt: A Union Pacific form. No source shows lunar on Caltrain.

  - rule: 9.1.9
    name: Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal, with no part of the train or engine
      past it. At once, freight trains above 30 mph slow to 30 mph, and passenger trains above 40
      mph slow to 40 mph.
    meaning: {here: normal, reduce: {passenger: 40, freight: 30}, next: stop}
    appearances:
      - {look: Y/R/R, basis: inferred, sources: [bradmac, up08]}
      - {look: Y/R, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: Y, basis: inferred, sources: [bradmac, up08, bnsf96]}

  - rule: 9.1.10
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G/R, basis: inferred, sources: [up08]}
      - {look: R/G, basis: inferred, sources: [up08]}
      - {look: R/R/G, basis: inferred, sources: [up08]}

  - rule: 9.1.11
    name: Diverging Advance Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the second signal. Freight trains above 40 mph slow to 40 mph at once.
      Passenger trains go on, but must be ready to pass the next signal at no more than 40 mph.
    meaning: {here: prescribed, route: diverging, reduce: {freight: 40}, next: 40, second: stop}
    appearances:
      - {look: R/FY/R, basis: inferred, sources: [up08]}
      - {look: R/FY, basis: inferred, sources: [up08]}
      - {look: R/R/FY, basis: inferred, sources: [up08]}

  - rule: 9.1.12
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop short of the next signal, with no part of the train or engine past it. At
      once, freight trains above 30 mph slow to 30 mph, and passenger trains above 40 mph slow to
      40 mph.
    meaning: {here: prescribed, route: diverging, reduce: {passenger: 40, freight: 30}, next: stop}
    appearances:
      - {look: R/Y/R, basis: inferred, sources: [up08]}
      - {look: R/Y, basis: inferred, sources: [up08]}
      - {look: R/R/Y, basis: inferred, sources: [up08]}

  - rule: 9.1.13
    name: Restricting
    indication: Move at Restricted Speed, and keep within the prescribed speed through any turnouts.
    meaning:
      here: restricted
      provisos:
        - Keep within the prescribed speed through any turnouts
    appearances:
      - {look: FR/R/R, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: R/FR/R, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: R/R/FR, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: FR/R, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: R/FR, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - {look: FR, basis: inferred, sources: [bradmac, up08, bnsf96]}
      - look: R/L
        basis: inferred
        sources: [up08, sp69]
        doubt: A Union Pacific form. No source shows lunar on Caltrain.

  - rule: 9.1.14
    name: Stop and Proceed
    indication: >-
      Stop short of the signal, with no part of the train or engine past it. Then move at
      Restricted Speed as far as the next signal. The signal must carry a number plate.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: R +number, basis: inferred, sources: [chart, up08]}
      - {look: R/R +number, basis: inferred, sources: [chart, up08]}
      - {look: R/R/R +number, basis: inferred, sources: [chart, up08]}

  - rule: 9.1.15
    name: Stop
    indication: Stop short of the signal, with no part of the train or engine past it.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: R, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.1.16
    name: Diverging Approach Diverging
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to take a diverging route at the next signal, at the prescribed speed through its
      turnout.
    meaning: {here: prescribed, route: diverging, next: prescribed, next_route: diverging}
    appearances:
      - {look: R/Y/Y, basis: inferred, sources: [up08]}

  - name: Number Plate
    kind: plaque
    indication: Makes an all-red signal Stop and Proceed (9.1.14) rather than Stop (9.1.15).
    plaque: number
    may_change: [9.1.15]
    note: The chart has no entry of its own for this plate. It follows from 9.1.14.
    appearances:
      - {look: plaque white-number-plate "1234", basis: inferred, sources: [memory]}
