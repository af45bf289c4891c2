format: 1
id: sp
name: Southern Pacific
short_name: SP
railroad: Southern Pacific
other_names: [Espee, SPTCo]
year: 1969
region: Western US
status: historic
trust: Weak. One hobbyist's transcription, which merges some rules and gives no speed figures.
edition: Rules and Regulations of the Transportation Department, 1969
territory: The Southern Pacific system.
note: >-
  These are not the rules of the 1980s and 1990s, when red over yellow was Diverging Approach.
  Some names may be the transcribers' own. The source gives the semaphores' arms and lamps; their
  quadrant, blade ends and red paint come from other accounts, and the yellow of the distant arm
  is general practice. Flashing marker lamps, dwarf semaphores and one three-arm form of Rule 283
  are left out.
blades: {square: red}

sources:
  sp69:
    title: JMRI signal definitions, Southern Pacific 1969
    where: GitHub JMRI/JMRI, xml/signals/SPTCO-1969
  to10:
    title: Trainorders forum, From Restricting to Approach, 2010
    where: https://www.trainorders.com/discussion/read.php?11,2145346
    evidence: false
  wx4:
    title: Restricted Speed on the SP
    where: http://wx4.org/to/foam/sp/train_orders/primers/z_to_forms/restrictedspeed.html
    evidence: false
  TR-COAST:
    title: Trains forum, SP Coast Line signalling
    where: https://cs.trains.com/ctr/f/3/t/70762.aspx
    evidence: false
  CALVERT:
    title: J. B. Calvert, lower-quadrant semaphores
    where: mysite.du.edu/~jcalvert/railway/lowerqua.htm
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  medium:
    mph: unknown
    note: No figure was found for this book.
  restricted:
    mph: unknown
    sources: [wx4]
    note: No figure was found for this book.
    doubt: >-
      One history dates this term on the SP to 1977, so in 1969 it may not have meant what it does
      now.

