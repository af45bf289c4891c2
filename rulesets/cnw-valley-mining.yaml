format: 1
id: cnw-valley-mining
name: Cascade & North Western, Valley Mining
short_name: Cascade Mining
railroad: Cascade & North Western
other_names: [Cascade, Valley Mining]
status: fictional
trust: Not a real railroad. The rules are from a chart's text, and every look is a design.
edition: Valley Mining rules, undated chart
territory: The Valley Mining lines.
note: >-
  The Cascade appears to be fictional, and is not the Chicago & North Western. No picture of its
  signals was found. Every look is a design, modelled on the sources cited.
include:
  - cnw/bracketed-signals
  - cnw/yard-limits
  - cnw/yellow-flag
  - cnw/red-flag
  - cnw/green-flag
  - cnw/resume-speed
  - cnw/restricted-speed

speeds:
  restricted: {mph: 20, sources: [chart]}

rules:
  - rule: 9.3.1V
    name: Proceed
    indication: >-
      The block is clear. Enter it ready to stop at the next home signal if neither a
      separate distant signal nor a combined home and distant signal comes before it. A dwarf must
      carry a number plate.
    meaning:
      here: normal
      next: stop
      provisos:
        - If a separate distant signal comes first, it governs the approach to the home signal
    appearances:
      - {look: G, basis: inferred, sources: [cnj]}
      - {look: dwarf G +number, basis: inferred, sources: [chart, cnj]}

  - rule: 9.3.2V
    name: Clear
    indication: Proceed, within the posted speed. A dwarf must carry a number plate.
    meaning: {here: normal}
    appearances:
      - {look: G/G, basis: inferred, sources: [cnj]}
      - {look: dwarf G/G +number, basis: inferred, sources: [chart, cnj]}

  - rule: 9.3.6V
    name: Approach
    indication: >-
      Proceed, and be ready to stop short of the next block signal, with no part of the train or
      engine past it. Keep within 30 mph until the leading wheels are past the next home signal. A
      dwarf must carry a number plate.
    meaning:
      here: normal
      reduce: 30
      next: stop
      provisos:
        - The 30 mph holds until the leading wheels are past the next home signal
    appearances:
      - {look: G/Y, basis: inferred, sources: [cnj]}
      - {look: Y, basis: inferred, sources: [cnj]}
      - {look: dwarf G/Y +number, basis: inferred, sources: [chart, cnj]}

  - rule: 9.3.8V
    name: Diverging Proceed
    indication: >-
      The block is clear. Take the diverging route, keeping within the prescribed speed through
      the turnouts. Go back to posted speed once the train is clear of all turnouts and
      interlocking devices. Be ready to stop at the next home signal if no separate distant signal
      comes before it.
    meaning:
      here: prescribed
      route: diverging
      next: stop
      provisos:
        - If a separate distant signal comes first, it governs the approach to the home signal
    appearances:
      - {look: R/G, basis: inferred, sources: [cnj]}
      - {look: dwarf G, basis: inferred, sources: [chart]}

  - rule: 9.3.10V
    name: Diverging Clear
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnouts. Go back
      to posted speed once the train is clear of all turnouts and interlocking devices.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G/G, basis: inferred, sources: [cnj]}
      - {look: dwarf G/G, basis: inferred, sources: [chart]}

  - rule: 9.3.13V
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnouts, and be
      ready to stop short of the next home signal, with no part of the train or engine past it.
      Keep within 30 mph until the leading wheels are past the next home signal.
    meaning:
      here: prescribed
      route: diverging
      reduce: 30
      next: stop
      provisos:
        - The 30 mph holds until the leading wheels are past the next home signal
    appearances:
      - {look: R/G/Y, basis: inferred, sources: [cnj]}
      - {look: dwarf G/Y, basis: inferred, sources: [chart]}

  - rule: 9.3.14V
    name: Restricting
    indication: >-
      Move at Restricted Speed, and keep within the prescribed speed through any turnouts. Where a
      form is drawn with a number plate and a grade placard, it needs both.
    meaning:
      here: restricted
      provisos:
        - Keep within the prescribed speed through any turnouts
    appearances:
      - {look: R +number +G, basis: inferred, sources: [chart, cnj]}
      - {look: R/Y +number +G, basis: inferred, sources: [chart, cnj]}
      - {look: R/R/Y, basis: inferred, sources: [cnj]}

  - rule: 9.3.15V
    name: Stop Then Proceed
    indication: >-
      Stop short of the signal, with no part of the train or engine past it, and then move on at
      Restricted Speed. The signal must carry a number plate.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: R +number, basis: inferred, sources: [chart, cnj]}
      - {look: R/Y +number, basis: inferred, sources: [chart, cnj]}
      - {look: dwarf R +number, basis: inferred, sources: [chart, cnj]}

  - rule: 9.3.16V
    name: Stop
    indication: Stop short of the signal, with no part of the train or engine past it.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: inferred, sources: [cnj]}
      - {look: R/R, basis: inferred, sources: [cnj]}
      - {look: R/R/R, basis: inferred, sources: [cnj]}
      - {look: dwarf R, basis: inferred, sources: [cnj]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes a red signal Stop Then Proceed (9.3.15V) rather than Stop (9.3.16V). A dwarf needs it
      to show Proceed, Clear or Approach.
    plaque: number
    may_change: [9.3.16V]
    note: >-
      The chart has no entry of its own for this plate. It follows from the rules that require it.
    appearances:
      - {look: plaque white-number-plate "1234", basis: inferred, sources: [memory]}

  - rule: 9.3.14V
    name: Grade Placard
    kind: plaque
    indication: >-
      On a block signal outside an interlocking that also has a number plate, this turns Stop Then
      Proceed (9.3.15V) into Restricting (9.3.14V).
    plaque: G
    may_change: [9.3.15V]
    appearances:
      - {look: plaque yellow-disc "G", basis: inferred, sources: [bnsf96, memory]}

  - rule: 5.4.9
    name: Wait Point Sign
    kind: sign
    indication: Stop here, and wait for a job briefing or further instructions.
    appearances:
      - {look: sign white-oblong "WAIT", basis: inferred, sources: [memory]}

  - rule: 5.5.3
    id: speed-restriction
    name: Permanent Speed Restriction Sign
    kind: sign
    indication: Be within the speed shown as you pass this sign.
    appearances:
      - {look: sign white-board "20", basis: inferred, sources: [chart, guide]}

  - rule: 5.5.2
    id: advance-speed-restriction
    name: Advance Permanent Speed Restriction Sign
    kind: sign
    indication: >-
      A permanent restriction starts one mile on. Be ready to be within the speed shown by then.
    appearances:
      - {look: sign yellow-slanted-board "20", basis: inferred, sources: [chart, guide, bnsfnotes]}
