format: 1
id: cnj
name: Jersey Central
short_name: Jersey Central
railroad: Central Railroad of New Jersey
other_names: [CNJ, Jersey Central, New York & Long Branch, NY&LB]
edition: 1974
year: 1974
region: Eastern US
status: historic
territory: The Central Railroad of New Jersey, and the New York & Long Branch.
trust: From one hobbyist's copy of others' charts; no speed has a figure.
note: >-
  Searchlights only. Automatic signals with two or three heads are staggered. The source's low
  signal has the dwarf's lamps, and is drawn as the dwarf.

sources:
  JCNJ:
    title: JMRI signal definitions, CNJ 1974
    where: GitHub JMRI/JMRI, xml/signals/CNJ-1974
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  limited: unknown
  medium: unknown
  slow: unknown
  restricted: unknown

rules:
  - rule: 281
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R/R, basis: documented, sources: [JCNJ]}
      - {look: G/R, basis: documented, sources: [JCNJ]}
      - look: staggered G/R +number
        basis: documented
        sources: [JCNJ]
        note: An automatic signal. It usually has the plate.
      - look: staggered G/R/R
        basis: documented
        sources: [JCNJ]
        note: An automatic signal, with its middle head set to one side.
      - look: G
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.

  - rule: 281A
    name: Advance Approach Medium
    indication: Proceed, and reach the second signal at Medium Speed.
    meaning: {here: normal, second: medium}
    appearances:
      - {look: FY/G/R, basis: documented, sources: [JCNJ]}
      - {look: FY/G, basis: documented, sources: [JCNJ]}
      - look: staggered FY/G +number
        basis: documented
        sources: [JCNJ]
        note: An automatic signal. It usually has the plate.
      - look: staggered FY/G/R
        basis: documented
        sources: [JCNJ]
        note: An automatic signal, with its middle head set to one side.

  - rule: 281B
    name: Approach Limited
    indication: Proceed, and reach the next signal at Limited Speed.
    meaning: {here: normal, next: limited}
    appearances:
      - {look: Y/FG/R, basis: documented, sources: [JCNJ]}
      - look: Y/FG
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.
      - look: staggered Y/FG +number
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.
      - look: staggered Y/FG/R
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.

  - rule: 281C
    name: Limited Clear
    indication: Hold to Limited Speed within the interlocking. Then proceed.
    meaning: {here: limited}
    appearances:
      - {look: R/FG/R, basis: documented, sources: [JCNJ]}
      - look: R/FG
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.

  - rule: 281D
    name: Limited Approach Medium
    indication: >-
      Hold to Limited Speed within the interlocking. Then proceed, and reach the next signal at
      Medium Speed.
    meaning: {here: limited, next: medium}
    appearances:
      - {look: R/FY/FG, basis: documented, sources: [JCNJ]}

  - rule: 281E
    name: Limited Approach Slow
    indication: >-
      Hold to Limited Speed within the interlocking. Then proceed, and reach the next signal at
      Slow Speed.
    meaning: {here: limited, next: slow}
    appearances:
      - {look: R/FY/G, basis: documented, sources: [JCNJ]}

  - rule: 281F
    name: Limited Approach
    indication: Hold to Limited Speed from this signal on, and be ready to stop at the next signal.
    meaning: {here: limited, then: limited, next: stop}
    note: >-
      The source's two-head form, red over flashing yellow, is left out. It cites another rule's
      figure, and could as well be Slow Approach (288).
    appearances:
      - {look: R/FY/R, basis: documented, sources: [JCNJ]}

  - rule: 282
    name: Approach Medium
    indication: Proceed, and reach the next signal at Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: Y/G/R, basis: documented, sources: [JCNJ]}
      - {look: Y/G, basis: documented, sources: [JCNJ]}
      - look: staggered Y/G +number
        basis: documented
        sources: [JCNJ]
        note: An automatic signal. It usually has the plate.
      - look: staggered Y/G/R
        basis: documented
        sources: [JCNJ]
        note: An automatic signal, with its middle head set to one side.

  - rule: 282A
    name: Advance Approach
    indication: Proceed, and be ready to stop at the second signal.
    meaning: {here: normal, second: stop}
    appearances:
      - {look: FY/R/R, basis: documented, sources: [JCNJ]}
      - {look: FY/R, basis: documented, sources: [JCNJ]}
      - look: staggered FY/R +number
        basis: documented
        sources: [JCNJ]
        note: An automatic signal. It usually has the plate.
      - look: staggered FY/R/R
        basis: documented
        sources: [JCNJ]
        note: An automatic signal, with its middle head set to one side.
      - look: FY
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.

  - rule: 283
    name: Medium Clear
    indication: Hold to Medium Speed within the interlocking. Then proceed.
    meaning: {here: medium}
    appearances:
      - {look: R/G/R, basis: documented, sources: [JCNJ]}
      - {look: R/G, basis: documented, sources: [JCNJ]}
      - look: dwarf FG
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.

  - rule: 283A
    name: Medium Approach Medium
    indication: >-
      Hold to Medium Speed within the interlocking. Then proceed, and reach the next signal at
      Medium Speed.
    meaning: {here: medium, next: medium}
    appearances:
      - {look: R/Y/FG, basis: documented, sources: [JCNJ]}

  - rule: 283B
    name: Medium Approach Slow
    indication: Hold to Medium Speed from this signal on, and reach the next signal at Slow Speed.
    meaning: {here: medium, then: medium, next: slow}
    appearances:
      - {look: R/Y/G, basis: documented, sources: [JCNJ]}

  - rule: 284
    name: Approach Slow
    indication: >-
      Proceed, and reach the next signal at Slow Speed. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: slow}
    appearances:
      - {look: Y/R/G, basis: documented, sources: [JCNJ]}
      - look: staggered Y/R/G
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.

  - rule: 285
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above Medium Speed, slow to it at once.
    meaning: {here: normal, reduce: medium, next: stop}
    appearances:
      - {look: Y/R/R, basis: documented, sources: [JCNJ]}
      - {look: Y/R, basis: documented, sources: [JCNJ]}
      - {look: Y, basis: documented, sources: [JCNJ]}
      - look: staggered Y/R +number
        basis: documented
        sources: [JCNJ]
        note: An automatic signal. It usually has the plate.
      - look: staggered Y/R/R
        basis: inferred
        sources: [JCNJ]
        note: The source cites another rule's page for this form.

  - rule: 286
    name: Medium Approach
    indication: Hold to Medium Speed from this signal on, and be ready to stop at the next signal.
    meaning: {here: medium, then: medium, next: stop}
    note: >-
      The source's two-head form, red over yellow, is left out. It cites another rule's figure,
      and could as well be Restricting (290).
    appearances:
      - {look: R/Y/R, basis: documented, sources: [JCNJ]}

  - rule: 287
    name: Slow Clear
    indication: Hold to Slow Speed within the interlocking. Then proceed.
    meaning: {here: slow}
    appearances:
      - {look: R/R/G, basis: documented, sources: [JCNJ]}
      - {look: dwarf G, basis: documented, sources: [JCNJ]}

  - rule: 288
    name: Slow Approach
    indication: >-
      Hold to Slow Speed within the interlocking. Then proceed, and be ready to stop at the next
      signal.
    meaning: {here: slow, next: stop}
    appearances:
      - {look: R/R/FY, basis: documented, sources: [JCNJ]}
      - {look: dwarf FY, basis: documented, sources: [JCNJ]}

  - rule: 290
    name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    appearances:
      - {look: R/R/Y, basis: documented, sources: [JCNJ]}
      - {look: dwarf Y, basis: documented, sources: [JCNJ]}

  - rule: 291
    name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [292, number-plate]
    note: Staggered heads tell this from Stop (292).
    appearances:
      - look: staggered R/R +number
        basis: documented
        sources: [JCNJ]
        note: It usually has the plate.
      - look: staggered R/R/R
        basis: documented
        sources: [JCNJ]
        note: An automatic signal, with its middle head set to one side. The source names no plate.

  - rule: 292
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R/R/R, basis: documented, sources: [JCNJ]}
      - {look: R/R, basis: documented, sources: [JCNJ]}
      - {look: R, basis: documented, sources: [JCNJ]}
      - {look: dwarf R, basis: documented, sources: [JCNJ]}

  - name: Number Plate
    kind: plaque
    indication: >-
      Is usual on a two-head automatic signal. With its heads staggered, two reds are Stop and
      Proceed (291).
    plaque: number
    may_change: [292]
    see: [291]
    note: The figures drawn are only an example.
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The plate's shape and colours are assumed.
