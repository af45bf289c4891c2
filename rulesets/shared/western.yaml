format: 1
id: western
name: Sources for the western railroads

# Other railroads' books, the Santa Fe's much earlier one and text-only charts are not evidence.
sources:
  chart:
    title: Text of the railroad's signal rule chart
    evidence: false
  atsf59:
    title: Santa Fe 1959 rules, transcribed by D. Nevil
    where: GitHub IBLS/SigOS, rules/atsf1959_rules_ss2.json
    evidence: false
  atsf89:
    title: Rocrail signal theme, from the Santa Fe 1989 rules
    where: GitHub pmansvelder/Rocrail, rocview/svg/americanthemes/ATSF
  ogrstop:
    title: OGR forum, Highway signs as railroad signs
    where: https://ogrforum.com/topic/highway-signs-as-railroad-signs
  bnsf22:
    title: BNSF 2022 aspects, transcribed by D. Nevil
    where: GitHub IBLS/SigOS, rules/bnsf_rules_20220801.json
    evidence: false
  bnsf96:
    title: JMRI signal definitions, BNSF 1996
    where: GitHub JMRI/JMRI, xml/signals/BNSF-1996
    evidence: false
  up08:
    title: JMRI signal definitions, Union Pacific 2008
    where: GitHub JMRI/JMRI, xml/signals/UP-2008
    evidence: false
  aar46:
    title: JMRI signal definitions, AAR 1946
    where: GitHub JMRI/JMRI, xml/signals/AAR-1946
    evidence: false
  sp69:
    title: JMRI signal definitions, Southern Pacific 1969
    where: GitHub JMRI/JMRI, xml/signals/SPTCO-1969
    evidence: false
  bradmac:
    title: A simulator driver's Peninsula Corridor notes
    where: https://bradmac.sdf.org/vimwiki/Peninsula%20Corridor.html
  norac:
    title: A simulator driver's NORAC notes
    where: https://bradmac.sdf.org/vimwiki/NORAC.html
    evidence: false
  bnsfnotes:
    title: A simulator driver's BNSF notes
    where: https://bradmac.sdf.org/vimwiki/BNSF.html
    evidence: false
  dialects:
    title: North American Signaling Dialects
    where: http://position-light.blogspot.com/2014/01/north-american-signaling-dialects.html
    evidence: false
  railwire:
    title: Railwire forum thread on Santa Fe signals
    where: http://therailwire.net/forum/index.php?topic=27681.0
    evidence: false
  cnj:
    title: Jersey Central semaphore practice
    where: http://www.homauchchunk.co.uk/cnj%20practice.htm
    evidence: false
  uq:
    title: Messages for Semaphore Signals
    where: https://scbist.com/wiki/13546-signal-boards-prev-thread.html
    evidence: false
  yr1:
    title: Trains forum, Yellow over red
    where: https://cs.trains.com/trn/f/111/p/138875/1549561.aspx
    evidence: false
  signage:
    title: Trains forum, Railroad signage
    where: https://forum.trains.com/t/railroad-signage/288114
    evidence: false
  guide:
    title: All Aboard, a North American train travel guide
    where: what-when-how.com
    evidence: false
  whistle:
    title: Wikipedia, Whistle post
    evidence: false
  ogr:
    title: OGR forum, RR signage question
    where: https://ogrforum.com/topic/rr-signage-question
    evidence: false
  alaska:
    title: Alaska Railroad fixed signals
    where: http://alaskarails.org/terminology/signs/track-signs.html
    evidence: false
  memory:
    title: Model recollection or design, unchecked
    evidence: false
