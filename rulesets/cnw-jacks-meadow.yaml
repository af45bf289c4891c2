format: 1
id: cnw-jacks-meadow
name: Cascade & North Western, Jack's Meadow crossing
short_name: Cascade Meadow
railroad: Cascade & North Western
other_names: [Cascade, Jack's Meadow]
status: fictional
trust: Not a real railroad. The rules are from a chart's text, and every look is a design.
edition: Jack's Meadow level crossing rules, undated chart
territory: The level crossing on the Jack's Meadow Light & Electric lead.
note: >-
  The Cascade appears to be fictional, and is not the Chicago & North Western. No picture of its
  signals was found. Every look is a design, modelled on the sources cited.
include: [western]

speeds:
  restricted:
    mph: 20
    note: >-
      This chart does not define Restricted Speed. Rule 9.3.20 caps it at 20 mph off the crossing.
    sources: [chart]

rules:
  - rule: 9.3.20
    name: Proceed
    indication: >-
      If the track ahead is clear, move at Restricted Speed: no more than 15 mph while the train
      is on the level crossing, and no more than 20 mph off it.
    meaning:
      here: restricted
      cap: 15
      provisos:
        - The 15 mph holds on the level crossing, and 20 mph off it
        - Only if the track ahead is clear
    appearances:
      - {look: L, basis: inferred, sources: [bnsf22]}

  - rule: 9.3.21
    name: Clear
    indication: >-
      Move at Restricted Speed, and no more than 15 mph while the train is on the level crossing.
      Be ready to enter the main track at the next signal, within the speed of its turnouts.
    meaning:
      here: restricted
      next: prescribed
      cap: 15
      provisos:
        - The 15 mph holds while the train is on the level crossing
    appearances:
      - {look: G, basis: inferred, sources: [bnsf22]}

  - rule: 9.3.22
    name: Distant Approach
    indication: >-
      A train longer than 950 feet stops short of the signal, with no part of the train or engine
      past it, and asks the division dispatcher for instructions by phone or radio. A train
      shorter than 950 feet goes on at no more than 15 mph, ready to stop at the next signal.
    meaning:
      here: 15
      then: 15
      next: stop
      block: false
      provisos:
        - A train over 950 feet stops here and calls the dispatcher
    appearances:
      - {look: Y, basis: inferred, sources: [bnsf96]}

  - rule: 9.3.23
    name: Stop
    indication: >-
      Stop short of the signal, with no part of the train or engine past it. Ask the division
      dispatcher, by phone or radio, for permission to enter the crossing.
    meaning:
      here: stop
      provisos:
        - Call the dispatcher for permission to enter the crossing
    appearances:
      - {look: R, basis: inferred, sources: [bnsf22]}
