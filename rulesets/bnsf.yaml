format: 1
id: bnsf
name: BNSF Railway
short_name: BNSF
railroad: BNSF Railway
other_names: [Burlington Northern Santa Fe, Burlington Northern and Santa Fe]
year: 2022
region: Western US
status: in-use
trust: Strong. Three separate copies of the chart agree on most looks. Dwarfs are inferred.
edition: Signal Aspects and Indications, 1 August 2022
territory: The BNSF system.
note: >-
  The notes on speed are those of 1 May 2021. Nothing later than 2022 was found. The indicators
  numbered after 9.1.15 were not found. The distant signal rules of 1996, 9.1.1 and 9.1.2, are in
  no later source and are left out, as are semaphores with a flashing or dark lamp.
heads: colour-light

sources:
  bnsf22:
    title: BNSF 2022 aspects, transcribed by D. Nevil
    where: GitHub IBLS/SigOS, rules/bnsf_rules_20220801.json
  deck18:
    title: Signal test flashcards by T. Rascia, 2018
    where: GitHub taniarascia/signals, src/js
  nars13:
    title: NARS flash cards, 2013
    where: GitHub JGitHubApp/narsapp, js/flashCardSignals.js
  quiz21:
    title: Signalquiz forum, BNSF indication changes of May 2021
    where: https://signalquiz.com/index.php?topic=1341.0
    evidence: false
  quizwye:
    title: Signalquiz forum, test tips for BNSF's Chicago wye, 2021
    where: https://signalquiz.com/index.php/topic,1325.0.html
  bnsf96:
    title: JMRI signal definitions, BNSF 1996
    where: GitHub JMRI/JMRI, xml/signals/BNSF-1996
    evidence: false
  bnsfnotes:
    title: A simulator driver's BNSF notes
    where: https://bradmac.sdf.org/vimwiki/BNSF.html
  runonrails:
    title: RunOnRails BNSF guide
    where: https://www.runonrails.com/en/rules_bnsf.html
    evidence: false
  bnsfvocab:
    title: BNSF vocabulary test
    where: https://stuvia.com/en-us/doc/6451818
    evidence: false
  plbnsf:
    title: Better Know a Signaling System, BNSF
    where: http://position-light.blogspot.com/2016/08/better-know-signaling-system-bnsf.html
    evidence: false
  bn89:
    title: JMRI signal definitions, Burlington Northern 1989
    where: GitHub JMRI/JMRI, xml/signals/BN-1989
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false

speeds:
  restricted: {mph: 20, sources: [bnsfvocab, runonrails]}

