format: 1
id: cnw
name: Cascade & North Western Railroad
short_name: Cascade main
railroad: Cascade & North Western
other_names: [Cascade]
status: fictional
trust: Not a real railroad. The rules are from a chart's text, and every look is a design.
edition: Main-line rules, undated chart
territory: The main line. Four districts have rules of their own.
note: >-
  The Cascade appears to be fictional, and is not the Chicago & North Western. No picture of its
  signals was found. Every look is a design, modelled on the sources cited.
heads: colour-light
include: [cnw]

speeds:
  restricted: {mph: 20, sources: [chart]}

rules:
  - rule: 9.3.2
    name: Clear
    indication: Proceed, within the posted speed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: inferred, sources: [up08, bnsf96]}
      - {look: G/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: G/R/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf G, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf G/R, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.3
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. Freight trains above 40 mph at this
      signal slow to 40 mph at once. Pass the next signal at no more than 30 mph with a freight
      train, or 40 mph with a passenger train.
    meaning: {here: normal, reduce: {freight: 40}, next: {passenger: 40, freight: 30}, second: stop}
    appearances:
      - {look: FY, basis: inferred, sources: [up08, bnsf96]}
      - {look: FY/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: FY/R/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf FY, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf FY/R, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.5
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, at the prescribed
      turnout speed that the aspect and the timetable indicate.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    appearances:
      - {look: Y/Y, basis: inferred, sources: [up08, bnsf96]}
      - {look: Y/Y/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf Y/Y, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.6
    name: Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal, with no part of the train or engine
      past it. Freight trains above 30 mph at this signal slow to 30 mph at once. Passenger trains
      above 40 mph slow to 40 mph, or lower if safety requires.
    meaning: {here: normal, reduce: {passenger: 40, freight: 30}, next: stop}
    appearances:
      - {look: Y, basis: inferred, sources: [up08, bnsf96]}
      - {look: Y/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: Y/R/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf Y, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf Y/R, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.7
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to go by the next signal at Restricted Speed, or to stop if need be.
      Freight trains above 30 mph at this signal slow to 30 mph at once. Passenger trains above 40
      mph slow to 40 mph, or lower if safety requires.
    meaning: {here: normal, reduce: {passenger: 40, freight: 30}, next: restricted}
    appearances:
      - {look: Y/L, basis: inferred, sources: [up08, bnsf22]}
      - {look: Y/L/R, basis: inferred, sources: [up08, bnsf22]}
      - {look: Y/FR, basis: inferred, sources: [up08, bnsf22]}
      - {look: dwarf Y/L, basis: inferred, sources: [up08, bnsf22]}

  - rule: 9.3.9
    name: Diverging Clear
    indication: >-
      Take the diverging route, keeping within the prescribed turnout speed that the aspect and
      the timetable indicate. Go back to posted speed once the train is clear of all turnouts and
      interlocking devices.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/G/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/R/G, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf R/G, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.10
    name: Diverging Advance Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnouts, and be
      ready to stop at the second signal. Freight trains above 40 mph at this signal slow to 40
      mph at once. Pass the next signal at no more than 30 mph with a freight train, or 40 mph
      with a passenger train.
    meaning:
      here: prescribed
      route: diverging
      reduce: {freight: 40}
      next: {passenger: 40, freight: 30}
      second: stop
    appearances:
      - {look: R/FY, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/FY/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/R/FY, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf R/FY, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.12
    name: Diverging Approach Diverging
    indication: >-
      Take the diverging route, and then be ready to take another at the next signal. At each,
      keep within the prescribed turnout speed that the aspect and the timetable indicate.
    meaning: {here: prescribed, route: diverging, next: prescribed, next_route: diverging}
    appearances:
      - {look: R/Y/Y, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf R/Y/Y, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.13
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnouts, and be
      ready to stop short of the next signal, with no part of the train or engine past it. Freight
      trains above 30 mph at this signal slow to 30 mph at once. Passenger trains above 40 mph
      slow to 40 mph, or lower if safety requires.
    meaning: {here: prescribed, route: diverging, reduce: {passenger: 40, freight: 30}, next: stop}
    appearances:
      - {look: R/Y, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/Y/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/R/Y, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf R/Y, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.3.14
    name: Restricting
    indication: >-
      Move at Restricted Speed, and keep within the prescribed speed through any turnouts. A
      steady all-red signal means this only with both a number plate and a grade plaque.
    meaning:
      here: restricted
      provisos:
        - Keep within the prescribed speed through any turnouts
    appearances:
      - {look: R +number +G, basis: inferred, sources: [chart, bnsf96]}
      - {look: R/R +number +G, basis: inferred, sources: [chart, bnsf96]}
      - {look: dwarf R +number +G, basis: inferred, sources: [chart, bnsf96]}
      - look: R +number +P
        basis: inferred
        sources: [chart]
        note: Lettered P because the sign table calls this plate a permissive placard.
      - {look: L, basis: inferred, sources: [up08, bnsf22]}
      - {look: R/L, basis: inferred, sources: [up08, bnsf22]}
      - {look: R/R/L, basis: inferred, sources: [up08, bnsf22]}
      - {look: FR, basis: inferred, sources: [up08, bnsf22]}
      - {look: R/FR, basis: inferred, sources: [up08, bnsf22]}
      - {look: dwarf L, basis: inferred, sources: [up08, bnsf22]}
      - {look: dwarf FR, basis: inferred, sources: [up08, bnsf22]}

  - rule: 9.3.15
    name: Stop and Proceed
    indication: >-
      Stop short of the signal, with no part of the train or engine past it, and then move on at
      Restricted Speed. The signal must carry a number plate.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: R +number, basis: inferred, sources: [chart, aar46]}
      - {look: R/R +number, basis: inferred, sources: [chart, aar46]}
      - {look: dwarf R +number, basis: inferred, sources: [chart, aar46]}

  - rule: 9.3.16
    name: Stop
    indication: Stop short of the signal, with no part of the train or engine past it.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: R/R/R, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf R, basis: inferred, sources: [up08, bnsf96]}
      - {look: dwarf R/R, basis: inferred, sources: [up08, bnsf96]}

  - rule: 9.2.1
    name: Distant Signal Clear
    indication: >-
      Proceed. If delayed between here and the block signal that follows, be ready to stop short
      of that signal, with no part of the train or engine past it. The signal must have a distant
      placard or a fishtail arm.
    meaning:
      here: normal
      block: false
      provisos:
        - If delayed, be ready to stop at the next block signal
    appearances:
      - {look: G +D, basis: inferred, sources: [chart, bnsf96]}
      - {look: dwarf G +D, basis: inferred, sources: [chart, bnsf96]}
      - {look: semaphore 90:fishtail, basis: inferred, sources: [chart, cnj]}

  - rule: 9.2.2
    name: Distant Signal Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal or turnout, with no part of the train
      or engine past it. The signal must have a distant placard or a fishtail arm.
    meaning:
      here: normal
      next: stop
      block: false
      provisos:
        - Be ready to stop short of the next turnout too
    appearances:
      - {look: Y +D, basis: inferred, sources: [chart, bnsf96]}
      - {look: dwarf Y +D, basis: inferred, sources: [chart, bnsf96]}
      - {look: semaphore 45:fishtail, basis: inferred, sources: [chart, cnj]}

  - rule: 9.4.1
    name: Slide Warning
    indication: >-
      The slide fence ahead may have been tripped. Stop, unless a block signal lets you move at
      Restricted Speed. Tell the division dispatcher by phone or radio. When you go on, watch for
      broken, bent or damaged rail, and for obstructions or debris on the track. The signal must
      carry a slide fence placard.
    meaning:
      here: stop
      purpose: slide-warning
      provisos:
        - No stop if a block signal allows Restricted Speed
        - Tell the dispatcher
    appearances:
      - {look: R +SF, basis: inferred, sources: [chart]}
      - {look: R +number +SF, basis: inferred, sources: [chart]}

  - rule: 9.4.2
    name: Slide Clear
    indication: >-
      The slide fence has not been tripped. Proceed. The signal must carry a slide fence placard.
    meaning: {here: normal, purpose: slide-clear}
    appearances:
      - {look: L +SF, basis: inferred, sources: [chart, memory]}

  - name: Number Plate
    kind: plaque
    indication: Makes an all-red signal Stop and Proceed (9.3.15) rather than Stop (9.3.16).
    plaque: number
    may_change: [9.3.16]
    note: >-
      The chart has no entry of its own for this plate. It follows from the rules that require it.
    appearances:
      - {look: plaque white-number-plate "1234", basis: inferred, sources: [memory]}

  - rule: 9.2.1 / 9.2.2
    name: Distant Signal Placard
    kind: plaque
    indication: >-
      Every fixed signal under 9.2.1 and 9.2.2 carries this, unless it is a semaphore. A distant
      signal is not a block signal. It gives no authority to move, and says nothing of the state
      or occupancy of the track between it and the block signal that follows.
    plaque: D
    may_change: all
    appearances:
      - {look: plaque white-plate "D", basis: inferred, sources: [memory]}

  - rule: 9.3.14
    name: Permissive Placard
    kind: plaque
    indication: >-
      On a block signal outside an interlocking, which has a number plate, this turns Stop and
      Proceed (9.3.15) into Restricting (9.3.14).
    plaque: P
    may_change: [9.3.15]
    see: [grade-plaque]
    note: Rule 9.3.14 calls the same plate a grade plaque, so both letters are listed.
    appearances:
      - {look: plaque yellow-disc "P", basis: inferred, sources: [chart, memory]}

  - rule: 9.3.14
    name: Grade Plaque
    kind: plaque
    indication: >-
      The name that Rule 9.3.14 uses for the permissive placard. With a number plate, it turns
      Stop and Proceed (9.3.15) into Restricting (9.3.14).
    plaque: G
    may_change: [9.3.15]
    appearances:
      - {look: plaque yellow-disc "G", basis: inferred, sources: [bnsf96, memory]}

  - rule: 9.4.1 / 9.4.2
    name: Slide Fence Signal Placard
    kind: plaque
    indication: >-
      Every fixed signal under 9.4.1 and 9.4.2 carries this. Such a signal may stand alone, or be
      an ordinary block signal too. When a block signal with this placard shows its most
      restrictive aspect, Slide Warning (9.4.1) applies.
    plaque: SF
    may_change: [9.3.14, 9.3.15, 9.3.16]
    appearances:
      - {look: plaque white-plate "SF", basis: inferred, sources: [memory]}

  - rule: 9.5.1
    name: Fixed Derail Sign
    kind: sign
    indication: >-
      Marks a fixed, hand-worked derail. If it is set to derail, stop at least 100 feet short, and
      stay there until it has been set to let you pass.
    appearances:
      - {look: sign yellow-oblong "DERAIL", basis: inferred, sources: [guide]}

  - rule: 6.12
    name: End Yard Limits Sign
    kind: sign
    indication: >-
      Yard limits end here. Their rules stop applying once the leading end of the movement is
      past.
    appearances:
      - {look: sign white-oblong "END" "YARD" "LIMITS", basis: inferred, sources: [memory]}

  - rule: 5.4.7
    name: Stop Sign
    kind: sign
    indication: >-
      Stop short of the sign, with no part of the train or engine past it. Then go on under
      whichever of Rules 6.32.1 to 6.32.4 applies.
    appearances:
      - {look: sign red-octagon "STOP", basis: inferred, sources: [chart, memory]}
      - {look: sign red-oblong "STOP", basis: inferred, sources: [chart, memory]}
