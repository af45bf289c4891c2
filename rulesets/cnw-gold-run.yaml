format: 1
id: cnw-gold-run
name: Cascade & North Western, Gold Run District
short_name: Cascade Gold Run
railroad: Cascade & North Western
other_names: [Cascade, Gold Run]
status: fictional
trust: Not a real railroad. The rules are from a chart's text, and every look is a design.
edition: Gold Run District rules, undated chart
territory: The Gold Run District.
note: >-
  The Cascade appears to be fictional, and is not the Chicago & North Western. No picture of its
  signals was found. Every look is a design, modelled on the sources cited.
include:
  - cnw/doll-arms
  - cnw/bracketed-signals
  - cnw/yard-limits
  - cnw/yellow-flag
  - cnw/approach-flag
  - cnw/red-flag
  - cnw/green-flag
  - cnw/speed-restriction
  - cnw/advance-speed-restriction
  - cnw/resume-speed

speeds:
  limited: {mph: 45, sources: [chart]}
  medium: {mph: 30, sources: [chart]}
  slow: {mph: 15, sources: [chart]}
  restricted: {mph: 15, sources: [chart]}

rules:
  - rule: 9.3.1G
    name: Clear
    indication: >-
      Proceed, within the posted speed. Where a form is drawn with a number plate, it needs that
      plate.
    meaning: {here: normal}
    appearances:
      - {look: G +number, basis: inferred, sources: [chart, aar46]}
      - {look: staggered G/R +number, basis: inferred, sources: [chart, aar46]}
      - {look: G/R/R, basis: inferred, sources: [chart, aar46]}
      - {look: semaphore 90:pointed, basis: inferred, sources: [chart, aar46, uq]}
      - {look: semaphore 90:square/0:square, basis: inferred, sources: [chart, aar46, uq]}
      - {look: semaphore 90:square/0:square/0:square, basis: inferred, sources: [chart, aar46, uq]}

  - rule: 9.3.2G
    name: Advance Approach Medium
    indication: >-
      Proceed, and be ready to pass the second signal at no more than Medium Speed. Freight trains
      above 50 mph at this signal slow to 50 mph at once. Every train passes the next signal at no
      more than 40 mph.
    meaning: {here: normal, reduce: {freight: 50}, next: 40, second: medium}
    appearances:
      - {look: G/Y, basis: inferred, sources: [aar46]}
      - {look: G/Y/R, basis: inferred, sources: [aar46]}
      - {look: semaphore 90:pointed/45:pointed, basis: inferred, sources: [aar46, uq]}
      - {look: semaphore 90:square/45:square/0:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.3G
    name: Approach Limited
    indication: Proceed, and be ready to pass the next signal at no more than Limited Speed.
    meaning: {here: normal, next: limited}
    appearances:
      - {look: Y/G/G, basis: inferred, sources: [aar46]}
      - {look: semaphore 45:square/90:square/90:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.4G
    name: Approach Medium
    indication: >-
      Proceed, and be ready to pass the next signal at no more than Medium Speed. Freight trains
      above 40 mph at this signal slow to 40 mph at once. Passenger trains above 50 mph slow to 50
      mph, or lower if safety requires.
    meaning: {here: normal, reduce: {passenger: 50, freight: 40}, next: medium}
    appearances:
      - {look: Y/G, basis: inferred, sources: [aar46]}
      - {look: Y/G/R, basis: inferred, sources: [aar46]}
      - {look: semaphore 45:pointed/90:pointed, basis: inferred, sources: [aar46, uq]}
      - {look: semaphore 45:square/90:square/0:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.5G
    name: Approach Slow
    indication: >-
      Proceed, and be ready to pass the next signal at no more than Slow Speed. Freight trains
      above 30 mph at this signal slow to 30 mph at once. Passenger trains above 40 mph slow to 40
      mph, or lower if safety requires.
    meaning: {here: normal, reduce: {passenger: 40, freight: 30}, next: slow}
    appearances:
      - {look: Y/R/G, basis: inferred, sources: [aar46]}
      - {look: semaphore 45:square/0:square/90:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.6G
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to go by the next signal at Restricted Speed, or to stop if need be.
      Freight trains above 30 mph at this signal slow to 30 mph at once. Passenger trains above 40
      mph slow to 40 mph, or lower if safety requires.
    meaning: {here: normal, reduce: {passenger: 40, freight: 30}, next: restricted}
    appearances:
      - {look: Y/R/Y, basis: inferred, sources: [aar46]}
      - {look: semaphore 45:square/0:square/45:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.7G
    name: Limited Clear
    indication: >-
      Take the diverging route at no more than Limited Speed. Go back to posted speed once the
      whole train is clear of all turnouts and interlocking devices.
    meaning: {here: limited, route: diverging}
    appearances:
      - {look: R/G/G, basis: inferred, sources: [aar46]}
      - {look: semaphore 0:square/90:square/90:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.8G
    name: Limited to Medium
    indication: >-
      Take the diverging route at no more than Limited Speed through the turnouts, and be ready to
      stop at the second signal. Freight trains above 40 mph at this signal slow to 40 mph at
      once. Every train passes the next signal at no more than 30 mph.
    meaning: {here: limited, route: diverging, reduce: {freight: 40}, next: 30, second: stop}
    note: >-
      The name and the wording disagree in the chart: the wording also calls for a stop at the
      second signal. The meaning here follows the wording.
    appearances:
      - {look: R/G/Y, basis: inferred, sources: [aar46]}
      - {look: semaphore 0:square/90:square/45:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.9G
    name: Medium Clear
    indication: >-
      Take the diverging route at no more than Medium Speed. Go back to posted speed once the
      whole train is clear of all turnouts and interlocking devices.
    meaning: {here: medium, route: diverging}
    appearances:
      - {look: R/G/R, basis: inferred, sources: [aar46]}
      - {look: R/G, basis: inferred, sources: [aar46]}
      - {look: semaphore 0:square/90:square/0:square, basis: inferred, sources: [aar46, uq]}
      - {look: semaphore 0:square/90:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.10G
    name: Medium to Medium
    indication: >-
      Take the diverging route at no more than Medium Speed through the turnouts. Keep within
      Medium Speed as far as the next signal, and pass it at no more than 30 mph.
    meaning: {here: medium, route: diverging, then: medium, next: 30}
    appearances:
      - {look: R/Y/G, basis: inferred, sources: [norac]}
      - {look: semaphore 0:square/45:square/90:square, basis: inferred, sources: [norac, uq]}

  - rule: 9.2.11G
    name: Medium to Slow
    indication: >-
      Take the diverging route at no more than Medium Speed through the turnouts. Keep within
      Medium Speed as far as the next signal, and pass it at no more than 15 mph.
    meaning: {here: medium, route: diverging, then: medium, next: 15}
    note: The chart numbers this rule 9.2, though it stands in the 9.3 sequence.
    appearances:
      - {look: R/Y/Y, basis: inferred, sources: [bradmac]}
      - {look: semaphore 0:square/45:square/45:square, basis: inferred, sources: [bradmac, uq]}

  - rule: 9.2.12G
    name: Medium Approach Stop
    indication: >-
      Take the diverging route at no more than Medium Speed, and be ready to stop short of the
      next signal, with no part of the train or engine past it. A semaphore must have square
      blades.
    meaning: {here: medium, route: diverging, then: medium, next: stop}
    note: The chart numbers this rule 9.2, though it stands in the 9.3 sequence.
    appearances:
      - {look: R/Y/R, basis: inferred, sources: [chart, aar46]}
      - {look: semaphore 0:square/45:square/0:square, basis: inferred, sources: [chart, aar46, uq]}
      - {look: semaphore 0:square/45:square, basis: inferred, sources: [chart, aar46, uq]}

  - rule: 9.3.13G
    name: Approach Stop
    indication: >-
      Proceed, and be ready to stop short of the next signal, with no part of the train or engine
      past it. Freight trains above 30 mph at this signal slow to 30 mph at once. Passenger trains
      above 40 mph slow to 40 mph, or lower if safety requires. Where a form is drawn with a
      number plate, it needs that plate.
    meaning: {here: normal, reduce: {passenger: 40, freight: 30}, next: stop}
    appearances:
      - {look: Y +number, basis: inferred, sources: [chart, aar46]}
      - {look: staggered Y/R +number, basis: inferred, sources: [chart, aar46]}
      - {look: Y/R/R, basis: inferred, sources: [chart, aar46]}
      - {look: semaphore 45:pointed, basis: inferred, sources: [chart, aar46, uq]}
      - {look: semaphore 45:square/0:square, basis: inferred, sources: [chart, aar46, uq]}
      - {look: semaphore 45:square/0:square/0:square, basis: inferred, sources: [chart, aar46, uq]}

  - rule: 9.3.14G
    name: Slow Clear
    indication: >-
      Take the diverging route at no more than Slow Speed. Go back to posted speed once the whole
      train is clear of all turnouts and interlocking devices.
    meaning: {here: slow, route: diverging}
    appearances:
      - {look: R/R/G, basis: inferred, sources: [aar46]}
      - {look: dwarf G, basis: inferred, sources: [aar46]}
      - {look: semaphore 0:square/0:square/90:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.3.15G
    name: Restricting
    indication: >-
      Move at Restricted Speed, and keep within the prescribed speed through any turnouts. A
      semaphore must have pointed or square blades, as drawn.
    meaning:
      here: restricted
      provisos:
        - Keep within the prescribed speed through any turnouts
    appearances:
      - {look: R/R/Y, basis: inferred, sources: [chart, aar46]}
      - {look: R/Y, basis: inferred, sources: [chart, aar46]}
      - {look: dwarf Y, basis: inferred, sources: [chart, aar46]}
      - {look: semaphore 0:square/0:square/45:square, basis: inferred, sources: [chart, aar46, uq]}
      - {look: semaphore 0:pointed/45:pointed, basis: inferred, sources: [chart, aar46, uq]}

  - rule: 9.3.16G
    name: Restricted Proceed
    indication: >-
      Move at Restricted Speed. The signal must have a grade placard, and either a number plate or
      a pointed blade.
    meaning: {here: restricted}
    appearances:
      - {look: R +number +G, basis: inferred, sources: [chart, bnsf96]}
      - {look: staggered R/R +number +G, basis: inferred, sources: [chart, bnsf96]}
      - {look: semaphore 0:pointed +G, basis: inferred, sources: [chart, bnsf96, uq]}

  - rule: 9.3.17G
    name: Stop Then Proceed
    indication: >-
      Stop short of the signal, with no part of the train or engine past it, and then move on at
      Restricted Speed. The signal must have a number plate or a pointed blade.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: R +number, basis: inferred, sources: [chart, aar46]}
      - {look: staggered R/R +number, basis: inferred, sources: [chart, aar46]}
      - {look: semaphore 0:pointed, basis: inferred, sources: [chart, aar46, uq]}
      - {look: semaphore 0:pointed/0:pointed, basis: inferred, sources: [chart, aar46, uq]}

  - rule: 9.3.18G
    name: Stop
    indication: Stop short of the signal, with no part of the train or engine past it.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: inferred, sources: [aar46]}
      - {look: R/R, basis: inferred, sources: [aar46]}
      - {look: R, basis: inferred, sources: [aar46]}
      - {look: dwarf R, basis: inferred, sources: [aar46]}
      - {look: semaphore 0:square, basis: inferred, sources: [aar46, uq]}
      - {look: semaphore 0:square/0:square, basis: inferred, sources: [aar46, uq]}
      - {look: semaphore 0:square/0:square/0:square, basis: inferred, sources: [aar46, uq]}

  - rule: 9.2.1
    name: Distant Clear
    indication: >-
      Proceed. If delayed between here and the block signal that follows, be ready to stop short
      of that signal, with no part of the train or engine past it. The signal must have a fishtail
      arm.
    meaning:
      here: normal
      block: false
      provisos:
        - If delayed, be ready to stop at the next block signal
    appearances:
      - {look: semaphore 90:fishtail, basis: inferred, sources: [chart, cnj]}

  - rule: 9.2.2
    name: Distant Approach
    indication: >-
      Proceed, and be ready to stop short of the next signal, with no part of the train or engine
      past it. The signal must have a fishtail arm.
    meaning: {here: normal, next: stop, block: false}
    appearances:
      - {look: semaphore 45:fishtail, basis: inferred, sources: [chart, cnj]}

  - rule: 9.2.3
    name: Distant Approach Medium
    indication: >-
      Proceed, and be ready to pass the next signal at no more than Medium Speed. If delayed
      between here and the block signal that follows, be ready to stop short of that signal, with
      no part of the train or engine past it. The signal must have a fishtail arm.
    meaning:
      here: normal
      next: medium
      block: false
      provisos:
        - If delayed, be ready to stop at the next block signal
    appearances:
      - {look: semaphore 45:fishtail/90:fishtail, basis: inferred, sources: [chart, aar46]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes an all-red signal Stop Then Proceed (9.3.17G) rather than Stop (9.3.18G). The one-head
      and staggered forms of Clear and Approach Stop need it too.
    plaque: number
    may_change: [9.3.18G]
    note: >-
      The chart has no entry of its own for this plate. It follows from the rules that require it.
    appearances:
      - {look: plaque white-number-plate "1234", basis: inferred, sources: [memory]}

  - rule: 9.3.16G
    name: Grade Placard
    kind: plaque
    indication: >-
      On a block signal outside an interlocking that also has a number plate, this turns Stop Then
      Proceed (9.3.17G) into Restricted Proceed (9.3.16G).
    plaque: G
    may_change: [9.3.17G]
    note: >-
      The chart cites 9.2.16G and 9.2.17G here, for the rules that it prints as 9.3.16G and
      9.3.17G.
    appearances:
      - {look: plaque yellow-disc "G", basis: inferred, sources: [bnsf96, memory]}

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision, short of a train, an engine, a railroad
      car, an obstruction, workers or equipment fouling the track, a Stop signal, a derail, a
      broken rail or a switch that is lined wrongly. Never exceed 15 mph.
    defines: restricted
