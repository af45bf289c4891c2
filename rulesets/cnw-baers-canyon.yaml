format: 1
id: cnw-baers-canyon
name: Cascade & North Western, Baer's Canyon District
short_name: Cascade Canyon
railroad: Cascade & North Western
other_names: [Cascade, Baer's Canyon]
status: fictional
trust: Not a real railroad. The rules are from a chart's text, and every look is a design.
edition: Baer's Canyon District rules, undated chart
territory: The Baer's Canyon District.
note: >-
  The Cascade appears to be fictional, and is not the Chicago & North Western. No picture of its
  signals was found. Every look is a design, modelled on the sources cited.
heads: colour-light
include:
  - cnw/doll-arms
  - cnw/bracketed-signals
  - cnw/yard-limits
  - cnw/yellow-flag
  - cnw/red-flag
  - cnw/green-flag
  - cnw/speed-restriction
  - cnw/advance-speed-restriction
  - cnw/resume-speed
  - cnw/restricted-speed

speeds:
  restricted: {mph: 20, sources: [chart]}

rules:
  - rule: 9.3.2R
    name: Clear
    indication: Proceed, within the posted speed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: inferred, sources: [bnsf96, bnsf22]}
      - {look: G/R, basis: inferred, sources: [bnsf96, bnsf22]}

  - rule: 9.3.4R
    name: Approach Medium
    indication: >-
      Proceed, and be ready to stop at the second signal. Every train passes the next signal at no
      more than 25 mph.
    meaning: {here: normal, next: 25, second: stop}
    appearances:
      - {look: FY, basis: inferred, sources: [bnsf96, bnsf22]}
      - {look: FY/R, basis: inferred, sources: [bnsf96, bnsf22]}

  - rule: 9.3.5R
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, within the prescribed
      speed through its turnouts.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    appearances:
      - {look: Y/Y, basis: inferred, sources: [up08, dialects]}

  - rule: 9.3.6R
    name: Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal, with no part of the train or engine
      past it. Any train above 30 mph at this signal slows to 30 mph at once.
    meaning: {here: normal, reduce: 30, next: stop}
    appearances:
      - {look: Y, basis: inferred, sources: [bnsf96, bnsf22]}
      - {look: Y/R, basis: inferred, sources: [bnsf96, bnsf22]}

  - rule: 9.3.9R
    name: Diverging Clear
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnouts. Go back
      to posted speed once the train is clear of all turnouts and interlocking devices.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: inferred, sources: [bnsf96, bnsf22]}

  - rule: 9.3.11R
    name: Diverging Approach Medium
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnouts. Every
      train passes the next signal at no more than 25 mph.
    meaning: {here: prescribed, route: diverging, next: 25}
    appearances:
      - {look: R/FY, basis: inferred, sources: [bnsf96, bnsf22]}

  - rule: 9.3.13R
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnouts, and be
      ready to stop short of the next signal, with no part of the train or engine past it. Keep
      within 30 mph until you pass that signal.
    meaning: {here: prescribed, route: diverging, reduce: 30, next: stop}
    appearances:
      - {look: R/Y, basis: inferred, sources: [bnsf96, bnsf22]}

  - rule: 9.3.14R
    name: Restricting
    indication: >-
      Move at Restricted Speed, and keep within the prescribed speed through any turnouts. A
      steady all-red signal means this only with a number plate.
    meaning:
      here: restricted
      provisos:
        - Keep within the prescribed speed through any turnouts
    appearances:
      - {look: R +number, basis: inferred, sources: [chart, bnsf22]}
      - {look: R/R +number, basis: inferred, sources: [chart, bnsf22]}
      - {look: R/L, basis: inferred, sources: [bnsf22]}
      - {look: FR, basis: inferred, sources: [bnsf22]}

  - rule: 9.3.16R
    name: Stop
    indication: Stop short of the signal, with no part of the train or engine past it.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: inferred, sources: [bnsf96, bnsf22]}
      - {look: R/R, basis: inferred, sources: [bnsf96, bnsf22]}

  - name: Number Plate
    kind: plaque
    indication: Makes an all-red signal Restricting (9.3.14R) rather than Stop (9.3.16R).
    plaque: number
    may_change: [9.3.16R]
    note: >-
      The chart has no entry of its own for this plate. It follows from the rules that require it.
    appearances:
      - {look: plaque white-number-plate "1234", basis: inferred, sources: [memory]}