rules:
  - rule: 281 / 282
    name: Block Signal Green
    indication: Proceed.
    meaning: {here: normal}
    note: The source merges two rules. It seems to give 281 one head, and 282 two.
    appearances:
      - {look: G, basis: documented, sources: [sp69]}
      - {look: G/R, basis: documented, sources: [sp69]}
      - {look: G/D, basis: documented, sources: [sp69]}
      - look: G/R/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: dwarf G
        basis: inferred
        sources: [sp69]
        note: The source lists a dwarf, and cites no figure for it.
      - look: semaphore -60:square:G
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 79, figure A.
      - look: semaphore -60:square:G/-60:fishtail:G
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 79, figure B.
      - look: semaphore -60:square:G/-60:fishtail:G/0:R
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 80, figure B.
      - look: semaphore -60:square:G/-60:fishtail:G +number
        basis: inferred
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: semaphore -60:square:G/D
        basis: inferred
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: The source cites one figure for both the one-arm and the two-arm form.
      - look: semaphore -60:square:G/-60:fishtail:G/D
        basis: inferred
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: The source cites one figure for both the one-arm and the two-arm form.

  - rule: 283
    name: Block Signal Green for Diverging Route
    indication: Take the diverging route.
    meaning: {here: prescribed, route: diverging}
    note: The rule names no speed. The turnout's own speed is assumed.
    appearances:
      - {look: R/G, basis: documented, sources: [sp69, to10]}
      - look: R/G/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: semaphore 0:square:R/0:fishtail:Y/G
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 81, figure C. The lowest lamp is a searchlight.

  - rule: 284
    name: Block Signal Yellow over Green
    indication: Slow to Medium Speed, and go on. The next signal is set for the diverging route.
    meaning: {here: normal, reduce: medium, next_route: diverging}
    appearances:
      - {look: Y/G, basis: documented, sources: [sp69]}
      - look: Y/G/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.

  - rule: 285 / 286
    name: Approach Signal Yellow
    indication: >-
      Run at no more than Medium Speed, and be ready to stop short of the next home signal.
    meaning: {here: medium, then: medium, next: stop}
    note: The source merges two rules. Rule 286 is for a distant signal, whose number starts with D.
    appearances:
      - {look: Y, basis: documented, sources: [sp69]}
      - {look: Y/R, basis: documented, sources: [sp69]}
      - {look: Y/D, basis: documented, sources: [sp69]}
      - look: Y/R/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: dwarf Y
        basis: inferred
        sources: [sp69]
        note: The source lists a dwarf, and cites no figure for it.
      - look: semaphore -60:square:G/0:fishtail:Y
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 82, figure A. One recollection has green over red instead.
      - look: semaphore -60:square:G/0:fishtail:Y/0:R
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 82, figure B.
      - look: semaphore -60:square:G/0:fishtail:Y/D
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 82, figure C. The lowest lamp is a searchlight.
      - look: semaphore -60:square:G/0:fishtail:Y +number
        basis: inferred
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: The source seems to have adapted this form from one of the book's figures.

  - rule: 285-A
    name: Approach Medium
    indication: Proceed, and be ready to pass the next signal at no more than Medium Speed.
    meaning: {here: normal, next: medium}
    appearances:
      - {look: FY, basis: documented, sources: [sp69]}
      - look: FY/R
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: FY/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: FY/R/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: dwarf FY
        basis: inferred
        sources: [sp69]
        note: The source lists a dwarf, and cites no figure for it.
      - look: semaphore -60:square:G/-60:fishtail:G/FY
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 83, figure A. The lowest lamp is a searchlight.
      - look: semaphore -60:square:G/FY
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 83, figure B. The lowest lamp is a searchlight.

  - rule: 287 / 290-A
    name: Restricting
    indication: Slow to Restricted Speed, and go on. No stop is needed first.
    meaning: {here: restricted}
    note: >-
      The source merges two rules: 287 is red with a G plate, and 290-A is flashing red. The name
      may be the transcribers'.
    appearances:
      - {look: FR, basis: documented, sources: [sp69]}
      - {look: R +G, basis: documented, sources: [sp69]}
      - look: FR/R
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: FR/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: FR/R/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: dwarf FR
        basis: inferred
        sources: [sp69]
        note: The source lists a dwarf, and cites no figure for it.
      - look: semaphore 0:square:R +G
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 84, figure A.

  - rule: 288
    name: Home Signal Yellow for Diverging Route
    indication: Take the diverging route at Restricted Speed.
    meaning: {here: restricted, route: diverging}
    note: Red over yellow later became Diverging Approach.
    appearances:
      - {look: R/Y, basis: documented, sources: [sp69, to10]}
      - look: R/Y/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: semaphore 0:square:R/Y
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: >-
          Page 85, figure A. The lowest lamp is a searchlight. The same colours on two arms mean
          Stop.
      - look: semaphore 0:square:R/0:fishtail:Y/Y
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 85, figure B. The lowest lamp is a searchlight.

  - rule: 289
    name: Home Signal Red over Lunar
    indication: >-
      Move at Restricted Speed onto a track that is not a main track. No stop is needed first.
    meaning:
      here: restricted
      route: diverging
      provisos:
        - The route is not a main track
    appearances:
      - {look: R/L, basis: documented, sources: [sp69]}
      - {look: R/R/L, basis: documented, sources: [sp69]}

  - rule: 290
    name: Home Signal Red
    indication: Stop.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [sp69]}
      - {look: R/R, basis: documented, sources: [sp69]}
      - look: R/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: R/R/D
        basis: inferred
        sources: [sp69]
        note: The source seems to have adapted this form from one of the book's figures.
      - look: dwarf R
        basis: inferred
        sources: [sp69]
        note: The source lists a dwarf, and cites no figure for it.
      - look: semaphore 0:square:R
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 87, figure A.
      - look: semaphore 0:square:R/0:fishtail:Y
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: >-
          Page 87, figure B. Red over yellow is Stop on two arms, but Rule 288 on a colour light.
      - look: semaphore 0:square:R/0:fishtail:Y/0:R
        basis: documented
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: Page 87, figure D.
      - look: semaphore 0:square:R/D
        basis: inferred
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: The source cites no figure for this form.
      - look: semaphore 0:square:R/0:fishtail:Y/D
        basis: inferred
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: The source cites no figure for this form.

  - rule: 291 / 292 / 293
    name: Stop and Proceed
    indication: >-
      Stop first, and then move on at Restricted Speed. There is no need to call the dispatcher or
      the signal operator. If a white light is flashing, follow the special instructions.
    meaning: {here: stop-then-proceed}
    note: The source merges three rules. The name may be the transcribers'.
    appearances:
      - look: R +number
        basis: documented
        sources: [sp69]
        note: The source cites no page for this form.
      - look: semaphore 0:square:R/0:fishtail:Y +number
        basis: inferred
        sources: [sp69, to10, TR-COAST, CALVERT]
        note: The source cites no figure for this form.

  - name: Number Plate
    kind: plaque
    indication: >-
      Makes a red signal Stop and Proceed (291 to 293) rather than Stop (290). On a distant
      signal, the number starts with D.
    plaque: number
    may_change: [290]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.

  - name: Grade Plate
    kind: plaque
    indication: Makes a red signal Restricting (287).
    plaque: G
    may_change: [290, 291-292-293]
    appearances:
      - look: plaque yellow-disc "G"
        basis: inferred
        sources: [sp69, memory]
        note: The source gives a round plate. The colours are assumed.

  - name: P Plate
    kind: plaque
    indication: Some signals carry a triangular plate lettered P. What it demands was not found.
    plaque: P
    may_change: all
    note: >-
      The source reads red on such a signal as Stop and Proceed, but cites no page and does not
      say whether a number plate goes with it. The colours of the plate are not known.
