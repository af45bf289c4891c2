format: 1
id: caltrain-sf
name: Caltrain San Francisco signals
short_name: Caltrain SF
railroad: Caltrain
other_names: [Peninsula Corridor, PCJPB]
region: Western US
status: in-use
trust: The rules are from a hobbyist's chart. Every lamp colour is inferred.
edition: Rules 9.1.40 to 9.1.42, undated chart, made by 2010
territory: >-
  Absolute signals in San Francisco: at the end of track by the station pocket (MP 0), on station
  main tracks 1 to 12, and at MP 0.38, where CP 4th Street has its south limit.
note: >-
  The source says that these are one-lamp dwarfs, but gives no colours. They are copied from the
  matching speed signals.
heads: colour-light
include: [caltrain]

speeds:
  limited: {passenger: 50, freight: 40, sources: [chart]}
  medium: {passenger: 35, freight: 25, sources: [chart]}
  slow: {passenger: 20, freight: 15, sources: [chart]}
  reduced-slow: {passenger: 15, freight: 5, sources: [chart]}
  restricted: {mph: 20, sources: [chart]}

rules:
  - rule: 9.1.40
    name: Reduced Slow Clear
    indication: >-
      Hold to Reduced Slow Speed until the whole train is clear of every switch at the control
      point, and then proceed.
    meaning: {here: reduced-slow}
    appearances:
      - {look: dwarf G, basis: inferred, sources: [bradmac]}

  - rule: 9.1.41
    name: Reduced Slow Advance Approach
    indication: >-
      Be ready to stop at the second signal. Hold to Reduced Slow Speed until the whole train is
      clear of every switch at the control point, and to Limited Speed after that.
    meaning: {here: reduced-slow, then: limited, second: stop}
    appearances:
      - {look: dwarf FY, basis: inferred, sources: [bradmac]}

  - rule: 9.1.42
    name: Reduced Slow Approach
    indication: >-
      Be ready to stop at the next signal. Hold to Reduced Slow Speed until the whole train is
      clear of every switch at the control point, and to Medium Speed after that.
    meaning: {here: reduced-slow, then: medium, next: stop}
    appearances:
      - {look: dwarf Y, basis: inferred, sources: [bradmac]}
