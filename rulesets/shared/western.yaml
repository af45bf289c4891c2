format: 1
id: western
name: Sources for the western railroads

sources:
  chart:
    title: Text of the railroad's signal rule chart
  atsf59:
    title: Santa Fe 1959 rules, transcribed by D. Nevil
    where: GitHub IBLS/SigOS, rules/atsf1959_rules_ss2.json
  bnsf22:
    title: BNSF 2022 aspects, transcribed by D. Nevil
    where: GitHub IBLS/SigOS, rules/bnsf_rules_20220801.json
  bnsf96:
    title: JMRI signal definitions, BNSF 1996
    where: GitHub JMRI/JMRI, xml/signals/BNSF-1996
  up08:
    title: JMRI signal definitions, Union Pacific 2008
    where: GitHub JMRI/JMRI, xml/signals/UP-2008
  aar46:
    title: JMRI signal definitions, AAR 1946
    where: GitHub JMRI/JMRI, xml/signals/AAR-1946
  sp69:
    title: JMRI signal definitions, Southern Pacific 1969
    where: GitHub JMRI/JMRI, xml/signals/SPTCO-1969
  bradmac:
    title: A simulator driver's Peninsula Corridor notes
    where: https://bradmac.sdf.org/vimwiki/Peninsula%20Corridor.html
  norac:
    title: A simulator driver's NORAC notes
    where: https://bradmac.sdf.org/vimwiki/NORAC.html
  bnsfnotes:
    title: A simulator driver's BNSF notes
    where: https://bradmac.sdf.org/vimwiki/BNSF.html
  dialects:
    title: North American Signaling Dialects
    where: http://position-light.blogspot.com/2014/01/north-american-signaling-dialects.html
  railwire:
    title: Railwire forum thread on Santa Fe signals
    where: http://therailwire.net/forum/index.php?topic=27681.0
  cnj:
    title: Jersey Central semaphore practice
    where: http://www.homauchchunk.co.uk/cnj%20practice.htm
  uq:
    title: Messages for Semaphore Signals
    where: https://scbist.com/wiki/13546-signal-boards-prev-thread.html
  yr1:
    title: Trains forum, Yellow over red
    where: https://cs.trains.com/trn/f/111/p/138875/1549561.aspx
  signage:
    title: Trains forum, Railroad signage
    where: https://forum.trains.com/t/railroad-signage/288114
  guide:
    title: All Aboard, a North American train travel guide
    where: what-when-how.com
  whistle:
    title: Wikipedia, Whistle post
  ogr:
    title: OGR forum, RR signage question
    where: https://ogrforum.com/topic/rr-signage-question
  alaska:
    title: Alaska Railroad fixed signals
    where: http://alaskarails.org/terminology/signs/track-signs.html
  memory:
    title: Model recollection or design, unchecked
