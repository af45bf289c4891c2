format: 1
id: caltrain
name: Signs for every Caltrain ruleset
include: [western]

speeds:
  restricted: 20

rules:
  - rule: 5.2.3
    name: Watchman's Disk
    kind: sign
    indication: >-
      When a watchman holds this disk up, an approaching train answers with whistle signal 5.8.2
      (8).
    appearances:
      - look: sign raised-disk "W"
        basis: inferred
        sources: [chart, memory]
        note: The chart gives a raised disk. Its colours are a weak guess.

  - rule: 9.2
    name: Bracketed and Adjacent Signals
    kind: sign
    indication: >-
      Of two signals side by side, the right one governs the right-hand track and the left one the
      left-hand track. A signal on an overhead structure governs the track below it.
    appearances:
      - {look: mounting bracket, basis: inferred, sources: [chart, memory]}
      - {look: mounting overhead, basis: inferred, sources: [chart, memory]}

  - name: Station Sign
    kind: sign
    indication: A passenger station lies one mile ahead.
    appearances:
      - {look: sign white-board "S", basis: inferred, sources: [ogr, memory]}

  - rule: 6.32.2
    name: Stop Sign
    kind: sign
    indication: >-
      Stop before passing the sign. Where such signs stand about 25 feet either side of a
      crossing, the stop gives the warning devices their required time to work. See Rule 6.32.2.
    appearances:
      - {look: sign red-octagon "STOP", basis: inferred, sources: [chart, memory]}
      - {look: sign red-oblong "STOP", basis: inferred, sources: [chart, memory]}

  - rule: 5.4.2
    name: Yellow Flag
    kind: sign
    indication: >-
      A temporary speed restriction starts 2 miles on, or at the distance that a track bulletin,
      warrant or order gives. From there, keep within the speed in that track bulletin, warrant or
      general order. If none covers the flag, be at no more than 10 mph 2 miles past it. Hold that
      speed until the end of the train is past the green flag.
    appearances:
      - look: sign yellow-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.4.5
    name: Green Flag
    kind: sign
    indication: >-
      One or more temporary speed restrictions end here. Once the end of the train is past, go
      back to the highest speed allowed.
    appearances:
      - look: sign green-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.4.3
    name: Yellow-Red Flag
    kind: sign
    indication: >-
      Workers or equipment are ahead. Be ready to stop at a red flag 2 miles on, or at the
      distance that the covering track bulletin, warrant or general order gives. If you find no
      red flag, move at Restricted Speed. Speed up only when the employee in charge permits it, or
      when the leading wheels are 4 miles past the yellow-red flag.
    appearances:
      - look: sign yellow-red-flag
        basis: inferred
        sources: [chart, yr1]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.4.7
    name: Red Flag
    kind: sign
    indication: >-
      Stop short of this sign or light, unless the employee in charge gives spoken permission that
      includes the flag's milepost. With permission in hand before stopping, you need not stop.
      Where no Form B track bulletin is in effect, the permission must also give a speed and a
      distance. Keep within that speed until the rear of the train is that distance past the flag,
      unless the employee in charge says otherwise.
    appearances:
      - look: sign red-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.
      - look: sign red-lamp
        basis: inferred
        sources: [chart, memory]
        note: The chart allows a red light. Its housing is assumed.

  - rule: 5.5 / 6.31
    name: Permanent Speed Restriction Sign
    kind: sign
    indication: >-
      A permanent restriction starts half a mile on. From there, keep within the speed shown. With
      two figures, the higher is for trains made up wholly of passenger equipment, and the lower
      for all others.
    appearances:
      - {look: sign yellow-board "60" "40", basis: inferred, sources: [chart, signage]}
      - {look: sign yellow-board "45", basis: inferred, sources: [chart, signage]}

  - name: Permanent Resume Speed Sign
    kind: sign
    indication: >-
      Once the whole train is past, go back to the speed shown or, if the sign is blank, to the
      highest authorized track speed. With two figures, the higher is for trains made up wholly of
      passenger equipment, and the lower for all others.
    appearances:
      - {look: sign green-board, basis: inferred, sources: [chart, signage, alaska]}
      - {look: sign green-board "79" "50", basis: inferred, sources: [chart, signage, alaska]}

  - rule: 5.8.2
    name: Whistle Sign
    kind: sign
    indication: >-
      Sound whistle signal 5.8.2 (7), whatever kind of crossing is ahead. A figure attached to the
      sign counts the crossings, no more than a quarter mile apart, that it covers.
    appearances:
      - {look: sign white-board "X", basis: inferred, sources: [whistle, memory]}
      - look: sign white-board-with-count "X" "3"
        basis: inferred
        sources: [chart, whistle, memory]

  - rule: 5.8.4
    name: Whistle Quiet Zone Sign
    kind: sign
    indication: >-
      Warns of a crossing in a quiet zone. Ring the bell as Rule 5.8.1 requires. In the zone,
      whistle signal 5.8.2 (7) is not sounded, except in an emergency, outside quiet zone hours,
      or when you see or know that the automatic warning signals are out of service or faulty. A
      figure attached to the sign counts the crossings, no more than a quarter mile apart, that it
      covers. See Rule 6.32.2.
    appearances:
      - look: sign white-board "X" "QZ"
        basis: inferred
        sources: [memory]
        note: A weak guess.
      - look: sign white-board-with-count "X" "QZ" "3"
        basis: inferred
        sources: [chart, memory]
        note: A weak guess.

  - name: Restricted Speed
    kind: note
    indication: The speed table sets 20 mph for passenger and freight trains alike.
    defines: restricted
    note: >-
      The chart gives only the figure. Look to the railroad's operating rules for the full
      definition, which also requires being able to stop on sight.
