format: 1
id: cnj-lq
name: Jersey Central lower-quadrant practice
short_name: CNJ lower quadrant
railroad: Central Railroad of New Jersey
other_names: [CNJ, Jersey Central]
edition: A summary of practice, not a rulebook; it has no date and no rule numbers
region: Eastern US
status: historic
trust: >-
  Not a rulebook: one hobbyist's undated summary of practice, with no rule numbers or speed
  figures.
note: >-
  Nothing shows that the 1974 book has these arms. The source gives the lamps, the blades and
  their paint, but no angle: the arms follow from the lamps, and 60 degrees is the usual drop. It
  gives no lamps for the two-arm home signal or for the dwarf, which always meant a slow or
  restricted route.
blades: {square: yellow, pointed: yellow, fishtail: yellow}

sources:
  CNJ:
    title: Jersey Central practice, credited to H. Sundermeyer
    where: homauchchunk.co.uk/cnj%20practice.htm
  TR-LQ:
    title: Trains forum, lower-quadrant semaphores
    where: cs.trains.com/trn/f/111/t/285132.aspx
    evidence: false

speeds:
  medium: unknown
  restricted: unknown

rules:
  - name: Clear
    indication: The main route is set, or the block is clear. Proceed.
    meaning: {here: normal}
    appearances:
      - look: semaphore -60:pointed:G/-60:fishtail:G
        basis: documented
        sources: [CNJ, TR-LQ]
        note: An automatic signal on a line of two or more tracks.
      - look: semaphore -60:pointed:G
        basis: documented
        sources: [CNJ, TR-LQ]
        note: An automatic signal on single track.
      - look: semaphore -60:square:G/0:square:R/0:square:R
        basis: documented
        sources: [CNJ, TR-LQ]
        note: A home signal.
      - look: semaphore -60:square:G
        basis: documented
        sources: [CNJ, TR-LQ]
        note: A home signal with one route.

  - name: Medium Clear
    indication: Take the diverging route at Medium Speed.
    meaning: {here: medium, route: diverging}
    note: The source calls this a clear for the medium route. The name is supplied.
    appearances:
      - look: semaphore 0:square:R/-60:square:G/0:square:R
        basis: documented
        sources: [CNJ, TR-LQ]

  - name: Approach
    indication: The next signal is at stop, so be ready to stop there.
    meaning: {here: normal, next: stop}
    note: The source gives no speed.
    appearances:
      - {look: semaphore -60:pointed:G/0:fishtail:Y, basis: documented, sources: [CNJ, TR-LQ]}

  - name: Restricting
    indication: Move at Restricted Speed. You need not stop first.
    meaning: {here: restricted}
    note: It most often leads to a diverging route.
    appearances:
      - look: semaphore 0:square:R/0:square:R/-60:square:Y
        basis: documented
        sources: [CNJ, TR-LQ]
        note: The third arm shows red when level, so its yellow is taken to mean lowered.

  - name: Stop and Proceed
    indication: Stop, and then go on at Restricted Speed.
    meaning: {here: stop-then-proceed}
    see: [blades]
    appearances:
      - look: semaphore 0:pointed:R/0:fishtail:Y
        basis: documented
        sources: [CNJ]
        note: On a line of two or more tracks.
      - look: semaphore 0:pointed:R
        basis: documented
        sources: [CNJ]
        note: On single track.

  - name: Stop
    indication: Stop. No route is open.
    meaning: {here: stop}
    see: [blades]
    appearances:
      - {look: semaphore 0:square:R/0:square:R/0:square:R, basis: documented, sources: [CNJ]}
      - {look: semaphore 0:square:R, basis: documented, sources: [CNJ]}

  - name: Distant Clear
    indication: The next signal is clear. Proceed. This signal says nothing of the block.
    meaning: {here: normal, block: false}
    see: [blades]
    note: The source gives this aspect no name, so one is supplied.
    appearances:
      - {look: semaphore -60:fishtail:G, basis: documented, sources: [CNJ, TR-LQ]}

  - name: Distant Approach
    indication: >-
      The next signal is at stop, so be ready to stop there. This signal says nothing of the
      block.
    meaning: {here: normal, next: stop, block: false}
    see: [blades]
    note: The source gives this aspect no name, so one is supplied.
    appearances:
      - {look: semaphore 0:fishtail:Y, basis: documented, sources: [CNJ]}

  - name: Blades
    kind: note
    indication: >-
      Every blade is yellow with a black stripe, so its end tells the kind of signal. A square end
      marks an absolute signal, a pointed end an automatic one, and a fishtail a distant arm,
      which tells only of the next signal.
    see: [stop, stop-and-proceed]
