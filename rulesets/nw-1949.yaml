format: 1
id: nw-1949
name: Norfolk & Western 1949
short_name: N&W 1949
railroad: Norfolk & Western
other_names: [N&W, NW]
year: 1949
region: Eastern US
status: historic
trust: >-
  One second-hand source gives the rules and the high position lights; a second confirms only the
  two stop aspects.
edition: March 1949
territory: The Norfolk & Western, now part of Norfolk Southern.
note: >-
  The marker lamp means Stop and Stay, and a bare level row Stop and Proceed, which is the reverse
  of the PRR. The Medium aspects name a route, not a speed. The railroad's dwarfs and semaphores
  were not found.

sources:
  JNW49:
    title: JMRI signal definitions, N&W 1949
    where: GitHub JMRI/JMRI, xml/signals/NW-1949
  NWH-KING:
    title: N&W mailing list, E. King on marker lamps, August 6, 2013
    where: list.nwhs.org/pipermail/nw-mailing-list/Week-of-Mon-20130805/019237.html
  NWHS:
    title: N&W mailing list, posts on the rule books of 1945 and 1951
    where: list.nwhs.org/pipermail/nw-mailing-list
    evidence: false

speeds:
  medium:
    mph: 30
    doubt: This is the 1945 book's figure, which is half of track speed and 30 mph at most.
    sources: [NWHS]
  restricted:
    mph: unknown
    note: The book also calls it low speed.

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    note: The prescribed speed that the rule names is taken to be track speed.
    appearances:
      - look: position 90
        basis: documented
        sources: [JNW49]
        note: The rows are worked out from a model signal's wiring. Any lower head stays dark.

  - rule: 282
    name: Approach Medium
    indication: >-
      Proceed, and be ready to take the turnout beyond the next signal at that turnout's own
      speed.
    meaning: {here: normal, next: prescribed, next_route: diverging}
    note: >-
      Despite the name, it sets no Medium Speed. One source dates the name to the book of 1951.
    appearances:
      - look: position 45/90
        basis: documented
        sources: [JNW49]
        note: The rows are worked out from a model signal's wiring.

  - rule: 282A
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - look: position 45/45
        basis: documented
        sources: [JNW49]
        note: >-
          The rows are worked out from a model signal's wiring. On the PRR they are Approach Slow.

  - rule: 283
    name: Medium Clear
    indication: Go through the turnout at no more than its own speed.
    meaning: {here: prescribed, route: diverging}
    note: >-
      Despite the name, it sets no Medium Speed. One source dates the name to the book of 1951.
    appearances:
      - look: position 0/90
        basis: documented
        sources: [JNW49]
        note: The rows are worked out from a model signal's wiring.

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - look: position 45
        basis: documented
        sources: [JNW49]
        note: The rows are worked out from a model signal's wiring. Any lower head stays dark.

  - rule: 286
    name: Medium Approach
    indication: >-
      Go through the turnout at no more than its own speed, and be ready to stop at the next
      signal.
    meaning: {here: prescribed, route: diverging, next: stop}
    note: >-
      Despite the name, it sets no Medium Speed. One source dates the name to the book of 1951.
    appearances:
      - look: position 0/45
        basis: documented
        sources: [JNW49]
        note: >-
          The rows are worked out from a model signal's wiring, and the page that the source cites
          belongs to another book. The N&W's later Diverging Approach has the same rows.

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed, without stopping first.
    meaning: {here: restricted}
    appearances:
      - look: position 0/135
        basis: documented
        sources: [JNW49]
        note: The rows are worked out from a model signal's wiring.

  - rule: 291
    name: Stop and Proceed
    indication: Stop first, and then move on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [292]
    appearances:
      - look: position 0
        basis: documented
        sources: [JNW49, NWH-KING]
        note: No marker lamp is lit. On the PRR this is Stop.

  - rule: 292
    name: Stop and Stay
    indication: Stop, and stay stopped.
    meaning: {here: stop}
    see: [291]
    appearances:
      - look: position 0/dot
        basis: documented
        sources: [JNW49, NWH-KING]
        note: >-
          On the PRR the marker lamp makes this Stop and Proceed. One source also recalls a black
          plate with a white S.

  - rule: 291A
    id: 291A
    name: Stop and Flag
    kind: note
    indication: >-
      Stop first, and then move on at Restricted Speed, with protection against trains that run
      with the current of traffic.
    note: This is an aspect, but its look was not found, so it is not drawn or compared.
