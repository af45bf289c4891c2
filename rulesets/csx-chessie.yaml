format: 1
id: csx-chessie
name: CSX former Chessie signals
short_name: CSX Chessie
railroad: CSX
other_names: [CSX Transportation, CSXT, Chessie, Chessie System]
year: 2004
region: Eastern US
status: in-use
trust: >-
  Meanings follow the book's text. Its pictures were not seen: the looks are hobbyists' copies of
  other editions, most of them from one source.
edition: October 1, 2004, C-1281 series
territory: Lines owned or operated by CSX that are signalled under Rules C-1281 to C-1298.
note: >-
  The book gives no speed a figure. The figures here come from secondary sources. Lunar is not
  used, and a dark head can mean something different from a red one.
heads: colour-light
include: [csx]

speeds:
  limited: {mph: 45, sources: [MCI, DJS]}
  medium: {mph: 30, sources: [MCI, DJS]}
  slow: {mph: 15, sources: [MCI, DJS]}
  restricted: {mph: 15, sources: [TR-SPD]}

rules:
  - rule: C-1281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/D, basis: documented, sources: [J14, CO89]}
      - {look: G/R, basis: documented, sources: [J14, CO89]}
      - {look: G/D, basis: documented, sources: [J14, CO89]}
      - {look: G, basis: documented, sources: [J14, CO89]}
      - {look: dwarf G +number, basis: documented, sources: [J14, chart]}
      - look: dwarf G/G
        basis: inferred
        sources: [JCO80]
        doubt: The C&O had this in 1980, but a copy of CSX's 2014 rules lacks it.

  - rule: C-1281-B
    name: Approach Limited
    indication: Proceed, and reach the next signal at no more than Limited Speed.
    meaning: {here: normal, next: limited}
    appearances:
      - {look: Y/FG/D, basis: documented, sources: [J14]}
      - {look: Y/FG, basis: documented, sources: [J14]}
      - {look: dwarf Y/FG, basis: documented, sources: [J14]}

  - rule: C-1281-C
    name: Limited Clear
    indication: >-
      Hold to Limited Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed.
    meaning:
      here: limited
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/FG/D, basis: documented, sources: [J14]}
      - {look: R/FG, basis: documented, sources: [J14]}

  - rule: C-1281-D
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
      - {look: R/FY/Y, basis: documented, sources: [J14]}

  - rule: C-1282
    name: Approach Medium
    indication: Proceed, and reach the next signal at no more than Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G/D, basis: documented, sources: [J14, CSX87, CO89]}
      - {look: Y/G, basis: documented, sources: [J14, CSX87, CO89]}
      - {look: dwarf Y/G, basis: documented, sources: [J14, CSX87]}

  - rule: C-1283
    name: Medium Clear
    indication: >-
      Hold to Medium Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed.
    meaning:
      here: medium
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/G/D, basis: documented, sources: [J14, CSX87, CO89]}
      - {look: R/G, basis: documented, sources: [J14, CSX87, CO89]}
      - {look: dwarf FG, basis: documented, sources: [J14, CSX87]}

  - rule: C-1283-A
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
      - {look: R/Y/FG, basis: documented, sources: [J14, CSX87, CO89]}

  - rule: C-1283-B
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
      - {look: R/Y/G, basis: documented, sources: [J14, CO89]}

  - rule: C-1284
    name: Approach Slow
    indication: Proceed, and reach the next signal at no more than Slow Speed.
    meaning: {here: normal, next: slow}
    note: The book pictures four forms. Two were not recovered.
    appearances:
      - {look: Y/Y/D, basis: documented, sources: [J14, PL-CO, CO89]}
      - {look: Y/Y, basis: documented, sources: [J14, PL-CO, CO89]}

  - rule: C-1285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, start slowing to it
      at once, as soon as the engine passes this signal.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y/R/D, basis: documented, sources: [J14, CO89]}
      - {look: Y/R, basis: documented, sources: [J14, CO89]}
      - {look: Y/D, basis: documented, sources: [J14, CO89]}
      - {look: Y, basis: documented, sources: [J14, CO89]}
      - {look: dwarf Y +number, basis: documented, sources: [J14, chart]}

  - rule: C-1286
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
      - {look: R/Y/Y, basis: documented, sources: [J14, PL-CO, CO89]}
      - {look: dwarf FY, basis: documented, sources: [J14]}
      - {look: dwarf FY/D, basis: documented, sources: [J14]}

  - rule: C-1287
    name: Slow Clear
    indication: >-
      Hold to Slow Speed through turnouts, crossovers and sidings, and over power-operated
      switches. Then proceed.
    meaning:
      here: slow
      provisos:
        - The speed holds through sidings too
    appearances:
      - {look: R/R/G, basis: documented, sources: [J14, PL-CO, CO89]}
      - {look: dwarf G/R, basis: documented, sources: [J14, JCO80]}
      - {look: dwarf G, basis: documented, sources: [J14]}

  - rule: C-1288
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
      - {look: R/Y/R, basis: documented, sources: [J14, PL-CO, CO89]}
      - {look: dwarf Y/R, basis: documented, sources: [J14, JCO80]}

  - rule: C-1290
    name: Restricting
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    appearances:
      - look: R/Y/D
        basis: documented
        sources: [J14, CO89]
        note: With the third head lit red, it would be Slow Approach.
      - {look: R/Y, basis: documented, sources: [J14, CO89]}
      - {look: dwarf R/Y, basis: documented, sources: [J14, JCO80]}
      - {look: dwarf Y, basis: documented, sources: [J14]}

  - rule: C-1291
    name: Restricted Proceed
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    appearances:
      - {look: R/D +number, basis: documented, sources: [J14, chart]}
      - {look: R +number, basis: documented, sources: [J14, chart]}
      - {look: dwarf R +number, basis: documented, sources: [J14, chart]}
      - look: dwarf R/R +number
        basis: inferred
        sources: [chart, J14]
        doubt: The book pictures one more form with a number plate. That it is this one is a guess.

  - rule: C-1292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R/R/D, basis: documented, sources: [J14, CO89]}
      - {look: R/R, basis: documented, sources: [J14, CO89]}
      - {look: dwarf R/R, basis: documented, sources: [J14, JCO80]}
      - {look: dwarf R, basis: documented, sources: [J14]}

  - rule: C-1295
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
      - {look: Y +APP, basis: inferred, sources: [chart, PL-APP]}
      - {look: G +APP, basis: inferred, sources: [chart, PL-APP]}

  - rule: C-1298
    name: Grade
    kind: plaque
    indication: Move at Restricted Speed.
    meaning: {here: restricted}
    plaque: G
    may_change: [C-1291, C-1292]
    appearances:
      - {look: plaque yellow-disc "G", basis: documented, sources: [TR-G]}
      - {look: R +number +G, basis: documented, sources: [TR-G]}
      - {look: R/D +number +G, basis: inferred, sources: [TR-G, J14]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes an all-red signal Restricted Proceed (C-1291) rather than Stop (C-1292). It also makes
      a green dwarf Clear rather than Slow Clear, and a yellow dwarf Approach rather than
      Restricting. The figures drawn are only an example.
    plaque: number
    may_change: [C-1292]
    see: [general-rule]
    appearances:
      - {look: plaque black-number-plate "1234", basis: documented, sources: [PL-NUM]}

  - rule: C-1296
    name: Doll Arm
    kind: sign
    indication: >-
      A track lies between the signal and the track that it governs. Each further track in between
      adds one more doll arm. The arms may or may not have blue lights.
    appearances:
      - {look: mounting doll-arm, basis: documented, sources: [described, RSUS]}
      - {look: mounting two-doll-arms, basis: documented, sources: [described, RSUS]}

  - rule: C-1297
    name: Adjacent or Bracketed Signals
    kind: sign
    indication: >-
      The right signal governs the right-hand track, and the left signal the left-hand track.
    appearances:
      - {look: mounting bracket, basis: inferred, sources: [chart, memory]}

  - rule: C-1280
    id: general-rule
    name: Signal Aspects and Indications
    kind: note
    indication: >-
      Rules C-1281 to C-1298 are shown on colour light signals. A number plate changes nothing,
      except in C-1281(e), C-1285(e) and C-1291(a), (b), (c) and (d). The figures drawn on number
      plates are only examples.

  - name: Restricted Speed
    kind: note
    indication: Be able to stop within half your range of vision, and never exceed 15 mph.
    defines: restricted
    note: >-
      The book does not define this speed. This follows two forum posts. Another source allows 20
      mph away from turnouts.
