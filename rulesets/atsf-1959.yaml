format: 1
id: atsf-1959
name: Atchison, Topeka and Santa Fe Railway, 1959
short_name: Santa Fe 1959
railroad: Atchison, Topeka and Santa Fe
other_names: [Santa Fe, ATSF, AT&SF]
year: 1959
region: Western US
status: historic
trust: One hobbyist's transcription, partly borne out by the 1989 rules. It gives no speed figures.
edition: Rules of the Operating Department, 6 December 1959
territory: Santa Fe lines under Signal System Two.
note: >-
  The source gives neither the shape nor the paint of the semaphore blades. They are recalled as
  square, and the yellow is only a stand-in.

sources:
  atsf59:
    title: Santa Fe 1959 rules, transcribed by D. Nevil
    where: GitHub IBLS/SigOS, rules/atsf1959_rules_ss2.json
  atsf89:
    title: Rocrail signal theme, from the Santa Fe 1989 rules
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes/ATSF
    evidence: false
  railwire:
    title: Railwire forum thread on Santa Fe signals
    where: http://therailwire.net/forum/index.php?topic=27681.0
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited:
    mph: unknown
    note: No figure was found for 1959. The later Santa Fe chart has 60 mph in its place.
  medium:
    mph: unknown
    note: No figure was found for 1959. The later Santa Fe chart has 40 mph in its place.
  restricted:
    mph: unknown
    note: No figure was found for 1959. The later Santa Fe chart has 20 mph in its place.

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [atsf59, atsf89]}
      - {look: G/D, basis: documented, sources: [atsf59, atsf89]}
      - {look: semaphore 90, basis: documented, sources: [atsf59]}

  - rule: 281A
    name: Approach Limited
    indication: >-
      Proceed. Reach the next signal at no more than Limited Speed, ready to take a diverging
      route at its prescribed speed.
    meaning: {here: normal, next: limited, next_route: diverging}
    appearances:
      - look: FG
        basis: documented
        sources: [atsf59]
        note: >-
          A forum account also has flashing green before fast junctions, without naming the rule.
      - {look: FG/D, basis: documented, sources: [atsf59]}

  - rule: 282
    name: Approach Medium
    indication: >-
      Proceed. Reach the next signal at no more than Medium Speed, ready to take a diverging route
      at its prescribed speed.
    meaning: {here: normal, next: medium, next_route: diverging}
    appearances:
      - {look: Y/Y, basis: documented, sources: [atsf59, atsf89]}
      - {look: FY, basis: documented, sources: [atsf59, atsf89]}
      - {look: semaphore F45, basis: documented, sources: [atsf59], note: The lamp flashes.}
      - look: semaphore 45/Y
        basis: documented
        sources: [atsf59]
        note: One arm over a yellow lamp. Without the lamp it is Approach.

  - rule: 283
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [atsf59, atsf89]}

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y, basis: documented, sources: [atsf59, atsf89]}
      - look: Y/D
        basis: documented
        sources: [atsf59, atsf89]
        note: The source numbers both heads alike, which is taken as a slip.
      - {look: semaphore 45, basis: documented, sources: [atsf59]}

  - rule: 286
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: prescribed, route: diverging, reduce: medium, next: stop}
    appearances:
      - {look: R/FY, basis: documented, sources: [atsf59, atsf89]}

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed. No stop is needed first.
    meaning: {here: restricted}
    appearances:
      - look: R/Y
        basis: documented
        sources: [atsf59]
        note: By 1989 these lamps were Diverging Approach.
      - {look: FR, basis: documented, sources: [atsf59, atsf89]}
      - {look: semaphore F0, basis: documented, sources: [atsf59], note: The lamp flashes.}

  - rule: 291
    name: Stop and Proceed
    indication: >-
      Stop first, and then go on as Rule 320 directs. The signal must carry a number plate.
    meaning:
      here: stop-then-proceed
      provisos:
        - Go on as Rule 320 directs
    doubt: Rule 320 was not seen. Restricted Speed after the stop is assumed.
    appearances:
      - {look: R +number, basis: documented, sources: [atsf59]}
      - {look: R/D +number, basis: documented, sources: [atsf59]}
      - {look: semaphore 0 +number, basis: documented, sources: [atsf59]}

  - rule: 292
    name: Stop
    indication: Stop. This signal has no number plate.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [atsf59]}
      - {look: R/D, basis: documented, sources: [atsf59]}
      - {look: semaphore 0, basis: documented, sources: [atsf59]}

  - name: Number Plate
    kind: plaque
    indication: Makes a steady red signal Stop and Proceed (291) rather than Stop (292).
    plaque: number
    may_change: [292]
    see: [291]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.
