format: 1
id: cn-us
name: Canadian National, US route signals
short_name: CN US
railroad: Canadian National
other_names: [CN, Illinois Central, Wisconsin Central]
year: 2018
region: Central US
status: in-use
trust: One set of flashcards is the source for nearly everything. Rule 808 is in doubt.
edition: US Operating Rules 803 to 816, as of about 2018
territory: >-
  CN's route-signalled lines in the US, such as the former Illinois Central and Wisconsin Central.
  Not the former Grand Trunk Western, where red over yellow is Restricting and red over green is
  Slow Clear, nor the Bessemer & Lake Erie. In Canada, CN uses the CROR.
note: >-
  The numbers come from one source and the wording from another, joined by name. No dwarf is
  listed, since none was found and dwarfs may once have read differently from high signals. The
  source draws some two-head masts with a gap between the heads, and they are shown here without
  it.
heads: colour-light

sources:
  deck18:
    title: Signal test flashcards by T. Rascia, 2018
    where: GitHub taniarascia/signals, src/js
  sigctl:
    title: SignalController demonstrator by A. Christmas and K. Dick, 2018
    where: GitHub, repository not identified
    evidence: false
  plcn:
    title: Well, There's a New One, 2016
    where: http://position-light.blogspot.com/2016/12/well-theres-new-one.html
    origin: position-light
  dialects:
    title: North American Signaling Dialects
    where: http://position-light.blogspot.com/2014/01/north-american-signaling-dialects.html
    origin: position-light
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  restricted:
    mph: unknown
    note: No figure was found for this book.

