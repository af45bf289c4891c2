format: 1
id: up
name: Union Pacific Railroad
short_name: UP
railroad: Union Pacific
other_names: [UPRR]
year: 2018
region: Western US
status: in-use
trust: Good for 2018, but later changes would be missed. Three freight figures are recalled.
edition: System Special Instructions, Items 18 and 19, as of about February 2018
territory: The Union Pacific system.
note: >-
  The freight clauses come from older and undated texts. Nothing later than 2018 was found, so any
  changes made for PTC are missing. Cab signals, the slide warning indicator, semaphores and
  colour position lights were not found.
heads: colour-light

sources:
  deck18:
    title: Signal test flashcards by T. Rascia, 2018
    where: GitHub taniarascia/signals, src/js
  up08:
    title: JMRI signal definitions, Union Pacific 2008
    where: GitHub JMRI/JMRI, xml/signals/UP-2008
    origin: jovet
  up12:
    title: Rocrail signal theme, from the Union Pacific 2012 rules
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes/UP
    origin: jovet
  upnotes:
    title: A simulator driver's UP notes
    where: https://bradmac.sdf.org/vimwiki/UP.html
    origin: jovet
  proviso:
    title: UP Proviso Training Center slides, undated
    where: https://powershow.com/view/da40c-ZTA1Z/Training_powerpoint_ppt_presentation
  auran08:
    title: Trainz forum post quoting UP rules, July 2008
    where: https://forums.auran.com/trainz/archive/index.php/t-28525.html
  cram:
    title: Union Pacific signals flashcards
    where: http://www.cram.com/flashcards/union-pacific-signals-5161071
    evidence: false
  amtrakup:
    title: UP signals for Amtrak crews, exam answers
    where: https://www.stuvia.com/en-us/doc/6501618
    evidence: false
  sigctl:
    title: SignalController demonstrator by A. Christmas and K. Dick, 2018
    where: GitHub, repository not identified
    evidence: false
  dialects:
    title: North American Signaling Dialects
    where: http://position-light.blogspot.com/2014/01/north-american-signaling-dialects.html
  signage:
    title: Trains forum, Railroad signage
    where: https://forum.trains.com/t/railroad-signage/288114
    evidence: false
  ogrweber:
    title: OGR forum, UP engines collide in Weber Canyon
    where: https://ogrforum.com/topic/up-engines-collide-in-weber-canyon?page=2
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  restricted:
    mph: 20
    note: The figure of General Code Rule 6.27, which UP uses. UP's own wording was not read.
    sources: [ogrweber]

