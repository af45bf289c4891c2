format: 1
id: csx
name: CSX standard signals
short_name: CSX
railroad: CSX
other_names: [CSX Transportation, CSXT, Seaboard]
year: 2004
region: Eastern US
status: in-use
trust: >-
  Meanings follow the book's text. Its pictures were not seen: the looks are hobbyists' copies of
  other editions. Semaphores and some dwarfs are inferred from the B&O's older books.
edition: October 1, 2004, 1281 series
territory: Lines owned or operated by CSX that are signalled under Rules 1281 to 1298.
note: The book gives no speed a figure. The figures here come from secondary sources.
heads: colour-light
include: [csx]

speeds:
  limited: {mph: 45, sources: [MCI, DJS]}
  medium: {mph: 30, sources: [MCI, DJS]}
  slow: {mph: 15, sources: [MCI, DJS]}
  restricted: {mph: 15, sources: [TR-SPD]}

rules:
  - rule: 1281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: G/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: G, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf G/G, basis: documented, sources: [J98, SIGCTL]}
      - {look: staggered G/D, basis: inferred, sources: [chart, J98]}
      - {look: cpl G+top:W, basis: documented, sources: [CSX87, JBO09, MCI]}
      - {look: dwarf cpl G+top:W, basis: documented, sources: [CSX87, JBO80]}
      - look: semaphore 90/0/0
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 90/0
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 90
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.

  - rule: 1281-B
    name: Approach Limited
    indication: Proceed, and reach the next signal at no more than Limited Speed.
    meaning: {here: normal, next: limited}
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: Y/FG, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf Y/FG, basis: documented, sources: [J98]}
      - {look: staggered Y/FG, basis: inferred, sources: [chart, J98]}
      - {look: cpl G+top-left:FW, basis: documented, sources: [CSX87, JBO09]}
      - {look: cpl G+top-left:W +triangle, basis: documented, sources: [CSX87, JBO80]}
      - {look: dwarf cpl G+top-left:FW, basis: inferred, sources: [PL-BO, RSUS]}

  - rule: 1281-C
    name: Limited Clear
    indication: >-
      Hold to Limited Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed.
    meaning:
      here: limited
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/FG/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: R/FG, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf R/FG, basis: documented, sources: [J98, SIGCTL]}
      - {look: cpl G+bottom:FW, basis: documented, sources: [CSX87, JBO09]}
      - {look: cpl G+bottom:W +triangle, basis: documented, sources: [CSX87, JBO80]}
      - {look: dwarf cpl G+bottom:FW, basis: inferred, sources: [PL-BO, RSUS]}

  - rule: 1281-D
    name: Limited Approach
    indication: >-
      Hold to Limited Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed, and be ready to stop at the next signal.
    meaning:
      here: limited
      next: stop
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/FY/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: R/FY, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf R/FY, basis: documented, sources: [J98, SIGCTL]}

  - rule: 1282
    name: Approach Medium
    indication: Proceed, and reach the next signal at no more than Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: Y/G, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf Y/G, basis: documented, sources: [J98, SIGCTL]}
      - {look: staggered Y/G, basis: inferred, sources: [chart, J98]}
      - {look: cpl G+top-left:W, basis: documented, sources: [CSX87, JBO09, MCI]}
      - {look: dwarf cpl G+top-left:W, basis: documented, sources: [CSX87, JBO80]}
      - look: semaphore 45/90/0
        basis: inferred
        sources: [JSEM]
        doubt: The B&O had this in 1969, but a copy of its 1980 book lacks it.
      - look: semaphore 45/90
        basis: inferred
        sources: [JSEM]
        doubt: The B&O had this in 1969, but a copy of its 1980 book lacks it.

  - rule: 1282-A
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - {look: Y/Y/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: Y/Y, basis: documented, sources: [J98, SIGCTL]}
      - {look: staggered Y/Y, basis: inferred, sources: [chart, J98]}

  - rule: 1283
    name: Medium Clear
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed.
    meaning:
      here: medium
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/G/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: R/G, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf R/G, basis: documented, sources: [J98, SIGCTL]}
      - {look: cpl G+bottom:W, basis: documented, sources: [CSX87, JBO09, MCI]}
      - {look: dwarf cpl G+bottom:W, basis: documented, sources: [CSX87, JBO80]}
      - look: semaphore 0/90/0
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.

  - rule: 1283-A
    name: Medium Approach Medium
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed, and reach the next signal at no more than Medium Speed.
    meaning:
      here: medium
      next: medium
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/Y/FG, basis: documented, sources: [J98, SIGCTL]}
      - {look: cpl G+bottom-left:W, basis: documented, sources: [CSX87, JBO09, MCI]}
      - {look: dwarf cpl G+bottom-left:W, basis: documented, sources: [CSX87, JBO80]}

  - rule: 1283-B
    name: Medium Approach Slow
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed, and reach the next signal at no more than Slow Speed.
    meaning:
      here: medium
      next: slow
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/Y/G, basis: documented, sources: [J98, SIGCTL]}
      - {look: cpl G+bottom-right:Y, basis: documented, sources: [JBO09, MCI, FU]}
      - look: dwarf cpl G+bottom-right:Y
        basis: inferred
        sources: [JBO80, PL-BO, FU]
        note: As in the B&O's books, and like the high signal. No source shows this dwarf for CSX.

  - rule: 1283-C
    name: Medium Advance Approach
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed, and be ready to stop at the second signal.
    meaning:
      here: medium
      second: stop
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/Y/Y, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf Y/Y, basis: documented, sources: [J98, SIGCTL]}

  - rule: 1284
    name: Approach Slow
    indication: Proceed, and reach the next signal at no more than Slow Speed.
    meaning: {here: normal, next: slow}
    appearances:
      - {look: Y/R/G, basis: documented, sources: [J98, SIGCTL, PL-SK]}
      - look: staggered Y/R/G
        basis: inferred
        sources: [chart, J98]
        doubt: The book lights offset heads for this rule, but their number and layout are a guess.
      - {look: cpl G+top-right:Y, basis: documented, sources: [JBO09, MCI, FU]}
      - look: dwarf cpl G+top-right:Y
        basis: inferred
        sources: [JBO80, PL-BO, FU]
        note: As in the B&O's books, and like the high signal. No source shows this dwarf for CSX.

  - rule: 1285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      at once, as soon as the engine passes this signal.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y/R/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: Y/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: Y, basis: documented, sources: [J98, SIGCTL]}
      - {look: staggered Y/D, basis: inferred, sources: [chart, J98]}
      - {look: cpl Y+top:W, basis: documented, sources: [BO69, JBO09]}
      - look: dwarf cpl Y+top:W
        basis: inferred
        sources: [BO69, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 45/0/0
        basis: inferred
        sources: [BO69, JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 45/0
        basis: inferred
        sources: [BO69, JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 45
        basis: inferred
        sources: [BO69, JSEM]
        note: As in the B&O's books. No source shows it under CSX's rules.
        shared: >-
          Rule 1280 gives no weight to a number plate or a blade here, and no source shows what
          tells 1285 from 1285-A. The look of 1285-A is a guess.

  - rule: 1285-A
    name: Distant Signal
    indication: >-
      Be ready to stop at the next signal. This signal tells only of that signal, and nothing of
      the track ahead.
    meaning: {here: normal, next: stop, block: false}
    appearances:
      - look: semaphore 45
        basis: inferred
        sources: [CSX87, TR-DIST]
        doubt: No source shows this aspect. The look is a guess from general practice.
        shared: >-
          Rule 1280 gives no weight to a number plate or a blade here, and no source shows what
          tells 1285 from 1285-A. The look of 1285-A is a guess.

  - rule: 1286
    name: Medium Approach
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed, and be ready to stop at the next signal.
    meaning:
      here: medium
      next: stop
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/Y/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: R/Y, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf R/Y, basis: documented, sources: [J98, SIGCTL]}
      - {look: cpl Y+bottom:W, basis: documented, sources: [JBO09, MCI]}
      - look: dwarf cpl Y+bottom:W
        basis: inferred
        sources: [JBO80, PL-BO]
        note: As in the B&O's books, and like the high signal. No source shows this dwarf for CSX.
      - look: semaphore 0/45/0
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.

  - rule: 1287
    name: Slow Clear
    indication: >-
      Hold to Slow Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed.
    meaning:
      here: slow
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/R/G, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf G/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf G, basis: documented, sources: [J98, SIGCTL]}
      - {look: cpl FG, basis: documented, sources: [JBO09, MTAIRY]}
      - {look: dwarf cpl FG, basis: inferred, sources: [PL-BO, RSUS]}

  - rule: 1287-A
    name: Slow Approach Slow
    indication: >-
      Hold to Slow Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed, and reach the next signal at no more than Slow Speed.
    meaning:
      here: slow
      next: slow
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: cpl G, basis: documented, sources: [JBO09, MTAIRY]}
      - look: dwarf cpl G
        basis: inferred
        sources: [JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 0/0/90
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 0/90
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.

  - rule: 1288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed, and be ready to stop at the next signal.
    meaning:
      here: slow
      next: stop
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/R/Y, basis: documented, sources: [J98, SIGCTL, PL-SK]}
      - {look: dwarf Y/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf Y, basis: documented, sources: [J98, SIGCTL]}
      - {look: cpl Y, basis: documented, sources: [BO69, JBO09]}
      - look: dwarf cpl Y
        basis: inferred
        sources: [BO69, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.

  - rule: 1290
    name: Restricting
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    appearances:
      - {look: R/R/L, basis: documented, sources: [J98, SIGCTL]}
      - {look: R/L, basis: documented, sources: [J98, SIGCTL]}
      - {look: L, basis: documented, sources: [J98, SIGCTL]}
      - {look: R/L/R, basis: inferred, sources: [J98]}
      - {look: L/R/R, basis: inferred, sources: [J98]}
      - {look: L/R, basis: inferred, sources: [J98]}
      - {look: dwarf R/L, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf L, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf L/R, basis: inferred, sources: [J98]}
      - {look: staggered R/L, basis: inferred, sources: [chart, J98]}
      - {look: cpl L, basis: documented, sources: [JBO09, PL-BO]}
      - look: dwarf cpl L
        basis: inferred
        sources: [JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 0/0/45:L
        basis: inferred
        sources: [JSEM, JBO80]
        note: The lunar lamp is as in the B&O's books. The angle of the arm is deduced.
      - look: semaphore 0/45:L
        basis: inferred
        sources: [JSEM, JBO80]
        note: The lunar lamp is as in the B&O's books. The angle of the arm is deduced.
      - look: dwarf semaphore 45:L
        basis: inferred
        sources: [JSEM, JBO80]
        note: The lunar lamp is as in the B&O's books. The angle of the arm is deduced.

  - rule: 1291
    name: Restricted Proceed
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    appearances:
      - {look: R/R/R +number, basis: documented, sources: [SIGCTL, chart, TR-G]}
      - {look: R/R +number, basis: documented, sources: [SIGCTL, chart, TR-G]}
      - {look: R +number, basis: documented, sources: [SIGCTL, chart, TR-G]}
      - {look: R/R +P, basis: inferred, sources: [chart]}
      - {look: R +P, basis: inferred, sources: [chart]}
      - {look: dwarf R/R +number, basis: documented, sources: [SIGCTL, chart, TR-G]}
      - {look: dwarf R +number, basis: documented, sources: [SIGCTL, chart, TR-G]}
      - {look: staggered R/D +number, basis: inferred, sources: [chart, J98]}
      - {look: cpl R+top:W, basis: documented, sources: [BO69, JBO09, MTAIRY]}
      - look: cpl R+bottom:W
        basis: inferred
        sources: [BO69]
        doubt: Known only from the B&O's older books. It may have gone by 2004.
      - look: dwarf cpl R+top:W
        basis: inferred
        sources: [BO69]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: dwarf cpl R+bottom:W
        basis: inferred
        sources: [BO69]
        doubt: Known only from the B&O's older books. It may have gone by 2004.
      - look: semaphore 0 +number
        basis: inferred
        sources: [BO69, JSEM]
        note: As in the B&O's books. No source shows it under CSX's rules.

  - rule: 1292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: R/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: R, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf R/R, basis: documented, sources: [J98, SIGCTL]}
      - {look: dwarf R, basis: documented, sources: [J98, SIGCTL]}
      - {look: staggered R/D, basis: inferred, sources: [chart, J98]}
      - {look: cpl R, basis: documented, sources: [JBO09]}
      - look: dwarf cpl R
        basis: inferred
        sources: [JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 0/0/0
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: semaphore 0/0
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.
      - look: dwarf semaphore 0
        basis: inferred
        sources: [JSEM, JBO80]
        note: As in the B&O's books. No source shows it under CSX's rules.

  - rule: 1293
    name: Stop and Check
    indication: >-
      Stop, and check the position of the drawbridge, spring switch, derails, or gates that
      protect a railroad crossing. If the way is clear and they are set properly, move on at
      Restricted Speed. A C marker identifies this signal.
    meaning: {here: stop-then-proceed, purpose: stop-and-check}
    appearances:
      - {look: R/R/R +C, basis: documented, sources: [PL-C, SIGCTL, chart]}
      - {look: R/R +C, basis: documented, sources: [PL-C, SIGCTL, chart]}
      - {look: R +C, basis: documented, sources: [PL-C, SIGCTL, chart]}
      - {look: dwarf R/R +C, basis: documented, sources: [PL-C, SIGCTL]}
      - {look: dwarf R +C, basis: documented, sources: [PL-C, SIGCTL]}

  - rule: 1294
    name: Stop and Open Switch
    indication: Stop, and open the hand-operated switch. The signal shows a lit S.
    meaning: {here: stop, purpose: stop-and-open-switch}
    appearances:
      - {look: R/R/R +S, basis: documented, sources: [SIGCTL, chart]}
      - {look: R/R +S, basis: documented, sources: [SIGCTL, chart]}
      - {look: R +S, basis: documented, sources: [SIGCTL, chart]}
      - {look: dwarf R/R +S, basis: documented, sources: [SIGCTL, chart]}
      - {look: dwarf R +S, basis: documented, sources: [SIGCTL, chart]}

  - rule: 1295
    name: APP Marker
    kind: plaque
    indication: >-
      Approach the next signal as the aspect shown allows. If this signal is dark, be ready to
      stop at the next signal until you can plainly see that it lets you proceed. A signal with an
      APP marker tells only of the next signal, and nothing of the track ahead.
    plaque: APP
    may_change: all
    note: The marker can go with any aspect. The signals drawn are examples.
    appearances:
      - look: plaque white-plate "APP"
        basis: inferred
        sources: [VID, PL-APP]
        note: The letters are documented. The colours are a guess.
      - {look: Y +APP, basis: documented, sources: [VID, PL-APP]}
      - {look: Y/R/R +APP, basis: documented, sources: [PL-APP]}
      - {look: G +APP, basis: inferred, sources: [PL-APP]}

  - rule: 1298
    name: Grade
    kind: plaque
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    plaque: G
    may_change: [1291, 1292]
    appearances:
      - {look: plaque yellow-disc "G", basis: documented, sources: [TR-G]}
      - {look: R +number +G, basis: documented, sources: [SIGCTL, TR-G]}
      - {look: R/R +number +G, basis: documented, sources: [SIGCTL, TR-G]}
      - {look: cpl R+top:W +G, basis: inferred, sources: [TR-G, BO69]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes an all-red signal Restricted Proceed (1291) rather than Stop (1292). The figures drawn
      are only an example.
    plaque: number
    may_change: [1292]
    see: [general-rule]
    appearances:
      - {look: plaque black-number-plate "1234", basis: documented, sources: [PL-NUM]}

  - name: Yellow Triangle Marker
    kind: plaque
    indication: >-
      On a colour position light, turns Approach Medium into Approach Limited, and Medium Clear
      into Limited Clear.
    plaque: triangle
    see: [general-rule]
    appearances:
      - {look: plaque yellow-triangle, basis: documented, sources: [CSX87, JBO80]}

  - name: P Marker
    kind: plaque
    indication: >-
      Taken to make an all-red signal Restricted Proceed (1291). Rule 1280 names this marker
      without saying which rule uses it.
    plaque: P
    may_change: [1292]
    see: [general-rule]
    appearances:
      - look: plaque white-disc "P"
        basis: inferred
        sources: [chart, memory]
        note: No source shows it.

  - rule: 1293
    name: C Marker
    kind: plaque
    indication: Makes an all-red signal Stop and Check (1293).
    plaque: C
    may_change: [1291, 1292]
    appearances:
      - look: plaque white-disc "C"
        basis: inferred
        sources: [chart, PL-C]
        note: The letter is documented. The shape and colours are a guess.

  - rule: 1294
    name: Illuminated S
    kind: plaque
    indication: When lit on an all-red signal, high or dwarf, makes it Stop and Open Switch (1294).
    plaque: S
    may_change: [1291, 1292]
    appearances:
      - look: plaque lit-letter "S"
        basis: inferred
        sources: [chart, memory]
        note: The book gives a lit S. Its colour and case are a guess.

  - rule: 1296
    name: Doll Arm
    kind: sign
    indication: >-
      A track lies between the signal and the track that it governs. Each further track in between
      adds one more doll arm. The arms may or may not have blue lights.
    appearances:
      - {look: mounting doll-arm, basis: documented, sources: [described, RSUS]}
      - {look: mounting two-doll-arms, basis: documented, sources: [described, RSUS]}

  - rule: 1297
    name: Adjacent or Bracketed Signals
    kind: sign
    indication: >-
      The right signal governs the right-hand track, and the left signal the left-hand track.
    appearances:
      - {look: mounting bracket, basis: inferred, sources: [chart, memory]}

  - rule: 1280
    id: general-rule
    name: Signal Aspects and Indications
    kind: note
    indication: >-
      Rules 1281 to 1298 are shown on colour light, colour position light and semaphore signals. A
      semaphore shows its aspect by the position of the blade, the colour of the light, or both;
      the shape and colour of a blade mean nothing. A number plate, C marker, P marker or yellow
      triangle changes nothing, except in 1281-B(e), 1281-C(d), 1291(a) to (f) and (h) to (j),
      1293, 1294 and 1295. Offset lower units stay dark, except in 1281-B, 1282, 1282-A, 1284 and
      1290. The figures drawn on number plates are only examples, and the book marks a flashing
      light with a symbol.

  - name: Restricted Speed
    kind: note
    indication: Be able to stop within half your range of vision, and never exceed 15 mph.
    defines: restricted
    note: >-
      The book does not define this speed. This follows two forum posts. Another source allows 20
      mph away from turnouts.