rules:
  - rule: 9.1.3
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: G/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: G/R/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: G/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: G/D/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: G/D/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: G/R/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: semaphore 90, basis: documented, sources: [bnsf22]}
      - {look: semaphore 90/0, basis: documented, sources: [bnsf22, bnsf96]}
      - {look: semaphore 90/0/0, basis: documented, sources: [bnsf22]}
      - look: dwarf G
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.

  - rule: 9.1.4
    name: Approach Limited
    indication: >-
      Proceed. Be ready to pass the next signal at no more than 60 mph, and to take a diverging
      route at its prescribed speed.
    meaning: {here: normal, next: 60, next_route: diverging}
    appearances:
      - {look: Y/FG, basis: documented, sources: [bnsf22, deck18, nars13]}
      - look: Y/FG/R
        basis: inferred
        sources: [bnsfnotes]
        note: >-
          Only in one simulator driver's notes. All three copies of the chart give this rule two
          heads.

  - rule: 9.1.5
    name: Advance Approach
    indication: >-
      Proceed. Be ready to pass the next signal at no more than 50 mph, and to take a diverging
      route at its prescribed speed.
    meaning: {here: normal, next: 50, next_route: diverging}
    note: >-
      This does not warn of a stop at the second signal, as the same name does on UP, CN and
      Burlington Northern.
    appearances:
      - {look: Y/G, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: Y/G/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: Y/G/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: semaphore 45/90, basis: documented, sources: [bnsf22, bnsf96]}
      - {look: semaphore 45/90/0, basis: documented, sources: [bnsf22]}

  - rule: 9.1.6
    name: Approach Medium
    indication: >-
      Proceed. Be ready to pass the next signal at no more than 40 mph, and to take a diverging
      route at its prescribed speed.
    meaning: {here: normal, next: 40, next_route: diverging}
    note: >-
      In practice, double yellow comes before a diverging route, and flashing yellow before an
      Approach.
    appearances:
      - {look: FY, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: FY/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: FY/R/R, basis: documented, sources: [bnsf22, nars13, bnsfnotes]}
      - {look: FY/D, basis: documented, sources: [bnsf22, nars13]}
      - {look: FY/D/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: Y/Y, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: Y/Y/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: FY/D/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: FY/R/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: Y/Y/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: semaphore 45/45, basis: documented, sources: [bnsf22, bnsf96]}
      - {look: semaphore 45/45/0, basis: documented, sources: [bnsf22]}
      - look: dwarf FY
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.

  - rule: 9.1.7
    name: Approach Restricting
    indication: >-
      Proceed, and be ready to go by the next signal at Restricted Speed. Freight trains above 30
      mph slow to 30 mph at once. For freight trains in PTC Full Enforcement Mode the figure is 40
      mph.
    meaning:
      here: normal
      reduce: {freight: 30}
      next: restricted
      provisos:
        - For freight trains in PTC Full Enforcement Mode the figure is 40 mph
    see: [restricted-speed]
    note: The freight clause dates from 1 May 2021. The PTC figure is from one source.
    appearances:
      - {look: Y/L, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: Y/L/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: Y/FR/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - look: Y/FR
        basis: documented
        sources: [deck18, nars13, quizwye]
        note: The copy of the 2022 chart is garbled here.
      - look: Y/FR/R
        basis: documented
        sources: [deck18, nars13, bnsfnotes]
        note: The copy of the 2022 chart lacks this, which is taken as a slip.
      - look: semaphore 45/L
        basis: documented
        sources: [bnsf22]
        note: The lunar is a lamp with no arm.
      - look: semaphore 45/L/0
        basis: documented
        sources: [bnsf22]
        note: The lunar is a lamp with no arm.

  - rule: 9.1.8
    name: Approach
    indication: >-
      Proceed, and be ready to stop at the next signal. If above 30 mph, slow to 30 mph at once.
      For passenger trains, and for any train in PTC Full Enforcement Mode, the figure is 40 mph.
    meaning:
      here: normal
      reduce: {passenger: 40, freight: 30}
      next: stop
      provisos:
        - For trains in PTC Full Enforcement Mode the figure is 40 mph
    note: >-
      The 40 mph stands in a note to the rule, read in its wording of May 2021. The copy of the
      2022 chart has no notes, and they are taken to be unchanged.
    appearances:
      - {look: Y, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: Y/R, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: Y/R/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: Y/D, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: Y/D/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: Y/D/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: D/Y, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: Y/R/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: semaphore 45, basis: documented, sources: [bnsf22]}
      - {look: semaphore 45/0, basis: documented, sources: [bnsf22, bnsf96]}
      - {look: semaphore 45/0/0, basis: documented, sources: [bnsf22]}
      - look: dwarf Y
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.

  - rule: 9.1.9
    name: Diverging Clear
    indication: Take the diverging route, keeping within the prescribed speed through the turnout.
    meaning: {here: prescribed, route: diverging}
    appearances:
      - {look: R/G, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/G/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: R/R/G, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/G/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: semaphore 0/90, basis: documented, sources: [bnsf22, bnsf96]}
      - {look: semaphore 0/90/0, basis: documented, sources: [bnsf22]}
      - {look: semaphore 0/0/90, basis: documented, sources: [bnsf22]}
      - look: dwarf R/G
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.

  - rule: 9.1.10
    name: Diverging Approach Diverging
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to take a diverging route at the next signal, at the prescribed speed through its
      turnout.
    meaning: {here: prescribed, route: diverging, next: prescribed, next_route: diverging}
    appearances:
      - {look: R/Y/Y, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: semaphore 0/45/45, basis: documented, sources: [bnsf22]}

  - rule: 9.1.11
    name: Diverging Approach Medium
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to pass the next signal at no more than 35 mph. For trains in PTC Full Enforcement
      Mode the figure is 40 mph.
    meaning:
      here: prescribed
      route: diverging
      next: 35
      provisos:
        - For trains in PTC Full Enforcement Mode the figure is 40 mph
    note: There is no exception for passenger trains. The PTC figure is from one source.
    appearances:
      - {look: R/FY, basis: documented, sources: [bnsf22, deck18, nars13, quizwye, bnsfnotes]}
      - {look: R/FY/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/FY/D, basis: documented, sources: [bnsf22, deck18, nars13]}

  - rule: 9.1.12
    name: Diverging Approach
    indication: >-
      Take the diverging route, keeping within the prescribed speed through the turnout, and be
      ready to stop at the next signal. If above 30 mph, slow to 30 mph at once. For passenger
      trains, and for any train in PTC Full Enforcement Mode, the figure is 40 mph.
    meaning:
      here: prescribed
      route: diverging
      reduce: {passenger: 40, freight: 30}
      next: stop
      provisos:
        - For trains in PTC Full Enforcement Mode the figure is 40 mph
    note: >-
      The 40 mph stands in a note to the rule. Its 2020 wording, for trains with PTC active, was
      read whole. That of 2021 was read in part, and is taken to name the PTC mode as 9.1.8 does.
    appearances:
      - {look: R/Y, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: R/Y/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: R/Y/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - look: R/R/Y
        basis: documented
        sources: [deck18, nars13]
        note: The copy of the 2022 chart lacks this, which is taken as a slip.
      - {look: semaphore 0/45, basis: documented, sources: [bnsf22, bnsf96]}
      - {look: semaphore 0/45/0, basis: documented, sources: [bnsf22]}
      - look: dwarf R/Y
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.

  - rule: 9.1.13
    name: Restricting
    indication: >-
      Move at Restricted Speed. No stop is needed first. A steady all-red signal means this only
      with a number plate or a G marker.
    meaning: {here: restricted}
    see: [restricted-speed]
    note: In 1996, red with a number plate was Stop and Proceed.
    appearances:
      - {look: FR, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/FR, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/FR/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: FR/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: FR/R/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: R/R/FR, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: D/FR/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: FR/R/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/FR/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: L, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: L/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: L/R/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/L, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: R/R/L, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: R/L/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: D/L, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: D/FR, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: FR/D/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R +number, basis: documented, sources: [bnsf22, deck18, quizwye]}
      - {look: R/R +number, basis: documented, sources: [bnsf22, deck18]}
      - {look: R/D +number, basis: documented, sources: [bnsf22, deck18, quizwye]}
      - {look: D/R +number, basis: documented, sources: [bnsf22, deck18]}
      - {look: FR/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - look: R +G
        basis: documented
        sources: [quizwye, bnsf96]
        note: >-
          No copy of the chart records a G marker, and no source says whether a number plate goes
          with it.
      - {look: semaphore 0 +number, basis: documented, sources: [bnsf22]}
      - {look: semaphore 0/0 +number, basis: documented, sources: [bnsf22]}
      - look: R/R/R +number
        basis: inferred
        sources: [bnsfnotes, quizwye]
        note: Follows from the rule for number plates. The copies of the chart stop at two heads.
      - look: dwarf FR
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.
      - look: dwarf L
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.
      - look: semaphore 0/L
        basis: documented
        sources: [bnsf22]
        note: The lunar is a lamp with no arm.
      - look: semaphore L/0
        basis: documented
        sources: [bnsf22]
        note: The lunar is a lamp with no arm.
      - look: semaphore L/0/0
        basis: documented
        sources: [bnsf22]
        note: The lunar is a lamp with no arm.
      - look: semaphore 0/L/0
        basis: documented
        sources: [bnsf22]
        note: The lunar is a lamp with no arm.
      - look: semaphore 0/0/L
        basis: documented
        sources: [bnsf22]
        note: The lunar is a lamp with no arm.

  - rule: 9.1.15
    name: Stop
    indication: Stop. This signal has no number plate.
    meaning: {here: stop}
    appearances:
      - {look: R, basis: documented, sources: [bnsf22, deck18, nars13, quizwye, bnsfnotes]}
      - {look: R/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: R/R/R, basis: documented, sources: [bnsf22, deck18, nars13, bnsfnotes]}
      - {look: R/D, basis: documented, sources: [bnsf22, deck18, nars13, quizwye]}
      - {look: D/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: D/R/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/D/R, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: R/R/D, basis: documented, sources: [bnsf22, deck18, nars13]}
      - {look: semaphore 0, basis: documented, sources: [bnsf22]}
      - {look: semaphore 0/0, basis: documented, sources: [bnsf22, bnsf96]}
      - {look: semaphore 0/0/0, basis: documented, sources: [bnsf22]}
      - look: dwarf R
        basis: inferred
        sources: [bn89, memory]
        note: >-
          No source shows a BNSF dwarf. It is taken to read as a high signal, as on the Burlington
          Northern.

  - name: Number Plate
    kind: plaque
    indication: Makes a steady all-red signal Restricting (9.1.13) rather than Stop (9.1.15).
    plaque: number
    may_change: [9.1.15]
    appearances:
      - look: plaque white-number-plate "1234"
        basis: inferred
        sources: [memory]
        note: The shape and colours are assumed.

  - name: Grade Marker
    kind: plaque
    indication: Makes a steady all-red signal Restricting (9.1.13) rather than Stop (9.1.15).
    plaque: G
    may_change: [9.1.15]
    appearances:
      - look: plaque yellow-disc "G"
        basis: inferred
        sources: [quizwye, memory]
        note: The shape and colours are assumed.

  - name: Distant Plate
    kind: plaque
    indication: >-
      Marks a distant signal. In 1996 such a signal showed green, flashing yellow or yellow.
    plaque: D
    may_change: all
    doubt: >-
      What the plate demands today was not found. It is recalled that a delayed train must be
      ready to stop at the next signal.
    appearances:
      - look: plaque white-plate "D"
        basis: inferred
        sources: [bnsf96, memory]
        note: The shape and colours are assumed.

  - name: Advance Speed Sign
    kind: sign
    indication: >-
      A speed limit starts 2 miles on. Reach its sign at no more than the speed shown. With two
      figures, the higher is for passenger trains and the lower for all others.
    see: [speed-sign]
    appearances:
      - look: sign yellow-slanted-board "60" "45"
        basis: inferred
        sources: [bnsfnotes, runonrails, memory]
        note: The sources give a slanted board and its figures. The colours are assumed.

  - name: Speed Sign
    kind: sign
    indication: >-
      Keep within the speed shown. If it is higher than before, speed up only when the whole train
      is past. With two figures, the higher is for passenger trains and the lower for all others.
    appearances:
      - look: sign white-board "60" "45"
        basis: inferred
        sources: [runonrails, memory]
        note: The shape and colours are a guess.

  - name: Resume Speed Sign
    kind: sign
    indication: Once the rear of the train is past, go back to the highest authorized speed.
    appearances:
      - look: sign green-board
        basis: inferred
        sources: [runonrails, memory]
        note: The shape and colour are assumed.

  - name: Stop Sign
    kind: sign
    indication: Stop short of the sign.
    appearances:
      - look: sign red-oblong "STOP"
        basis: inferred
        sources: [runonrails, memory]
        note: The shape and colours are assumed.

  - name: Yard Limits Sign
    kind: sign
    indication: Enter yard limits, and move within them, at Restricted Speed.
    see: [restricted-speed]
    note: From a simulator's summary. The railroad's own rule was not read, and may have exceptions.
    appearances:
      - look: sign yellow-vee "YARD" "LIMIT"
        basis: inferred
        sources: [runonrails, memory]
        note: The shape and colours are assumed.

  - name: Restricted Speed
    kind: note
    indication: >-
      Be able to stop within half your range of vision, short of any obstruction or stop signal.
      Never exceed 20 mph.
    defines: restricted
    note: From summaries. The railroad's own definition was not read.