rules:
  - rule: 9.1.1
    name: Distant Signal Clear
    indication: >-
      Proceed. If delayed, as Rule 9.9 or 9.9.1 describes, before you reach the block or
      interlocking signal that follows, be ready to stop short of that signal. The signal must
      carry a D plate.
    meaning:
      here: normal
      block: false
      provisos:
        - If delayed, be ready to stop at the next block signal
    note: >-
      That a distant signal says nothing of the block is read from its name. The rule does not say
      so.
    appearances:
      - {look: G +D, basis: documented, sources: [up08]}
      - {look: G/D +D, basis: documented, sources: [up08]}

  - rule: 9.1.2
    name: Distant Signal Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal or switch point indicator, with no
      part of the train or engine past it. Within the interlocking or control point that this
      signal warns of, 20 mph is the most allowed. The signal must carry a D plate.
    meaning:
      here: normal
      next: stop
      block: false
      provisos:
        - At most 20 mph within the interlocking or control point that follows
        - Be ready to stop short of a switch point indicator too
    note: The 20 mph is from one undated text.
    appearances:
      - {look: Y +D, basis: documented, sources: [up08]}
      - {look: Y/D +D, basis: documented, sources: [up08]}

  - rule: 9.1.3
    name: Distant Signal Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, at the prescribed speed
      through its turnout. The signal must carry a D plate.
    meaning: {here: normal, next: prescribed, next_route: diverging, block: false}
    appearances:
      - {look: Y/Y +D, basis: documented, sources: [up08]}

  - rule: 9.2.1
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [deck18, up08, proviso]}
      - {look: G/R, basis: documented, sources: [deck18, up08]}
      - {look: G/R/R, basis: documented, sources: [deck18, up08]}
      - {look: G/D, basis: documented, sources: [deck18]}
      - {look: G/D/D, basis: documented, sources: [deck18]}
      - {look: G/D/R, basis: documented, sources: [deck18]}
      - look: dwarf G
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.

  - rule: 9.2.2
    name: Approach Clear Sixty
    indication: >-
      Proceed. Freight trains above 60 mph slow to 60 mph at once. Passenger trains must be ready
      to pass the next signal at no more than 60 mph. If the signal comes before a control point
      with a 60 mph turnout, be ready to take the diverging route.
    meaning:
      here: normal
      reduce: {freight: 60}
      next: 60
      provisos:
        - Before a control point with a 60 mph turnout, be ready to diverge
    note: The freight clause is from one undated text.
    appearances:
      - {look: Y/FG, basis: documented, sources: [deck18, up08]}
      - {look: Y/FG/R, basis: documented, sources: [deck18, up08]}

  - rule: 9.2.3
    name: Approach Clear Fifty
    indication: >-
      Proceed. Freight trains above 50 mph slow to 50 mph at once. Passenger trains must be ready
      to pass the next signal at no more than 50 mph. If the signal comes before a control point
      with a 50 mph turnout, be ready to take the diverging route.
    meaning:
      here: normal
      reduce: {freight: 50}
      next: 50
      provisos:
        - Before a control point with a 50 mph turnout, be ready to diverge
    note: The freight clause is from one undated text.
    appearances:
      - {look: Y/G, basis: documented, sources: [deck18, up08]}
      - {look: Y/G/R, basis: documented, sources: [deck18, up08]}

  - rule: 9.2.4
    name: Advance Approach
    indication: >-
      Proceed, and be ready to stop at the second signal. Freight trains above 40 mph slow to 40
      mph at once. Passenger trains must be ready to pass the next signal at no more than 40 mph.
      If the signal comes before a control point with a 40 mph turnout, be ready for either the
      straight or the diverging route.
    meaning:
      here: normal
      reduce: {freight: 40}
      next: 40
      second: stop
      provisos:
        - Before a control point with a 40 mph turnout, be ready for either route
    see: [9.2.4P]
    note: >-
      One undated text adds that you need no longer be ready to stop once you see the next signal
      showing better than Approach or Diverging Approach.
    appearances:
      - look: FY
        basis: documented
        sources: [up08, proviso, auran08, dialects]
        note: The 2018 flashcards show one head only with a C plate, which is taken as an omission.
      - {look: FY/R, basis: documented, sources: [deck18, up08]}
      - {look: FY/R/R, basis: documented, sources: [deck18, up08]}
      - {look: FY/D/R, basis: documented, sources: [deck18]}
      - {look: FY/D, basis: documented, sources: [deck18]}
      - {look: FY/D/D, basis: documented, sources: [deck18]}
      - look: dwarf FY
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.

  - rule: 9.2.4P
    name: Advance Approach Passenger
    indication: >-
      Proceed, and be ready to stop at the second signal. Freight trains above 40 mph slow to 40
      mph at once. Passenger trains must be ready to pass the next signal at no more than 60 mph.
      The signal must carry a C plate.
    meaning:
      here: normal
      reduce: {freight: 40}
      next: {passenger: 60, freight: 40}
      second: stop
    see: [9.2.4]
    doubt: The rule number and the freight figure of 40 mph are recalled. No source gives them.
    appearances:
      - {look: FY +C, basis: documented, sources: [deck18]}
      - {look: FY/R +C, basis: documented, sources: [deck18]}
      - {look: FY/R/R +C, basis: documented, sources: [deck18]}
      - {look: FY/D +C, basis: documented, sources: [deck18]}
      - {look: FY/D/D +C, basis: documented, sources: [deck18]}

  - rule: 9.2.5
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, at the prescribed speed
      through its turnout.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    appearances:
      - {look: Y/Y, basis: documented, sources: [deck18, up08, proviso]}
      - {look: Y/Y/R, basis: documented, sources: [deck18, up08]}
      - {look: Y/R/Y, basis: documented, sources: [deck18, up08]}
      - {look: Y/Y/D, basis: documented, sources: [deck18]}

  - rule: 9.2.6
    name: Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal, with no part of the train or engine
      past it. At once, freight trains above 30 mph slow to 30 mph, and passenger trains above 40
      mph slow to 40 mph.
    meaning: {here: normal, reduce: {passenger: 40, freight: 30}, next: stop}
    note: >-
      The passenger figure was 45 mph in 2008. One undated text adds that you need no longer be
      ready to stop once you see the next signal showing a proceed aspect, and may speed up when
      the leading wheels are past it.
    appearances:
      - {look: Y, basis: documented, sources: [deck18, up08, proviso, auran08]}
      - {look: Y/R, basis: documented, sources: [deck18, up08]}
      - {look: Y/R/R, basis: documented, sources: [deck18, up08]}
      - {look: Y/D/R, basis: documented, sources: [deck18]}
      - {look: Y/D, basis: documented, sources: [deck18]}
      - {look: Y/D/D, basis: documented, sources: [deck18]}
      - {look: D/Y, basis: documented, sources: [deck18]}
      - look: dwarf Y
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.

  - rule: 9.2.7
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to go by the next signal at Restricted Speed, and at no more than 15
      mph.
    meaning: {here: normal, next: restricted, cap: 15}
    see: [restricted-speed]
    appearances:
      - {look: Y/L, basis: documented, sources: [deck18, up12, proviso]}
      - {look: Y/L/R, basis: documented, sources: [deck18, up12]}
      - look: Y/FR
        basis: documented
        sources: [deck18, up08]
        note: Added in 2012.
      - look: Y/FR/R
        basis: inferred
        sources: [upnotes]
        note: Only in one simulator driver's notes, which repeat their BNSF page here.

  - rule: 9.2.8
    name: Diverging Clear Limited
    indication: Take the diverging route, at no more than 40 mph through the turnout.
    meaning: {here: 40, route: diverging}
    appearances:
      - {look: R/FG, basis: documented, sources: [deck18, up08]}
      - {look: R/FG/R, basis: documented, sources: [up08]}

  - rule: 9.2.9
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [deck18, up08, proviso]}
      - {look: R/G/R, basis: documented, sources: [deck18, up08]}
      - {look: R/R/G, basis: documented, sources: [deck18, up08]}
      - {look: R/G/D, basis: documented, sources: [deck18]}
      - look: dwarf R/G
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.

  - rule: 9.2.10
    name: Diverging Advance Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the second signal. Freight trains above 40 mph slow to 40 mph at once.
      Passenger trains must be ready to pass the next signal at no more than 40 mph. If the signal
      comes before a control point with a 40 mph turnout, be ready for either the straight or the
      diverging route.
    meaning:
      here: prescribed
      route: diverging
      reduce: {freight: 40}
      next: 40
      second: stop
      provisos:
        - Before a control point with a 40 mph turnout, be ready for either route
    see: [9.2.10P]
    note: >-
      The freight figure is from a text that seems older, and that slows every train to 40 mph at
      once.
    appearances:
      - {look: R/FY, basis: documented, sources: [deck18, up08, proviso]}
      - {look: R/FY/R, basis: documented, sources: [deck18, up08]}
      - {look: R/R/FY, basis: documented, sources: [deck18, up08]}

  - rule: 9.2.10P
    name: Diverging Advance Approach Passenger
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the second signal. At once, freight trains above 40 mph slow to 40 mph, and
      passenger trains above 60 mph slow to 60 mph. The signal must carry a C plate.
    meaning:
      here: prescribed
      route: diverging
      reduce: {passenger: 60, freight: 40}
      second: stop
    see: [9.2.10]
    doubt: The rule number and the freight figure of 40 mph are recalled. No source gives them.
    appearances:
      - {look: R/FY +C, basis: documented, sources: [deck18]}
      - {look: R/FY/R +C, basis: documented, sources: [deck18]}

  - rule: 9.2.11
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop short of the next signal, with no part of the train or engine past it. At
      once, freight trains above 30 mph slow to 30 mph, and passenger trains above 40 mph slow to
      40 mph.
    meaning: {here: prescribed, route: diverging, reduce: {passenger: 40, freight: 30}, next: stop}
    note: >-
      The source of the 30 mph names no kind of train. It is taken as the freight figure, as in
      9.2.6.
    appearances:
      - {look: R/Y, basis: documented, sources: [deck18, up08]}
      - {look: R/Y/R, basis: documented, sources: [deck18, up08]}
      - {look: R/R/Y, basis: documented, sources: [deck18, up08]}
      - {look: R/Y/D, basis: documented, sources: [deck18]}
      - look: dwarf R/Y
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.

  - rule: 9.2.12
    name: Diverging Approach Diverging
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to take a diverging route at the next signal, at the prescribed speed through its
      turnout.
    meaning: {here: prescribed, route: diverging, next: prescribed, next_route: diverging}
    appearances:
      - {look: R/Y/Y, basis: documented, sources: [deck18, up08]}

  - rule: 9.2.13
    name: Restricting
    indication: >-
      Move at Restricted Speed, and keep within the prescribed speed through any turnouts. No stop
      is needed first.
    meaning:
      here: restricted
      provisos:
        - Keep within the prescribed speed through any turnouts
    see: [restricted-speed]
    appearances:
      - {look: FR, basis: documented, sources: [deck18, up12]}
      - {look: L, basis: documented, sources: [deck18, up08]}
      - {look: R/L, basis: documented, sources: [deck18, up12]}
      - {look: R/L/D, basis: documented, sources: [deck18]}
      - {look: R/L/R, basis: documented, sources: [deck18, up12]}
      - {look: R/R/L, basis: documented, sources: [deck18, up12]}
      - {look: D/L, basis: documented, sources: [deck18]}
      - {look: D/FR/R, basis: documented, sources: [deck18]}
      - {look: L/R, basis: documented, sources: [deck18, up12]}
      - {look: L/R/R, basis: documented, sources: [deck18, up12]}
      - {look: FR/R, basis: documented, sources: [deck18, up08]}
      - {look: R/R/FR, basis: documented, sources: [deck18, up08]}
      - {look: D/FR, basis: documented, sources: [deck18, up12]}
      - {look: FR/D/R, basis: documented, sources: [deck18]}
      - {look: FR/D/D, basis: documented, sources: [deck18, up12]}
      - {look: D/FR/D, basis: documented, sources: [deck18, up12]}
      - {look: FR/D, basis: documented, sources: [deck18, up12]}
      - {look: R/FR, basis: documented, sources: [deck18, up08]}
      - {look: FR/R/R, basis: documented, sources: [deck18, up08]}
      - {look: R/FR/R, basis: documented, sources: [deck18, up12]}
      - {look: D/D/FR, basis: documented, sources: [deck18, up12]}
      - {look: R/D/FR, basis: documented, sources: [deck18]}
      - look: R +G
        basis: documented
        sources: [up08]
        doubt: Found in the 2008 rules only. The plate may have been withdrawn.
      - look: dwarf FR
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.
      - look: dwarf L
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.

  - rule: 9.2.14
    name: Restricted Proceed
    indication: >-
      Move at Restricted Speed. No stop is needed first. The signal must carry a number plate.
    meaning: {here: restricted}
    see: [restricted-speed]
    appearances:
      - {look: R +number, basis: documented, sources: [deck18, up08]}
      - {look: R/R +number, basis: documented, sources: [deck18]}
      - {look: R/R/R +number, basis: documented, sources: [deck18]}
      - {look: R/D +number, basis: documented, sources: [deck18]}

  - rule: 9.2.15
    name: Stop
    indication: >-
      Stop short of the signal, with no part of the train or engine past it. This signal has no
      number plate.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [deck18, up08]}
      - {look: R/R, basis: documented, sources: [deck18, up08]}
      - {look: R/R/R, basis: documented, sources: [deck18, up08]}
      - {look: R/D, basis: documented, sources: [deck18]}
      - {look: R/R/D, basis: documented, sources: [deck18]}
      - look: dwarf R
        basis: inferred
        sources: [memory]
        note: No source shows a UP dwarf. It is recalled to read as a high signal.

  - rule: 9.2.16
    name: Diverging Approach Clear Fifty
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout. Freight
      trains above 50 mph slow to 50 mph at once. Passenger trains must be ready to pass the next
      signal at no more than 50 mph. If the signal comes before a control point with a 50 mph
      turnout, be ready to diverge again.
    meaning:
      here: prescribed
      route: diverging
      reduce: {freight: 50}
      next: 50
      provisos:
        - Before a control point with a 50 mph turnout, be ready to diverge
    doubt: The freight clause is recalled. No source gives it.
    appearances:
      - {look: R/Y/G, basis: documented, sources: [deck18, up08]}

  - name: Number Plate
    kind: plaque
    indication: Makes a steady all-red signal Restricted Proceed (9.2.14) rather than Stop (9.2.15).
    plaque: number
    may_change: [9.2.15]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.

  - name: Grade Plate
    kind: plaque
    indication: Makes a red signal Restricting (9.2.13).
    plaque: G
    may_change: [9.2.14, 9.2.15]
    doubt: Found in the 2008 rules only. It may have been withdrawn.
    appearances:
      - look: plaque yellow-disc "G"
        basis: inferred
        sources: [up08, memory]
        note: The shape and colours are assumed.

  - name: C Plate
    kind: plaque
    indication: >-
      Turns Advance Approach (9.2.4) and Diverging Advance Approach (9.2.10) into their Passenger
      forms, 9.2.4P and 9.2.10P.
    plaque: C
    may_change: [9.2.4, 9.2.10]
    note: Recalled as belonging to the Chicago commuter lines.
    appearances:
      - look: plaque white-plate "C"
        basis: inferred
        sources: [deck18, memory]
        note: The shape and colours are assumed.

  - name: Distant Plate
    kind: plaque
    indication: Marks a distant signal, which shows 9.1.1, 9.1.2 or 9.1.3.
    plaque: D
    may_change: all
    appearances:
      - look: plaque white-plate "D"
        basis: inferred
        sources: [up08, memory]
        note: The shape and colours are assumed.

  - name: Advance Speed Sign
    kind: sign
    indication: A lower speed limit lies ahead. Be ready to keep within the speed shown.
    see: [speed-reduction-sign]
    note: How far ahead it stands was not found.
    appearances:
      - look: sign yellow-arrow-board-white-panel "40"
        basis: inferred
        sources: [upnotes, signage]
        note: Drawn from descriptions. No picture was seen.

  - name: Speed Reduction Sign
    kind: sign
    indication: A lower speed limit starts here. Keep within the speed shown.
    appearances:
      - look: sign yellow-arrow-board "40"
        basis: inferred
        sources: [upnotes, signage]
        note: Drawn from descriptions. No picture was seen.

  - name: Speed Increase Sign
    kind: sign
    indication: The speed limit rises here.
    note: >-
      The railroad's rule for this sign was not read. Other books hold the lower speed until the
      rear of the train is past.
    appearances:
      - look: sign green-arrow-board "60"
        basis: inferred
        sources: [upnotes, signage]
        note: Drawn from descriptions. No picture was seen.

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision. Watch for broken rail, and never exceed 20
      mph.
    defines: restricted
    note: A summary of General Code Rule 6.27. UP's own wording was not read.
