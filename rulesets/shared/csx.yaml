format: 1
id: csx
name: Wayside signs and sources for the three CSX series

# Books of other railroads, CSX's predecessors among them, support a look but are not evidence.
sources:
  chart:
    title: CSX Signal Aspects and Indications Rules, October 1, 2004 (text only)
    evidence: false
  described:
    title: CSX Signal Aspects and Indications Rules, 2004, where its text describes a look in words
  J98:
    title: JMRI signal definitions, CSX 1998
    where: GitHub JMRI/JMRI, xml/signals/CSX-1998
    origin: jmri
  J14:
    title: JMRI signal definitions, CSX Chessie 2014
    where: GitHub JMRI/JMRI, xml/signals/CSX-2014-Chessie
    origin: jmri
  JCO80:
    title: JMRI signal definitions, C&O 1980
    where: GitHub JMRI/JMRI, xml/signals/C&O-1980
    origin: jmri
    evidence: false
  JBO09:
    title: JMRI signal definitions, B&O 2009
    where: GitHub JMRI/JMRI, xml/signals/B&O-2009
    origin: jmri
  JBO80:
    title: JMRI signal definitions, B&O 1980
    where: GitHub JMRI/JMRI, xml/signals/B&O-1980
    origin: jmri
    evidence: false
  JSEM:
    title: JMRI signal definitions, B&O semaphores 1969
    where: GitHub JMRI/JMRI, xml/signals/B&O-Semaphore
    origin: jmri
    evidence: false
  JM-A:
    title: JMRI signal definitions, Amtrak 2010
    where: GitHub JMRI/JMRI, xml/signals/Amtrak-2010
    evidence: false
  SIGCTL:
    title: SignalController demonstrator, by A. Christmas and K. Dick, 2018
    where: GitHub, repository not identified
  CO89:
    title: Notes to a C&O model signal theme, from the 1989 rule book
    where: GitHub, repository not identified
    origin: jmri
  FU:
    title: FieldUnit research note 13 (second-hand)
    where: GitHub, repository not identified
    origin: railroadsignals.us
  CSX87:
    title: Text sketches of CSX's 1987 Chessie rules
    where: yakko.cs.wmich.edu/~ochs/stuff.rr/txt/signals.chessie
  BO69:
    title: B&O and C&O rules of 1969
    where: trainweb.org/central-md/or69ruleb285.html
    evidence: false
  MCI:
    title: Signaling Terms Continued
    where: geocities.ws/mcivory2000/more_terms.html
  RSUS:
    title: B&O CPL signals and doll posts
    where: railroadsignals.us/signals/cpl.htm
    origin: railroadsignals.us
  MTAIRY:
    title: Mount Airy Junction signal
    where: historicalsocietyofmountairymd.org
  PL-BO:
    title: The Position Light, B&O Color Position Lights
    where: position-light.blogspot.com
    origin: position-light
  PL-CO:
    title: The Position Light, C&O Color Lights
    where: position-light.blogspot.com
    origin: position-light
  PL-SK:
    title: The Position Light, CP-SK Changes Its Spots
    where: position-light.blogspot.com
    origin: position-light
  PL-C:
    title: The Position Light, 'C' is for Stop and Check
    where: position-light.blogspot.com
    origin: position-light
  PL-APP:
    title: The Position Light, CSX's Gonzo Distant Signals
    where: position-light.blogspot.com
    origin: position-light
  PL-NORAC:
    title: The Position Light, NORAC's Missing Signal Aspect
    where: position-light.blogspot.com
    evidence: false
  PL-GG:
    title: The Position Light, Double Green Clear
    where: position-light.blogspot.com
    evidence: false
  PL-NUM:
    title: The Position Light, Signal Number Plates
    where: position-light.blogspot.com
    origin: position-light
  PL-SIGN:
    title: The Position Light, posts on station signs and number plates
    where: position-light.blogspot.com
    origin: position-light
  VID:
    title: How To Read Trackside Signs & Markers (video captions)
    where: videodb.org
  TR-G:
    title: Trains forum, signal with G plate
    where: forum.trains.com/t/csx-p-le-signal-with-g-plate/140494
  TR-SPD:
    title: Trains forum, controlled and restricted speed
    where: forum.trains.com/t/controlled-speed-vs-restrictred-speed/115263
  TR-DIST:
    title: Trains forum, fixed distant signals
    where: forum.trains.com/t/fixed-distant-signals/259102
    evidence: false
  TR-NEC:
    title: Trains forum, signals along the NJ Northeast Corridor
    where: forum.trains.com/t/signals-along-the-nj-northeast-corridor/144710
    evidence: false
  TR-CAB:
    title: Trains forum, cab signal display question
    where: cs.trains.com/trn/f/111/p/12396/140171.aspx
    evidence: false
  TR-ROW:
    title: Trains forum, ROW signage
    where: forum.trains.com/t/row-signage/252446
  DJS:
    title: Signals & Their Speeds
    where: djstrains.com/speed-rules-1
  FC-N:
    title: Railroad Signal Flash Cards, NORAC set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
    evidence: false
  FC-SIGN:
    title: Railroad Signal Flash Cards, the NORAC signs that CSX's book adopts
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
  FC-CR:
    title: Railroad Signal Flash Cards, Norfolk Southern's Conrail set
    where: GitHub AdamHayball/Railroad-Signals-Flash-Cards
    evidence: false
  RR-N:
    title: Rocrail theme notes, NORAC
    where: GitHub TomTheGeek/Rocrail
    evidence: false
  RR-A:
    title: Rocrail theme notes, Amtrak
    where: GitHub TomTheGeek/Rocrail
    evidence: false
  RR-PRR:
    title: Rocrail theme notes, PRR
    where: GitHub TomTheGeek/Rocrail
    evidence: false
  RR-BO:
    title: Rocrail theme notes, B&O
    where: GitHub TomTheGeek/Rocrail
    evidence: false
  ONEC:
    title: Open NEC simulator, Amtrak cab display
    where: GitHub YoRyan/open-nec
    evidence: false
  BM:
    title: A simulator driver's NORAC notes
    where: https://bradmac.sdf.org/vimwiki/NORAC.html
    evidence: false
  SQ-CR:
    title: Test tips for Norfolk Southern's Conrail colour lights
    where: https://signalquiz.com/index.php/topic,1324.0.html
    evidence: false
  MG:
    title: Definitions of speeds (they read as NORAC)
    where: http://www.metaglossary.com/define/speeds
    evidence: false
  CQ:
    title: CSX conductor quiz (later rules)
    where: stuvia.com, document 9638152
  memory:
    title: Model recollection or design, unchecked
    evidence: false

