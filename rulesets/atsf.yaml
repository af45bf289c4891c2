format: 1
id: atsf
name: Atchison, Topeka and Santa Fe Railway
short_name: Santa Fe
railroad: Atchison, Topeka and Santa Fe
other_names: [Santa Fe, ATSF, AT&SF]
region: Western US
status: historic
trust: The rules are from a chart's text. The lamps are from copies of the 1989 and 1959 books.
edition: Rules 9.50 to 9.63, undated chart, later than 1989
territory: >-
  The Santa Fe system. Rule 9.53 applies only on the Needles, Cajon and Mojave subdivisions.
note: >-
  The pictures of this edition were not seen. A documented look is one that a transcription of the
  1989 rules shows, and often one of the 1959 rules too. The 1989 list has numbers and no names,
  so its Rules 230 to 243 are matched to 9.50 to 9.63 by their order.
include: [western]

speeds:
  restricted: {mph: 20, sources: [chart]}

rules:
  - rule: 9.50
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [atsf89, atsf59]}
      - {look: G/D, basis: documented, sources: [atsf89, atsf59]}
      - {look: G/R, basis: documented, sources: [atsf89]}
      - {look: semaphore 90:square, basis: inferred, sources: [atsf59]}

  - rule: 9.51
    name: Approach Limited
    indication: >-
      Proceed. Be ready to pass the next signal at no more than 60 mph, and to take a diverging
      route.
    meaning: {here: normal, next: 60, next_route: diverging}
    appearances:
      - {look: Y/FG, basis: documented, sources: [atsf89]}
      - look: FG
        basis: inferred
        sources: [atsf59, railwire]
        doubt: Santa Fe had this in 1959, but the 1989 list lacks it. It had probably gone.
      - look: FG/D
        basis: inferred
        sources: [atsf59, railwire]
        doubt: Santa Fe had this in 1959, but the 1989 list lacks it. It had probably gone.

  - rule: 9.52
    name: Advance Approach
    indication: >-
      Proceed. Be ready to pass the next signal at no more than 50 mph, and to take a diverging
      route.
    meaning: {here: normal, next: 50, next_route: diverging}
    appearances:
      - {look: Y/G, basis: documented, sources: [atsf89]}

  - rule: 9.53
    name: Approach-Thirty
    indication: >-
      Proceed. If above 40 mph, slow to 40 mph at once. Reach the next signal at no more than 30
      mph, ready to take a diverging route at its prescribed speed.
    meaning: {here: normal, reduce: 40, next: 30, next_route: diverging}
    territory: A supplement for the Needles, Cajon and Mojave subdivisions only.
    appearances:
      - look: FY/L
        basis: inferred
        sources: [memory]
        doubt: Recalled only. No source was seen.

  - rule: 9.54
    name: Approach Medium
    indication: >-
      Proceed. Reach the next signal at no more than 40 mph, ready to take a diverging route at
      its prescribed speed.
    meaning: {here: normal, next: 40, next_route: diverging}
    appearances:
      - {look: FY, basis: documented, sources: [atsf89, atsf59]}
      - {look: Y/Y, basis: documented, sources: [atsf89, atsf59]}
      - {look: FY/R, basis: documented, sources: [atsf89]}
      - look: FY/D
        basis: inferred
        sources: [bnsf96, bnsf22]
        note: A BNSF form. The 1989 Santa Fe list lacks it.

  - rule: 9.55
    name: Approach Restricting
    indication: Proceed, and be ready to go by the next signal at Restricted Speed.
    meaning: {here: normal, next: restricted}
    appearances:
      - {look: Y/L, basis: documented, sources: [atsf89]}
      - look: Y/FR
        basis: inferred
        sources: [bnsf96]
        doubt: A BNSF form that may be later than this chart. The 1989 Santa Fe list lacks it.

  - rule: 9.56
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above 40 mph, slow to 40 mph at once.
    meaning: {here: normal, reduce: 40, next: stop}
    appearances:
      - {look: Y, basis: documented, sources: [atsf89, atsf59]}
      - {look: Y/D, basis: documented, sources: [atsf89]}
      - {look: Y/R, basis: documented, sources: [atsf89]}
      - {look: semaphore 45:square, basis: inferred, sources: [atsf59]}

  - rule: 9.57
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [atsf89, atsf59]}

  - rule: 9.58
    name: Diverging Approach
    indication: >-
      Take the diverging route at the prescribed speed through the turnout, and be ready to stop
      at the next signal. If above 40 mph, slow to 40 mph at once.
    meaning: {here: prescribed, route: diverging, reduce: 40, next: stop}
    appearances:
      - {look: R/FY, basis: documented, sources: [atsf89, atsf59]}
      - look: R/Y
        basis: documented
        sources: [atsf89]
        note: These lamps were Restricting in 1959. By 1989 they were Diverging Approach.

  - rule: 9.60
    name: Restricting
    indication: >-
      Move at Restricted Speed. A steady all-red signal means this only with both a number plate
      and a grade placard.
    meaning: {here: restricted}
    appearances:
      - {look: R +number +G, basis: inferred, sources: [chart, bnsf96]}
      - {look: R/R +number +G, basis: inferred, sources: [chart, bnsf96]}
      - {look: FR, basis: documented, sources: [atsf89, atsf59]}
      - {look: R/FR, basis: documented, sources: [atsf89]}
      - look: FR/R
        basis: inferred
        sources: [bnsf96, bnsf22]
        note: A BNSF form. The 1989 Santa Fe list lacks it.
      - {look: R/L, basis: documented, sources: [atsf89]}
      - look: L
        basis: inferred
        sources: [bnsf96, bnsf22]
        note: A BNSF form. The 1989 Santa Fe list lacks it.
      - {look: semaphore 0:square +number +G, basis: inferred, sources: [chart, bnsf22]}

  - rule: 9.61
    name: Stop and Proceed
    indication: >-
      Stop first, and then move on at Restricted Speed. The signal must carry a number plate.
    meaning: {here: stop-then-proceed}
    appearances:
      - {look: R +number, basis: documented, sources: [atsf89, atsf59, chart]}
      - {look: R/D +number, basis: documented, sources: [atsf89, atsf59, chart]}
      - {look: R/R +number, basis: documented, sources: [atsf89, chart]}
      - {look: semaphore 0:square +number, basis: inferred, sources: [atsf59]}

  - rule: 9.62
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [atsf89, atsf59]}
      - {look: R/D, basis: documented, sources: [atsf89, atsf59]}
      - {look: R/R, basis: documented, sources: [atsf89]}
      - {look: semaphore 0:square, basis: inferred, sources: [atsf59]}

  - rule: 9.63
    name: Distant Signal Approach
    indication: >-
      Be ready to stop short of the next signal or switch point indicator. Within the interlocking
      limits for which a distant signal shows this aspect, 20 mph is the most allowed. The signal
      must carry a D placard.
    meaning:
      here: normal
      next: stop
      block: false
      provisos:
        - At most 20 mph within the interlocking that follows
        - Be ready to stop short of a switch point indicator too
    appearances:
      - {look: Y +D, basis: documented, sources: [atsf89, chart]}
      - {look: Y/D +D, basis: documented, sources: [atsf89, chart]}

  - name: Number Plate
    kind: plaque
    indication: Makes an all-red signal Stop and Proceed (9.61) rather than Stop (9.62).
    plaque: number
    may_change: [9.62]
    note: The chart has no entry of its own for this plate. It follows from 9.60 and 9.61.
    appearances:
      - {look: plaque white-number-plate "1234", basis: inferred, sources: [memory]}

  - rule: 9.60
    name: Grade Placard
    kind: plaque
    indication: >-
      With this placard, an all-red signal that would be Stop and Proceed (9.61) is Restricting
      (9.60).
    plaque: G
    may_change: [9.61]
    appearances:
      - {look: plaque yellow-disc "G", basis: inferred, sources: [bnsf96, memory]}

  - rule: 9.63
    name: Distant Placard
    kind: plaque
    indication: >-
      A signal with this placard is not a block signal. It tells only of the home signal or
      signals that follow.
    plaque: D
    may_change: all
    appearances:
      - look: plaque white-plate "D"
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the letter. The rest is assumed.

  - rule: 8.20
    name: Derail Sign
    kind: sign
    indication: >-
      Never move over a derail that is set to derail. On a siding, a hand-thrown derail stays
      locked off the rail unless engines or cars are left there unattended. On other auxiliary
      tracks, keep derails set to derail whether or not cars stand there, except while they are
      off to let a movement pass. Lock every derail that has a lock.
    appearances:
      - {look: sign yellow-oblong "DERAIL", basis: inferred, sources: [guide]}

  - rule: 6.16
    name: Stop Sign
    kind: sign
    indication: >-
      Stop short of the sign, with no part of the train or engine past it. Stay there until the
      route is clear, or the drawbridge is in position for the move. Where you must stop for a
      railroad crossing at grade and cannot see along the other route, a crew member goes ahead
      and signals from the crossing when it is safe to move.
    appearances:
      - {look: sign red-oblong "STOP", basis: documented, sources: [ogrstop]}
      - {look: sign red-octagon "STOP", basis: documented, sources: [ogrstop]}

  - rule: 6.13
    name: Bracketed and Overhead Signals
    kind: sign
    indication: >-
      Where practicable, a block or interlocking signal stands beside or above the track that it
      governs. Two signals may share a bracket on one mast, for two tracks: the right one governs
      the right-hand track, and the left one the left-hand track.
    appearances:
      - {look: mounting bracket, basis: inferred, sources: [chart, memory]}
      - {look: mounting overhead, basis: inferred, sources: [chart, memory]}

  - name: Yard Limits Sign
    kind: sign
    indication: >-
      Inside yard limits, trains and engines may use the main track without protecting against
      other trains or engines. Engines give way to approaching trains as soon as they can. An
      engine without track warrant authority for the main track must keep track of when Amtrak
      trains are due, and must not delay them. Enter and move within the limits at Restricted
      Speed, unless running on a block signal better than Approach. If you see or know beforehand
      that a block signal may call for Restricted Speed because of yard limits, then when entering
      or inside them be at Restricted Speed at that signal, or as soon after it as good train
      handling allows. Except within one block, move against the current of traffic only when
      authorized or protected by a track warrant, a track bulletin, the yardmaster or another
      authorized employee. Where yard limits lie in CTC, every move on the main track needs the
      control operator's authority. Rule 6.4.1 covers reverse moves within one block.
    appearances:
      - {look: sign yellow-vee "YARD" "LIMIT", basis: inferred, sources: [memory]}

  - rule: 5.4.2 / 5.4.4
    name: Yellow Flag
    kind: sign
    indication: >-
      Warns that track conditions or structures restrict movement, starting 2 miles beyond the
      flag. Near a terminal, a junction or a similar place it may stand less than 2 miles out, and
      the track bulletin, track warrant or general order then says so.
    appearances:
      - look: sign yellow-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.4.3 / 5.4.4
    name: Yellow-Red Flag
    kind: sign
    indication: >-
      Be ready to stop for workers or equipment, starting 2 miles beyond the flag. Near a
      terminal, a junction or a similar place it may stand less than 2 miles out, and the track
      bulletin, track warrant or general order then says so.
    appearances:
      - look: sign yellow-red-flag
        basis: inferred
        sources: [chart, yr1]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.4.5
    name: Green Flag
    kind: sign
    indication: >-
      A restricted area ends here. Where several areas of reduced speed, or of protection for
      workers or equipment, follow so closely that their flags would overlap, each gets its own
      yellow or yellow-red flag, and one green flag stands at the end of the last.
    appearances:
      - look: sign green-flag
        basis: inferred
        sources: [chart, memory]
        note: The chart gives the colour. The shape is assumed.

  - rule: 5.5
    name: Permanent Speed Restriction Sign
    kind: sign
    indication: >-
      Stands ahead of a permanent restriction, and shows the highest speed allowed within it. With
      two figures, the higher is for trains made up wholly of passenger equipment, and the lower
      for all others.
    appearances:
      - look: sign yellow-slanted-board "60" "45"
        basis: inferred
        sources: [chart, guide, bnsfnotes]
      - {look: sign yellow-slanted-board "40", basis: inferred, sources: [chart, guide, bnsfnotes]}

  - name: Permanent Resume Speed Sign
    kind: sign
    indication: >-
      Each restriction ends at this sign, or at a speed restriction sign with a higher figure.
      Keep within the posted speed until the rear of the train is out of the restriction.
    appearances:
      - {look: sign green-board, basis: inferred, sources: [signage, alaska]}

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision, short of a train, an engine, a railroad
      car, workers or equipment fouling the track, a stop signal, or a derail or switch that is
      lined wrongly. Watch for broken rail, and never exceed 20 mph. This holds until the leading
      wheels reach a point where Restricted Speed is no longer required.
    defines: restricted