rules:
  - rule: 803
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [deck18]}
      - {look: G/R, basis: documented, sources: [deck18]}
      - {look: G/R/R, basis: documented, sources: [deck18]}
      - {look: G/D, basis: documented, sources: [deck18]}

  - rule: 804
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - {look: FY, basis: documented, sources: [deck18, dialects]}
      - {look: FY/R, basis: documented, sources: [deck18]}
      - {look: FY/R/R, basis: documented, sources: [deck18]}
      - {look: FY/D, basis: documented, sources: [deck18]}

  - rule: 805
    name: Approach
    indication: Proceed, and be ready to stop at the next signal.
    meaning: {here: normal, next: stop}
    doubt: >-
      The only source gives no speed, but it omits the freight clauses of UP's rules and may omit
      one here.
    appearances:
      - {look: Y, basis: documented, sources: [deck18]}
      - {look: Y/R, basis: documented, sources: [deck18]}
      - {look: Y/R/R, basis: documented, sources: [deck18]}
      - {look: Y/D, basis: documented, sources: [deck18]}

  - rule: 806
    name: Approach Restricting
    indication: Proceed, and be ready to go by the next signal at Restricted Speed.
    meaning: {here: normal, next: restricted}
    appearances:
      - {look: Y/L, basis: documented, sources: [deck18]}
      - {look: Y/FR, basis: documented, sources: [deck18]}
      - {look: Y/FR/R, basis: documented, sources: [deck18]}

  - rule: 807
    name: Advance Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the second signal, at the prescribed
      speed through its turnout.
    meaning:
      here: normal
      second: prescribed
      provisos:
        - Be ready to diverge at the second signal
    appearances:
      - {look: FY/G, basis: documented, sources: [deck18, plcn]}
      - {look: FG, basis: documented, sources: [deck18]}
      - {look: FG/R, basis: documented, sources: [deck18]}

  - rule: 808
    name: Approach Diverging
    indication: >-
      Proceed, and be ready to take a diverging route at the next signal, at the prescribed speed
      through its turnout. Be ready to stop at the second signal.
    meaning: {here: normal, next: prescribed, next_route: diverging, second: stop}
    see: [810]
    doubt: >-
      The only source puts the stop at the next signal, not the second. That is taken as a slip,
      since 810 has the second.
    appearances:
      - {look: Y/G, basis: documented, sources: [deck18, plcn]}
      - {look: Y/G/R, basis: documented, sources: [deck18]}
      - {look: Y/Y, basis: documented, sources: [deck18]}
      - {look: Y/Y/R, basis: documented, sources: [deck18]}
      - {look: Y/FY, basis: documented, sources: [deck18]}
      - {look: Y/FY/R, basis: documented, sources: [deck18]}

  - rule: 809
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [deck18, plcn]}
      - {look: R/G/R, basis: documented, sources: [deck18]}
      - {look: R/R/G, basis: documented, sources: [deck18]}
      - {look: R/R/FG, basis: documented, sources: [deck18]}

  - rule: 810
    name: Diverging Clear Approach Diverging
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to take a diverging route at the next signal, at the prescribed speed through its
      turnout. Be ready to stop at the second signal.
    meaning:
      here: prescribed
      route: diverging
      next: prescribed
      next_route: diverging
      second: stop
    appearances:
      - {look: R/FG, basis: documented, sources: [deck18, plcn]}
      - {look: R/FG/R, basis: documented, sources: [deck18]}
      - {look: R/FG/FG, basis: documented, sources: [deck18]}
      - {look: R/FG/G, basis: documented, sources: [deck18]}

  - rule: 811
    name: Diverging Advance Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the second signal.
    meaning: {here: prescribed, route: diverging, second: stop}
    appearances:
      - {look: R/FY, basis: documented, sources: [deck18]}
      - {look: R/FY/R, basis: documented, sources: [deck18]}
      - {look: R/FY/FY, basis: documented, sources: [deck18]}
      - {look: R/FY/Y, basis: documented, sources: [deck18]}

  - rule: 812
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the next signal.
    meaning: {here: prescribed, route: diverging, next: stop}
    doubt: >-
      The only source gives no speed, but it omits the freight clauses of UP's rules and may omit
      one here.
    appearances:
      - {look: R/Y, basis: documented, sources: [deck18]}
      - {look: R/Y/R, basis: documented, sources: [deck18]}
      - {look: R/R/Y, basis: documented, sources: [deck18]}
      - {look: R/R/FY, basis: documented, sources: [deck18]}

  - rule: 813
    name: Diverging Approach Restricting
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to go by the next signal at Restricted Speed.
    meaning: {here: prescribed, route: diverging, next: restricted}
    appearances:
      - look: FR/Y
        basis: documented
        sources: [deck18]
        doubt: >-
          An unusual form, from one source. Every other look with flashing red on top is
          Restricting.
      - look: FR/Y/R
        basis: documented
        sources: [deck18]
        doubt: >-
          An unusual form, from one source. Every other look with flashing red on top is
          Restricting.

  - rule: 814
    name: Restricting
    indication: Move at Restricted Speed. No stop is needed first.
    meaning: {here: restricted}
    appearances:
      - {look: L, basis: documented, sources: [deck18]}
      - {look: R/L, basis: documented, sources: [deck18]}
      - {look: R/R/L, basis: documented, sources: [deck18]}
      - {look: L/R, basis: documented, sources: [deck18]}
      - {look: R/L/R, basis: documented, sources: [deck18]}
      - {look: R/FR/R, basis: documented, sources: [deck18]}
      - {look: FR, basis: documented, sources: [deck18]}
      - {look: FR/R, basis: documented, sources: [deck18]}
      - {look: R/FR, basis: documented, sources: [deck18]}
      - {look: FR/D, basis: documented, sources: [deck18]}
      - {look: R/R/FR, basis: documented, sources: [deck18]}
      - {look: FR/R/R, basis: documented, sources: [deck18]}

  - rule: 815
    name: Restricted Proceed
    indication: >-
      Move at Restricted Speed. No stop is needed first. The signal must carry a number plate.
    meaning: {here: restricted}
    appearances:
      - {look: R +number, basis: documented, sources: [deck18]}
      - {look: R/R +number, basis: documented, sources: [deck18]}
      - {look: R/D +number, basis: documented, sources: [deck18]}
      - {look: R/R/R +number, basis: documented, sources: [deck18]}

  - rule: 816
    name: Stop
    indication: Stop. This signal has no number plate.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [deck18]}
      - {look: R/R, basis: documented, sources: [deck18]}
      - {look: R/D, basis: documented, sources: [deck18]}
      - {look: R/R/R, basis: documented, sources: [deck18]}

  - name: Number Plate
    kind: plaque
    indication: Makes a steady all-red signal Restricted Proceed (815) rather than Stop (816).
    plaque: number
    may_change: [816]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.
