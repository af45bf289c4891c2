format: 1
id: cnw
name: Signs shared by the Cascade & North Western districts
include: [western]

speeds:
  restricted: 20

rules:
  - rule: 9.1.2
    name: Doll Arms
    kind: sign
    indication: >-
      Each doll arm, a dummy mast, stands for one track that lies between the signal and the track
      that it governs. It may carry a blue light or reflector.
    appearances:
      - {look: mounting doll-arm, basis: inferred, sources: [chart, memory]}
      - {look: mounting two-doll-arms, basis: inferred, sources: [chart, memory]}

  - rule: 9.1.2
    id: bracketed-signals
    name: Bracketed and Adjacent Signals
    kind: sign
    indication: >-
      Of two signals side by side, the right one governs the right-hand track and the left one the
      left-hand track. A signal on an overhead structure governs the track below it.
    appearances:
      - {look: mounting bracket, basis: inferred, sources: [chart, memory]}
      - {look: mounting overhead, basis: inferred, sources: [chart, memory]}

  - rule: 6.12
    id: yard-limits
    name: Yard Limits Sign
    kind: sign
    indication: >-
      Yard limits start here. Enter and move within them at Restricted Speed, unless running on a
      block signal better than Approach.
    appearances:
      - {look: sign yellow-vee "YARD" "LIMIT", basis: inferred, sources: [memory]}

  - rule: 5.4.3
    name: Yellow Flag
    kind: sign
    indication: >-
      A special speed restriction starts at or beyond this flag, as a track bulletin, warrant or
      order lays down. From the distance given, keep within the speed in that track bulletin,
      warrant or general order. If none covers the flag, or no speed is given, be at no more than
      10 mph two miles past it. Hold that speed until the end of the train is past the green flag.
    appearances:
      - look: sign yellow-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.4.4
    name: Approach Flag
    kind: sign
    indication: >-
      Be ready to stop at a red flag or stop sign one mile on, or at the distance that the
      covering track bulletin, warrant or general order gives. If you find no red flag, move at
      Restricted Speed. Speed up only after passing a green flag, or when the leading wheels are
      four miles past the approach flag.
    appearances:
      - look: sign yellow-red-flag
        basis: inferred
        sources: [yr1, memory]
        note: Drawn like the yellow-red flag that does this job elsewhere.

  - rule: 5.4.6
    name: Red Flag
    kind: sign
    indication: >-
      Stop short of this sign or light, with no part of the train or engine past it, unless the
      employee in charge has already given spoken permission that includes the flag's milepost.
      With permission in hand before stopping, you need not stop. Keep within the speed given
      until the rear of the train is past the green flag, or the stated distance past the red
      flag, unless the employee in charge says otherwise.
    note: The main-line chart has lost this text. The district charts give it.
    appearances:
      - look: sign red-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.
      - look: sign red-lamp
        basis: inferred
        sources: [chart, memory]
        note: The chart allows a red light. Its housing is assumed.

  - rule: 5.4.5
    name: Green Flag
    kind: sign
    indication: >-
      One or more temporary speed restrictions end here. Once the rear of the train is past, go
      back to the highest speed allowed.
    appearances:
      - look: sign green-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.5.3
    id: speed-restriction
    name: Permanent Speed Restriction Sign
    kind: sign
    indication: >-
      Be within the speed shown as you pass this sign. With two figures, the faster is for
      passenger trains and the slower for all others.
    appearances:
      - {look: sign white-board "50" "35", basis: inferred, sources: [chart, guide]}
      - {look: sign white-board "30", basis: inferred, sources: [chart, guide]}

  - rule: 5.5.2
    id: advance-speed-restriction
    name: Advance Permanent Speed Restriction Sign
    kind: sign
    indication: >-
      A permanent restriction starts no more than two miles on. Be ready to be within the speed
      shown in two miles, or at the distance that the timetable gives. With two figures, the
      faster is for passenger trains and the slower for all others.
    appearances:
      - look: sign yellow-slanted-board "50" "35"
        basis: inferred
        sources: [chart, guide, bnsfnotes]
      - {look: sign yellow-slanted-board "30", basis: inferred, sources: [chart, guide, bnsfnotes]}

  - rule: 5.5.4
    id: resume-speed
    name: Permanent Resume Speed Sign
    kind: sign
    indication: >-
      Once the whole train is past, go back to the highest authorized track speed. Any temporary
      restriction stays in force.
    note: The main-line chart has lost this text. The district charts give it.
    appearances:
      - {look: sign green-board, basis: inferred, sources: [signage, alaska]}

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision, short of a train, an engine, a railroad
      car, an obstruction, workers or equipment fouling the track, a Stop signal, a derail, a
      broken rail or a switch that is lined wrongly. Never exceed 20 mph.
    defines: restricted