rules:
  - rule: 42
    name: Permanent Reduce Speed Sign
    kind: sign
    indication: Slow to the speed shown. See CSX Rule 42.
    appearances:
      - look: sign yellow-diamond "40"
        basis: inferred
        sources: [memory]
        note: A weak guess.

  - rule: 42
    name: Permanent End Restriction Sign
    kind: sign
    indication: Go back to speed once the rear of the train is past. See CSX Rule 42.
    appearances:
      - look: sign green-diamond
        basis: inferred
        sources: [memory]
        note: A weak guess.

  - rule: 43
    name: Temporary Reduce Speed Sign
    kind: sign
    indication: Slow to the speed indicated. See CSX Rule 43.
    appearances:
      - look: sign yellow-board
        basis: inferred
        sources: [TR-ROW]
        note: This sign has been seen on CSX. That it goes with this name is deduced.

  - rule: 43
    name: Temporary End Restriction
    kind: sign
    indication: Go back to speed once the rear of the train is past. See CSX Rule 43.
    appearances:
      - {look: sign green-board, basis: inferred, sources: [memory]}

  - rule: 43
    name: Warning Sign
    kind: sign
    indication: Get ready to slow or stop, within the limits as directed. See CSX Rules 43 and 707.
    appearances:
      - look: sign yellow-banded-board
        basis: documented
        sources: [TR-ROW]
        note: From one forum thread. Which way the band slopes is not known.

  - rule: 43
    name: Conditional Stop Sign
    kind: sign
    indication: >-
      Stop short of the limits, unless you have permission to enter them. See CSX Rules 43, 89 and
      707.
    appearances:
      - look: sign red-board
        basis: inferred
        sources: [memory]
        note: Any lettering is not known.

  - rule: 170
    name: Direct Traffic Control Block Limit Signs
    kind: sign
    indication: Mark where DTC blocks begin and end. See CSX Rule 170.
    appearances:
      - look: sign white-oblong "BEGIN" "ELM" "BLOCK"
        basis: inferred
        sources: [memory]
        note: A weak guess. The name is an example.
      - look: sign white-oblong "END" "ELM" "BLOCK"
        basis: inferred
        sources: [memory]
        note: A weak guess. The name is an example.

  - rule: 181
    name: DCS Station Sign
    kind: sign
    indication: >-
      Marks a limit of authority in DCS territory, when Form EC-1 names it. The station's name is
      white on blue, and the sign may be on a post or a signal house. A yellow and red banner
      changes nothing; its yellow side is next to the track governed. The timetable's station page
      marks DCS stations with (D).
    appearances:
      - look: sign blue-oblong "ELM"
        basis: documented
        sources: [described, PL-SIGN]
        note: The name is an example.
      - look: sign blue-oblong-with-banner "ELM"
        basis: documented
        sources: [described, PL-SIGN]
        note: The name is an example.

  - rule: 224-A
    name: Distant Signal Marker
    kind: sign
    indication: >-
      A reminder for push-pull trains. It is on or near the mast of a distant signal, in territory
      where push-pull trains run, cab signals are not in service, and trains may exceed 30 mph.
    appearances:
      - look: sign yellow-board "D"
        basis: inferred
        sources: [FC-CR]
        note: As drawn for Norfolk Southern. It may be orange in the field.
      - look: sign yellow-round-board "D"
        basis: inferred
        sources: [FC-CR]
        note: As drawn for Norfolk Southern. It may be orange in the field.

  - rule: 224-A
    name: Delay in Block Sign
    kind: sign
    indication: >-
      Reminds push-pull trains that Rule 224-A applies when they stop at this station. It is at or
      near the end of a passenger station that lies in the block between a distant signal and a
      home signal, in territory where push-pull trains run, cab signals are not in service, and
      trains may exceed 30 mph.
    appearances:
      - {look: sign yellow-oblong "D.I.B.", basis: inferred, sources: [FC-N, FC-CR]}

  - rule: NORAC 296
    name: Approach Speed Limit Sign
    kind: sign
    indication: >-
      Reach the Speed Limit Sign at no more than the speed shown here. With two figures, the
      higher is for passenger trains and the lower for freight trains.
    see: [speed-limit-sign]
    appearances:
      - {look: sign yellow-board "30", basis: documented, sources: [FC-SIGN]}
      - look: sign yellow-board "50" "30"
        basis: inferred
        sources: [chart, FC-N]
        note: The book allows two figures. Their layout is assumed.

  - rule: NORAC 296b
    name: Speed Limit Sign
    kind: sign
    indication: >-
      Keep to the speed that the Approach Speed Limit Sign showed, until the whole train is past
      the Resume Speed Sign.
    see: [resume-speed-sign]
    appearances:
      - {look: sign yellow-diamond "S", basis: documented, sources: [FC-SIGN]}

  - name: Resume Speed Sign
    kind: sign
    indication: The limit set at the Speed Limit Sign ends once the whole train is past this sign.
    note: The book names this sign under NORAC 296b, but gives it no entry. NORAC numbers it 296c.
    appearances:
      - {look: sign green-board-black-letters "R", basis: documented, sources: [FC-SIGN]}

  - rule: NORAC 297
    name: Approach Sign
    kind: sign
    indication: >-
      Be ready to stop at the Stop Sign. If above Medium Speed, start slowing to it as soon as the
      engine passes this sign.
    see: [stop-sign]
    appearances:
      - {look: sign yellow-board "A", basis: documented, sources: [FC-SIGN]}

  - rule: NORAC 297a
    name: Stop Sign
    kind: sign
    indication: Stop, unless you have permission under Rule 135.
    appearances:
      - {look: sign red-diamond "STOP", basis: documented, sources: [FC-SIGN]}
